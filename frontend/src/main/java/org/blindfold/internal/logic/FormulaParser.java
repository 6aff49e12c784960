package org.blindfold.internal.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Bindings;
import org.blindfold.internal.input.FormulaNames;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.syntax.Lexeme;
import org.jspecify.annotations.Nullable;

/**
 * Builds the formula of a parse tree, in which operators and operands are still a flat sequence, by precedence climbing
 * (Richards, 1979). This is the one place that gives each operator its meaning, in every syntax.
 */
final class FormulaParser {
    private static final int LOOSEST = 1;
    private static final int IFF = 2;
    private static final int IMPLIES = 3;
    private static final int OR = 4;
    private static final int XOR = 5;
    private static final int AND = 6;
    private static final int NOT = 7;
    private static final int UNTIL = 8;
    private static final int TIGHTEST = 9;

    /** Whose precedence counts. A textbook's serves only to warn where that of MCMAS differs. */
    enum Precedence {
        BLINDFOLD,
        MCMAS,
        TEXTBOOK
    }

    /** The word that a formula begins with, if any. */
    enum Fragment {
        CTL,
        LTL,
        CTL_STAR
    }

    private final FormulaNames names;
    private final Precedence precedence;
    private final Fragment logic;
    private final @Nullable StrategyLogic strategies;
    private final IdentityHashMap<Formula, Token> operators = new IdentityHashMap<>();

    /** The results of {@code all} and {@code any}, whose reading must not depend on how many rounds they have. */
    private final Set<Formula> junctions = Collections.newSetFromMap(new IdentityHashMap<>());

    private Bindings scope;
    private int depth;

    /** {@code strategies} is given if the formula binds an agent; double brackets then hold the name of a strategy. */
    FormulaParser(
            FormulaNames names,
            Bindings scope,
            Precedence precedence,
            Fragment logic,
            @Nullable StrategyLogic strategies) {
        this.names = names;
        this.scope = scope;
        this.precedence = precedence;
        this.logic = logic;
        this.strategies = strategies;
    }

    /** A state formula, with its names checked. */
    Formula parse(IsplParser.FormulaContext context) {
        Formula formula = state(context);
        if (precedence == Precedence.MCMAS) {
            new Quantifiers(operators, scope).requireAsMcmas(formula, logic == Fragment.CTL);
        }
        return formula;
    }

    private Formula state(IsplParser.FormulaContext context) {
        Formula formula = new Sequence(context).parse(LOOSEST);
        if (logic == Fragment.LTL && !formula.isState()) {
            return new Formula.Quantified(true, formula, false);
        }
        if (precedence == Precedence.BLINDFOLD) {
            new Quantifiers(operators, scope).requireState(formula);
        }
        return formula;
    }

    /** Among the children, the first until between square brackets, which binds loosest; or -1. */
    static int split(IsplParser.FormulaContext context) {
        return context.getParent() instanceof IsplParser.PrimaryContext primary && primary.LPATH() != null
                ? context.children.indexOf(context.UNTIL(0))
                : -1;
    }

    private static boolean hasQuantifier(Formula formula) {
        return formula instanceof Formula.Quantified
                || (!(formula instanceof Formula.Epistemic)
                        && formula.operands().stream().anyMatch(FormulaParser::hasQuantifier));
    }

    /** MCMAS reads a body that holds another quantifier as a path formula, which matters before a deadlock. */
    private static Formula onInfinitePaths(Formula body, boolean universal) {
        Formula step = Formula.temporal(Formula.TemporalOperator.X, new Formula.Constant(!universal));
        return universal ? Formula.or(body, step) : Formula.and(body, step);
    }

    private Site site(ParserRuleContext rule) {
        return new Site(rule.getStart(), scope);
    }

    private Formula at(Token token, Formula formula) {
        operators.put(formula, token);
        return formula;
    }

    /** The factors and connectives between one pair of parentheses. */
    private final class Sequence {
        private final List<ParseTree> items;
        private final int split;
        private int index;
        private int prefix;

        Sequence(IsplParser.FormulaContext context) {
            items = context.children;
            split = split(context);
        }

        private int power() {
            return index == items.size()
                    ? -1
                    : switch (operator().getType()) {
                        case IsplParser.IFF -> IFF;
                        case IsplParser.IMPLIES -> IMPLIES;
                        case IsplParser.OR, IsplParser.BITOR -> OR;
                        case IsplParser.XOR, IsplParser.BITXOR -> XOR;
                        case IsplParser.AND, IsplParser.BITAND -> AND;
                        default -> isLoosest() ? LOOSEST : UNTIL;
                    };
        }

