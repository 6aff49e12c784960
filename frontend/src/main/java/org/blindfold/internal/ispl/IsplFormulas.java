package org.blindfold.internal.ispl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Bindings;
import org.blindfold.internal.input.FormulaReader;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Parsing;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.Site;
import org.jspecify.annotations.Nullable;

/** Reads the lines of Formulae and Fairness, with the precedence that MCMAS gives each logic. */
final class IsplFormulas {
    private static final int IFF = 2;
    private static final int IMPLIES = 3;
    private static final int OR = 4;
    private static final int XOR = 5;
    private static final int AND = 6;
    private static final int NOT = 7;
    private static final int UNTIL = 8;
    private static final int TIGHTEST = 9;

    private final IsplNames names;
    private final Logic logic;
    private final boolean asMcmas;
    private final @Nullable StrategyLogic strategies;
    private final IdentityHashMap<Formula, Token> operators = new IdentityHashMap<>();

    /** The results of {@code all} and {@code any}, whose reading must not depend on how many rounds they have. */
    private final Set<Formula> junctions = Collections.newSetFromMap(new IdentityHashMap<>());

    private Bindings scope;
    private boolean anyPath;
    private int depth;

    private enum Logic {
        CTL,
        LTL,
        CTL_STAR
    }

    /** Without {@code asMcmas}, reads as a textbook would; that serves only to warn where the two differ. */
    private IsplFormulas(Sections.FormulaLine line, IsplNames names, boolean asMcmas, Consumer<String> warn) {
        int keyword = line.text().logic == null ? Token.EOF : line.text().logic.getType();
        this.names = names;
        this.scope = line.scope();
        this.logic = keyword == IsplLexer.LTL ? Logic.LTL : keyword == IsplLexer.CTLSTAR ? Logic.CTL_STAR : Logic.CTL;
        this.asMcmas = asMcmas;
        this.strategies = hasBinding(line.text()) ? new StrategyLogic(names.model(), warn) : null;
    }

    private static boolean hasBinding(ParseTree tree) {
        for (int i = 0; i < tree.getChildCount(); i++) {
            if (hasBinding(tree.getChild(i))) {
                return true;
            }
        }
        return tree.getPayload() instanceof Token token && token.getType() == IsplParser.BIND;
    }

    static Query read(Sections.FormulaLine written, IsplNames names, Consumer<String> warn) {
        IsplParser.FormulaLineContext line = written.text();
        if (line.own != null) {
            return own(line.own, names, written.scope());
        }
        IsplFormulas reader = new IsplFormulas(written, names, true, warn);
        Formula formula = reader.whole(line.formula());
        reader.check(formula, false, false, line.getStart());
        String source = Lexeme.text(line.getStart(), line.formula().getStop());
        String text = written.scope().inLoop()
                ? IsplNames.spelling(source, written.scope())
                : FormulaReader.oneLine(source.contains("--") ? source.replaceAll("--.*", "") : source);
        boolean ambiguous = (reader.logic != Logic.CTL || reader.anyPath)
                && !FormulaPrinter.print(formula)
                        .equals(FormulaPrinter.print(
                                new IsplFormulas(written, names, false, warn).whole(line.formula())));
        int number = line.getStart().getLine();
        Query query = reader.strategies == null
                ? new Query(text, formula, number, null)
                : reader.strategies.translate(text, formula, number);
        if (!query.isCheckable()) {
            return query;
        }
        if (ambiguous) {
            warn.accept("line " + number + ": as in MCMAS, '" + text + "' is read as '"
                    + FormulaPrinter.print(query.formula()) + "'; add parentheses to say what is meant");
        }
        return new Query(Echo.of(text, query.formula(), names), query.formula(), number, null);
    }

    private static Query own(Token token, IsplNames names, Bindings scope) {
        int start = token.getText().indexOf('*') + 1;
        String text = token.getText().substring(start).stripTrailing();
        try {
            Query query =
                    FormulaReader.read(text.endsWith(";") ? text.substring(0, text.length() - 1) : text, names, scope);
            String shown = scope.inLoop()
                    ? Echo.of(IsplNames.spelling(query.text(), scope), query.formula(), names)
                    : query.text();
            return new Query(shown, query.formula(), token.getLine(), null);
        } catch (InputError e) {
            throw e.from(new Place(token.getLine(), token.getCharPositionInLine() + start + 1));
        }
    }

    private Formula whole(IsplParser.FormulaContext context) {
        Formula formula = new Sequence(context).parse(0);
        return logic == Logic.LTL && !formula.isState() ? new Formula.Quantified(true, formula, false) : formula;
    }

