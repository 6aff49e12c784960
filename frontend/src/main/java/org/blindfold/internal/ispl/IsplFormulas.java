package org.blindfold.internal.ispl;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.FormulaNames;
import org.blindfold.internal.input.FormulaReader;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Parsing;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.model.Model;

/** Reads the lines of Formulae and Fairness, with the precedence that MCMAS gives each logic. */
final class IsplFormulas {
    private static final int IMPLIES = 2;
    private static final int NOT = 5;
    private static final int UNTIL = 6;
    private static final int TIGHTEST = 7;

    private final FormulaNames names;
    private final Logic logic;
    private final boolean asMcmas;
    private final IdentityHashMap<Formula, Token> operators = new IdentityHashMap<>();
    private int depth;

    private enum Logic {
        CTL,
        LTL,
        CTL_STAR
    }

    /** Without {@code asMcmas}, reads as a textbook would; that serves only to warn where the two differ. */
    private IsplFormulas(Model model, Logic logic, boolean asMcmas) {
        this.names = new FormulaNames(model);
        this.logic = logic;
        this.asMcmas = asMcmas;
    }

    static Query read(IsplParser.FormulaLineContext line, Model model, Consumer<String> warn) {
        if (line.own != null) {
            return own(line.own, model);
        }
        Logic logic =
                line.logic == null ? Logic.CTL : line.logic.getType() == IsplLexer.LTL ? Logic.LTL : Logic.CTL_STAR;
        IsplFormulas reader = new IsplFormulas(model, logic, true);
        Formula formula = reader.whole(line.formula());
        reader.check(formula, false, line.getStart());
        String source = line.getStart()
                .getInputStream()
                .getText(Interval.of(
                        line.getStart().getStartIndex(),
                        line.formula().getStop().getStopIndex()));
        String text = FormulaReader.oneLine(source.contains("--") ? source.replaceAll("--.*", "") : source);
        if (logic != Logic.CTL) {
            String parsed = FormulaPrinter.print(formula);
            if (!parsed.equals(FormulaPrinter.print(new IsplFormulas(model, logic, false).whole(line.formula())))) {
                warn.accept("line " + line.getStart().getLine() + ": as in MCMAS, '" + text + "' is read as '" + parsed
                        + "'; add parentheses to say what is meant");
            }
        }
        return new Query(text, formula);
    }

    private static Query own(Token token, Model model) {
        int start = token.getText().indexOf('*') + 1;
        String text = token.getText().substring(start).stripTrailing();
        try {
            return FormulaReader.read(text.endsWith(";") ? text.substring(0, text.length() - 1) : text, model);
        } catch (InputError e) {
            throw e.from(new Place(token.getLine(), token.getCharPositionInLine() + start + 1));
        }
    }

    private Formula whole(IsplParser.FormulaContext context) {
        Formula formula = new Sequence(context).parse(0);
        return logic == Logic.LTL && !formula.isState() ? new Formula.Quantified(true, formula, false) : formula;
    }

    /** Temporal operators need a quantifier above them: directly in CTL, anywhere in the other logics. */
    private void check(Formula formula, boolean quantified, Token outer) {
        Token token = operators.getOrDefault(formula, outer);
        if (formula instanceof Formula.Temporal && !quantified) {
            throw error(
                    token,
                    "'" + token.getText() + "' is outside every quantifier; "
                            + (logic == Logic.CTL
                                    ? "put A, E or <group> before it, or begin the line with LTL, CTL* or ATL*"
                                    : "put it inside A ( ) or E ( )"));
        }
        boolean quantifier = formula instanceof Formula.Modal && !(formula instanceof Formula.Epistemic);
        if (quantifier && logic == Logic.CTL && !(formula.operands().get(0) instanceof Formula.Temporal)) {
            throw error(
                    token,
                    "expected X, F, G or (p U q) after this quantifier; other paths need a line that begins with CTL* or ATL*");
        }
        boolean inside = quantifier || (quantified && logic != Logic.CTL && !(formula instanceof Formula.Modal));
        formula.operands().forEach(operand -> check(operand, inside, token));
    }

    private static boolean hasQuantifier(Formula formula) {
        return formula instanceof Formula.Quantified
                || (!(formula instanceof Formula.Epistemic)
                        && formula.operands().stream().anyMatch(IsplFormulas::hasQuantifier));
    }

    /** MCMAS reads a body that holds another quantifier as a path formula, which matters before a deadlock. */
    private static Formula onInfinitePaths(Formula body, boolean universal) {
        Formula step = Formula.temporal(Formula.Tense.X, new Formula.Constant(!universal));
        return universal ? Formula.or(body, step) : Formula.and(body, step);
    }

    private static InputError error(Token token, String message) {
        return new InputError(Parsing.place(token), message);
    }

    private Formula at(Token token, Formula formula) {
        operators.put(formula, token);
        return formula;
    }

    /** Precedence climbing over the factors and connectives between one pair of parentheses. */
    private final class Sequence {
        private final List<ParseTree> items;
        private int index;
        private int prefix;

        Sequence(IsplParser.FormulaContext context) {
            items = context.children;
        }