        private boolean isLoosest() {
            return precedence == Precedence.BLINDFOLD
                    ? index == split
                    : split >= 0 || (precedence == Precedence.MCMAS && logic == Fragment.CTL);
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
            Formula left = unary();
            while (power() >= least && !(yieldsToUntil && isBare(left) && power() == UNTIL)) {
                descend(power() == AND || power() == OR ? 0 : 1);
                left = infix(left, true);
            }
            depth = outer;
            return left;
        }

        private void descend(int levels) {
            depth += levels;
            if (depth > 2 * Limits.FORMULA_NESTING) {
                throw Limits.tooDeep(((IsplParser.FactorContext) items.get(0)).getStart(), Limits.FORMULA_NESTING);
            }
        }

        private Formula infix(Formula left, boolean wholeChain) {
            Token operator = operator();
            int power = power();
            index++;
            if (operator.getType() == IsplParser.UNTIL) {
                String letter = operator.getText().substring(0, 1).toUpperCase(Locale.ROOT);
                Formula right = operand(precedence == Precedence.MCMAS ? power + 1 : power);
                return at(operator, Formula.temporal(Formula.TemporalOperator.valueOf(letter), left, right));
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
                return Formula.xor(left, parse(precedence == Precedence.BLINDFOLD ? power : power + 1, !isBare(left)));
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
                    && (logic != Fragment.CTL_STAR || precedence == Precedence.BLINDFOLD)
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
            return precedence == Precedence.MCMAS
                    && logic == Fragment.CTL_STAR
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
            Site site = site(first);
            names.spend(factor.getChildCount(), site);
            if (factor.primary(1) != null) {
                return names.test(Lexeme.text(first.getStart(), factor.getStop()), site);
            }
            descend(first.formula() == null ? 0 : 1);
            Formula primary = primary(first, site);
            depth -= first.formula() == null ? 0 : 1;
            return primary;
        }

        private Formula prefixed(IsplParser.PrefixContext context) {
            Site site = site(context);
            String letters = letters(site.token());
            descend(Math.max(1, letters.length()));
            if (letters.equals("!")) {
                return new Formula.Not(parse(precedence == Precedence.MCMAS && logic != Fragment.CTL ? NOT : TIGHTEST));
            }
            if (precedence != Precedence.BLINDFOLD) {
                requireInLogic(context, letters, site);
            }
            if (letters.isEmpty()) {
                return at(site.token(), strategic(context, site));
            }
            Formula result = operand(TIGHTEST);
            for (int i = letters.length() - 1; i >= 0; i--) {
                String letter = letters.substring(i, i + 1);
                result = at(
                        site.token(),
                        "AE".contains(letter)
                                ? quantified(letter.equals("A"), result)
                                : Formula.temporal(Formula.TemporalOperator.valueOf(letter), result));
            }
            return result;
        }

        private Formula strategic(IsplParser.PrefixContext context, Site site) {
            int type = site.token().getType();
            IsplParser.ItemsContext listed =
                    context.names() == null ? context.items() : context.names().items();
            if (strategies == null || type == IsplParser.LT) {
                return new Formula.Strategic(
                        members(listed),
                        type == IsplParser.EVERY || type == IsplParser.DUAL,
                        operand(precedence == Precedence.BLINDFOLD ? UNTIL : TIGHTEST));
            }
            if (type == IsplParser.BIND) {
                String agent = names.agent(one(context.item(0)), site(context.item(0)));
                return strategies.binding(agent, one(context.item(1)), operand(TIGHTEST), site(context.item(1)));
            }
            if (listed == null || listed.item(1) != null) {
                throw site.error("in Strategy Logic, a quantifier has one variable");
            }
            return strategies.quantifier(one(listed.item(0)), type == IsplParser.EVERY, operand(TIGHTEST), site);
        }
    }

    /** A prefix as operators of one letter each; nothing for a coalition or a binding. */
    private static String letters(Token prefix) {
        return switch (prefix.getType()) {
            case IsplParser.NOT, IsplParser.BITNOT -> "!";
            case IsplParser.NEXT -> "X";
            case IsplParser.EVENTUALLY, IsplParser.NE -> "F";
            case IsplParser.BOX -> "G";
            case IsplParser.TEMPORAL, IsplParser.QUANTIFIER, IsplParser.PAIR ->
                prefix.getText().replace('\u2200', 'A').replace('\u2203', 'E');
            default -> "";
        };
    }