    /**
     * Temporal operators need a quantifier above them: directly in CTL, and anywhere in the other logics and under
     * double brackets, which is what {@code free} says.
     */
    private void check(Formula formula, boolean quantified, boolean free, Token outer) {
        Token token = operators.getOrDefault(formula, outer);
        if (formula instanceof Formula.Temporal && !quantified) {
            throw error(
                    token,
                    "'" + token.getText() + "' is outside every quantifier; "
                            + (logic == Logic.CTL
                                    ? "put A, E or <group> before it and (p U q) in parentheses, or begin the line with LTL, CTL* or ATL*"
                                    : "put it inside A ( ) or E ( )"));
        }
        boolean quantifier = formula instanceof Formula.Modal && !(formula instanceof Formula.Epistemic);
        boolean paths =
                formula instanceof Formula.Modal ? quantifier && (logic != Logic.CTL || takesAnyPath(token)) : free;
        if (quantifier && !paths && !(formula.operands().get(0) instanceof Formula.Temporal)) {
            throw error(
                    token,
                    "expected X, F, G or (p U q) after this quantifier; other paths need a line that begins with CTL* or ATL*");
        }
        formula.operands().forEach(operand -> check(operand, quantifier || paths, paths, token));
    }

    private static boolean takesAnyPath(Token prefix) {
        return prefix.getType() == IsplLexer.SOME
                || prefix.getType() == IsplLexer.EVERY
                || prefix.getType() == IsplParser.BIND;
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

    private InputError error(Token token, String message) {
        return new Site(token, scope).error(message);
    }

    private Formula at(Token token, Formula formula) {
        operators.put(formula, token);
        return formula;
    }

    /** Precedence climbing over the factors and connectives between one pair of parentheses. */
    private final class Sequence {
        private final List<ParseTree> items;
        private final boolean bracketed;
        private int index;
        private int prefix;

        Sequence(IsplParser.FormulaContext context) {
            items = context.children;
            bracketed = context.getParent() instanceof IsplParser.PrimaryContext primary && primary.LPATH() != null;
        }

        private int power() {
            return index == items.size()
                    ? -1
                    : switch (operator().getType()) {
                        case IsplLexer.IFF -> IFF;
                        case IsplLexer.IMPLIES -> IMPLIES;
                        case IsplLexer.OR, IsplLexer.BITOR -> OR;
                        case IsplParser.XOR, IsplLexer.BITXOR -> XOR;
                        case IsplLexer.AND, IsplLexer.BITAND -> AND;
                        default -> (logic == Logic.CTL && asMcmas) || bracketed ? 1 : UNTIL;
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
            if (power == IMPLIES && decides(left, false)) {
                skip(IMPLIES);
                return new Formula.Constant(true);
            }
            if (power == IMPLIES || power == IFF) {
                Formula.Connective connective = power == IFF ? Formula.Connective.IFF : Formula.Connective.IMPLIES;
                return new Formula.Connected(connective, List.of(left, parse(power, !isBare(left))));
            }
            if (power == XOR) {
                return Formula.xor(left, parse(power + 1, !isBare(left)));
            }
            List<Formula> operands = new ArrayList<>(List.of(left));
            while (true) {
                if (decides(operands.get(operands.size() - 1), power == OR)) {
                    skip(power);
                    return Formula.junction(power == AND, operands);
                }
                operands.add(parse(power + 1, operands.size() > 1 || !isBare(left)));
                if (!wholeChain || power() != power) {
                    return Formula.junction(power == AND, operands);
                }
                index++;
            }
        }

        /** In a loop, a test such as {@code i < n} guards the operands after it, which are then not read. */
        private boolean decides(Formula operand, boolean value) {
            return scope.inLoop()
                    && logic != Logic.CTL_STAR
                    && operand instanceof Formula.Constant constant
                    && constant.value() == value;
        }

        private void skip(int least) {
            index++;
            while (power() >= least) {
                index += 2;
            }
        }

        /** A bare operand of a prefix operator or of U swallows one following connective. */
        private Formula operand(int least) {
            Formula operand = parse(least);
            return isBare(operand) && power() >= IFF && power() < NOT ? infix(operand, false) : operand;
        }

        /** An atom or modal formula in CTL*, where MCMAS treats those specially. GreenStates is an atom to it. */
        private boolean isBare(Formula operand) {
            boolean green = operand instanceof Formula.Not && operators.containsKey(operand);
            return asMcmas
                    && logic == Logic.CTL_STAR
                    && !junctions.contains(operand)
                    && (operand instanceof Formula.Atom
                            || operand instanceof Formula.Constant
                            || operand instanceof Formula.Modal
                            || green);
        }

        private Formula unary() {
            IsplParser.FactorContext factor = (IsplParser.FactorContext) items.get(index);
            if (factor.getChild(prefix) instanceof IsplParser.PrefixContext context) {
                prefix++;
                return prefixed(context);
            }
            prefix = 0;
            index++;
            IsplParser.PrimaryContext first = factor.primary(0);
            Site site = new Site(first.getStart(), scope);
            names.spend(factor.getChildCount(), site);
            return factor.primary(1) == null
                    ? primary(first, site)
                    : names.test(Lexeme.text(first.getStart(), factor.getStop()), site);
        }

        private Formula prefixed(IsplParser.PrefixContext context) {
            Token token = context.getStart();
            int type = token.getType();
            String text = token.getText();
            if (type == IsplLexer.NOT || type == IsplLexer.BITNOT) {
                return new Formula.Not(parse(asMcmas && logic != Logic.CTL ? NOT : TIGHTEST));
            }
            if (type == IsplLexer.TENSE || type == IsplLexer.BOX || type == IsplLexer.NE) {
                if (text.equals("!=")) {
                    throw error(token, "expected a formula, but found '!='");
                }
                String letter = type == IsplLexer.TENSE ? text : type == IsplLexer.BOX ? "G" : "F";
                return at(token, Formula.temporal(Formula.Tense.valueOf(letter), operand(TIGHTEST)));
            }
            if (logic == Logic.LTL || (logic == Logic.CTL_STAR && type != IsplLexer.QUANTIFIER)) {
                throw error(
                        token,
                        "'" + context.getText() + "' is not part of this logic; "
                                + (type == IsplLexer.PAIR && logic == Logic.CTL_STAR
                                        ? "put a space between the letters"
                                        : "begin the line with ATL* instead"));
            }
            if (type == IsplLexer.LT || takesAnyPath(token)) {
                anyPath |= takesAnyPath(token);
                return at(token, strategic(context, new Site(token, scope)));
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

        /** In a line with a binding, double brackets hold a strategy's name and not a coalition. */
        private Formula strategic(IsplParser.PrefixContext context, Site site) {
            int type = site.token().getType();
            IsplParser.ItemsContext listed =
                    context.names() == null ? context.items() : context.names().items();
            if (strategies == null || type == IsplLexer.LT) {
                return new Formula.Strategic(members(listed), type == IsplLexer.EVERY, operand(TIGHTEST));
            }
            if (type == IsplParser.BIND) {
                String agent = names.agent(
                        one(context.item(0)), site.at(context.item(0).getStart()));
                return strategies.binding(
                        agent,
                        one(context.item(1)),
                        operand(TIGHTEST),
                        site.at(context.item(1).getStart()));
            }
            if (listed == null || listed.item(1) != null) {
                throw site.error("in Strategy Logic, a quantifier has one variable");
            }
            return strategies.quantifier(one(listed.item(0)), type == IsplLexer.EVERY, operand(TIGHTEST), site);
        }
    }

    private String one(IsplParser.ItemContext item) {
        List<String> expanded = names.expand(Cursor.at(item), scope);
        if (expanded.size() != 1) {
            throw error(item.getStart(), "expected one name here, not a range");
        }
        return expanded.get(0);
    }

    private List<String> members(IsplParser.@Nullable ItemsContext listed) {
        List<String> members = new ArrayList<>();
        if (listed != null) {
            for (IsplParser.ItemContext item : listed.item()) {
                for (String member : names.expand(Cursor.at(item), scope)) {
                    members.add(names.agentOrGroup(member, new Site(item.getStart(), scope)));
                }
            }
        }
        return members;
    }

    private Formula primary(IsplParser.PrimaryContext context, Site site) {
        Token token = context.getStart();
        IsplParser.ItemContext item = context.item();
        if (token.getType() == IsplLexer.ATTITUDE) {
            return names.attitude(
                    Formula.Attitude.valueOf(token.getText()),
                    item == null ? members(context.names().items()) : names.expand(Cursor.at(item), scope),
                    item == null,
                    whole(context.formula()),
                    item == null ? site : site.at(item.getStart()));
        }
        if (token.getType() == IsplLexer.LPAREN || token.getType() == IsplParser.LPATH) {
            return new Sequence(context.formula()).parse(0);
        }
        if (token.getType() == IsplParser.AGGREGATE && token.getText().startsWith("a")) {
            return junction(context, token.getText().equals("all"));
        }
        if (context.colour != null && context.SIGN() == null) {
            return at(token, names.colour(names.expand(Cursor.at(item), scope), context.colour.getText(), site));
        }
        boolean word = item != null && context.getChildCount() == 1 && item.getChildCount() == 1;
        return at(
                token,
                word ? names.atom(token.getText(), site) : names.test(Lexeme.text(token, context.getStop()), site));
    }

    private Formula junction(IsplParser.PrimaryContext context, boolean all) {
        Bindings outer = scope;
        List<Formula> operands = new ArrayList<>();
        for (Bindings round : names.rounds(Cursor.at(context.binders()), outer)) {
            scope = round;
            operands.add(new Sequence(context.formula()).parse(0));
        }
        scope = outer;
        Formula junction = Formula.junction(all, operands);
        junctions.add(junction);
        return junction;
    }
}