        private int power() {
            return index == items.size()
                    ? -1
                    : switch (operator().getType()) {
                        case IsplLexer.IMPLIES -> IMPLIES;
                        case IsplLexer.OR -> IMPLIES + 1;
                        case IsplLexer.AND -> IMPLIES + 2;
                        default -> logic == Logic.CTL ? 1 : UNTIL;
                    };
        }

        private Token operator() {
            return ((TerminalNode) items.get(index)).getSymbol();
        }

        Formula parse(int least) {
            return parse(least, false);
        }

        /** With {@code yieldsToUntil}, a bare operand stops before U, which then takes all that came before it. */
        private Formula parse(int least, boolean yieldsToUntil) {
            int outer = depth;
            descend();
            Formula left = unary();
            while (power() >= least && !(yieldsToUntil && isBare(left) && power() == UNTIL)) {
                descend();
                left = infix(left, true);
            }
            depth = outer;
            return left;
        }

        private void descend() {
            if (++depth > 2 * Limits.FORMULA_NESTING) {
                throw Parsing.tooDeep(((IsplParser.FactorContext) items.get(0)).getStart(), Limits.FORMULA_NESTING);
            }
        }

        private Formula infix(Formula left, boolean wholeChain) {
            Token operator = operator();
            int power = power();
            index++;
            if (operator.getType() == IsplLexer.UNTIL) {
                return at(operator, Formula.temporal(Formula.Tense.U, left, operand(asMcmas ? power + 1 : power)));
            }
            if (power == IMPLIES) {
                return new Formula.Connected(Formula.Connective.IMPLIES, List.of(left, parse(power, !isBare(left))));
            }
            List<Formula> operands = new ArrayList<>(List.of(left, parse(power + 1, !isBare(left))));
            while (wholeChain && power() == power) {
                index++;
                operands.add(parse(power + 1, true));
            }
            return new Formula.Connected(
                    operator.getType() == IsplLexer.AND ? Formula.Connective.AND : Formula.Connective.OR, operands);
        }

        /** A bare operand of a prefix operator or of U swallows one following connective. */
        private Formula operand(int least) {
            Formula operand = parse(least);
            return isBare(operand) && power() >= IMPLIES && power() < NOT ? infix(operand, false) : operand;
        }

        /** An atom or modal formula in CTL*, where MCMAS treats those specially. GreenStates is an atom to it. */
        private boolean isBare(Formula operand) {
            boolean green = operand instanceof Formula.Not && operators.containsKey(operand);
            return asMcmas
                    && logic == Logic.CTL_STAR
                    && (operand instanceof Formula.Atom || operand instanceof Formula.Modal || green);
        }

        private Formula unary() {
            IsplParser.FactorContext factor = (IsplParser.FactorContext) items.get(index);
            if (factor.getChild(prefix) instanceof IsplParser.PrefixContext context) {
                prefix++;
                return prefixed(context);
            }
            prefix = 0;
            index++;
            if (factor.ATTITUDE() != null) {
                Formula.Attitude attitude =
                        Formula.Attitude.valueOf(factor.ATTITUDE().getText());
                Place place = Parsing.place(factor.first);
                String name = attitude.ofGroup()
                        ? names.group(factor.first.getText(), place)
                        : names.agent(factor.first.getText(), place);
                return new Formula.Epistemic(attitude, name, whole(factor.formula()));
            }
            if (factor.first == null) {
                return new Sequence(factor.formula()).parse(0);
            }
            String name = factor.second == null
                    ? factor.first.getText()
                    : names.agent(factor.first.getText(), Parsing.place(factor.first)) + "." + factor.second.getText();
            return at(factor.first, names.atom(name, Parsing.place(factor.first)));
        }

        private Formula prefixed(IsplParser.PrefixContext context) {
            Token token = context.getStart();
            int type = token.getType();
            String text = token.getText();
            if (type == IsplLexer.NOT) {
                return new Formula.Not(parse(asMcmas ? NOT : TIGHTEST));
            }
            if (type == IsplLexer.TENSE) {
                return at(token, Formula.temporal(Formula.Tense.valueOf(text), operand(TIGHTEST)));
            }
            if (logic == Logic.LTL || (logic == Logic.CTL_STAR && type != IsplLexer.QUANTIFIER)) {
                throw error(
                        token,
                        "'" + context.getText() + "' is not part of this logic; "
                                + (type == IsplLexer.PAIR && logic == Logic.CTL_STAR
                                        ? "put a space between the letters"
                                        : "begin the line with ATL* instead"));
            }
            if (type == IsplLexer.LT) {
                Token group = context.NAME().getSymbol();
                return at(
                        token,
                        new Formula.Strategic(
                                List.of(names.group(group.getText(), Parsing.place(group))), false, operand(TIGHTEST)));
            }
            Formula body = operand(TIGHTEST);
            if (type == IsplLexer.PAIR) {
                body = Formula.temporal(Formula.Tense.valueOf(text.substring(1)), body);
            }
            boolean universal = text.startsWith("A");
            if (logic == Logic.CTL_STAR && body.isState() && hasQuantifier(body)) {
                body = onInfinitePaths(body, universal);
            }
            return at(token, new Formula.Quantified(universal, body, logic == Logic.CTL));
        }
    }
}