    /** Each logic of MCMAS has only its own quantifiers. */
    private void requireInLogic(IsplParser.PrefixContext prefix, String letters, Site site) {
        if (prefix.getText().equals("!=")) {
            throw site.error("expected a formula, but found '!='");
        }
        if (logic != Fragment.CTL && !letters.matches(logic == Fragment.LTL ? "[XFG]" : "[XFGAE]")) {
            throw site.error("'" + prefix.getText() + "' is not part of this logic; "
                    + (prefix.PAIR() != null && logic == Fragment.CTL_STAR
                            ? "put a space between the letters"
                            : "begin the line with ATL* instead"));
        }
    }

    private Formula quantified(boolean universal, Formula body) {
        if (precedence == Precedence.BLINDFOLD) {
            return logic == Fragment.CTL
                    ? Formula.Quantified.of(universal, body)
                    : new Formula.Quantified(universal, body, false);
        }
        boolean infinite = logic == Fragment.CTL_STAR && body.isState() && hasQuantifier(body);
        return new Formula.Quantified(
                universal, infinite ? onInfinitePaths(body, universal) : body, logic == Fragment.CTL);
    }

    private String one(IsplParser.ItemContext item) {
        List<String> expanded = expand(item);
        if (expanded.size() != 1) {
            throw site(item).error("expected one name here, not a range");
        }
        return expanded.get(0);
    }

    private List<String> expand(IsplParser.ItemContext item) {
        String text = Lexeme.text(item.getStart(), item.getStop());
        Site site = site(item);
        names.spend(1, site);
        return text.endsWith("]") ? names.expand(text, site) : List.of(unquoted(text));
    }

    private static boolean isQuoted(String text) {
        return text.startsWith("\"") || text.startsWith("\u201C");
    }

    private static String unquoted(String text) {
        String inner = isQuoted(text) ? text.substring(1, text.length() - 1) : text;
        return text.startsWith("\"") ? inner.replaceAll("(?s)\\\\(.)", "$1") : inner;
    }

    private List<String> members(IsplParser.@Nullable ItemsContext listed) {
        List<String> members = new ArrayList<>();
        if (listed != null) {
            for (IsplParser.ItemContext item : listed.item()) {
                for (String member : expand(item)) {
                    members.add(names.agentOrGroup(member, site(item)));
                }
            }
        }
        return members;
    }

    private Formula primary(IsplParser.PrimaryContext context, Site site) {
        Token token = context.getStart();
        IsplParser.ItemContext item = context.item();
        if (token.getType() == IsplParser.MODALITY) {
            return names.modality(
                    Formula.Modality.valueOf(token.getText()),
                    item == null ? members(context.names().items()) : expand(item),
                    item == null,
                    state(context.formula()),
                    item == null ? site : site(item));
        }
        if (token.getType() == IsplParser.LPAREN || token.getType() == IsplParser.LPATH) {
            return new Sequence(context.formula()).parse(LOOSEST);
        }
        if (context.formula() != null && token.getText().startsWith("a")) {
            return junction(context, site);
        }
        if (token.getType() == IsplParser.TRUE || token.getType() == IsplParser.FALSE) {
            return new Formula.Constant(token.getType() == IsplParser.TRUE);
        }
        String text = Lexeme.text(token, context.getStop());
        boolean word = item != null
                && text.equals(token.getText())
                && (isQuoted(text) || text.chars().noneMatch(c -> c <= ' ' || c == '(' || c == '['));
        return at(token, word ? names.atom(unquoted(text), site) : names.test(text, site));
    }

    private Formula junction(IsplParser.PrimaryContext context, Site site) {
        Token first = context.binders() == null
                ? context.BINDERS().getSymbol()
                : context.binders().getStart();
        Token last = context.binders() == null ? first : context.binders().getStop();
        List<Formula> operands = new ArrayList<>();
        for (Bindings round : names.rounds(Lexeme.text(first, last), site.at(first))) {
            scope = round;
            operands.add(new Sequence(context.formula()).parse(LOOSEST));
        }
        scope = site.scope();
        Formula junction = Formula.junction(site.token().getText().equals("all"), operands);
        junctions.add(junction);
        return junction;
    }
}
