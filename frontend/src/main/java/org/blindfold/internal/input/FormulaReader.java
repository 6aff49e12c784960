package org.blindfold.internal.input;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.grammar.AtlLexer;
import org.blindfold.internal.grammar.AtlParser;
import org.jspecify.annotations.Nullable;

/** Reads a state formula in Blindfold's own syntax, and checks its names against a model. */
public final class FormulaReader {
    /** After one of these words only infinite paths count, as in the lines of an ISPL file that begin with them. */
    private static final Pattern LOGIC = Pattern.compile("\\s*(CTL\\*|LTL\\b)");

    private final String logic;
    private final FormulaNames names;
    private final IdentityHashMap<Formula, Token> operators = new IdentityHashMap<>();
    private Bindings scope;
    private int depth;

    private FormulaReader(FormulaNames names, Bindings scope, String logic) {
        this.logic = logic;
        this.names = names;
        this.scope = scope;
    }

    /** Places in errors are counted within {@code text}. */
    public static Query read(String text, FormulaNames names) {
        try {
            return read(text, names, names.constants());
        } catch (InputError e) {
            throw LetterCase.explain(text, e, other -> read(other, names, names.constants()));
        }
    }

    /** Reads a line that may stand in a loop. */
    public static Query read(String text, FormulaNames names, Bindings scope) {
        Matcher logic = LOGIC.matcher(text);
        if (!logic.lookingAt()) {
            return read(text, "", names, scope);
        }
        try {
            // Blanks keep the places of errors.
            return read(
                    logic.group().replaceAll("\\S", " ") + text.substring(logic.end()), logic.group(1), names, scope);
        } catch (InputError e) {
            try {
                // LTL may be the name of an atom.
                return read(text, "", names, scope);
            } catch (InputError neither) {
                throw e;
            }
        }
    }

    private static Query read(String text, String logic, FormulaNames names, Bindings scope) {
        AtlParser parser = new AtlParser(AtlTokens.of(text));
        AtlParser.WholeContext tree = new Syntax().parse(parser, parser::whole);
        FormulaReader reader = new FormulaReader(names, scope, logic);
        Formula formula = reader.state(reader.equivalence(tree.equivalence()));
        String spelt = text.substring(
                0, text.offsetByCodePoints(0, tree.equivalence().getStop().getStopIndex() + 1));
        boolean asSpelt =
                !spelt.contains("--") && !Misreadings.arePossible(tree, parser.getTokenStream(), logic.equals("CTL*"));
        return new Query(
                asSpelt ? (logic + " " + oneLine(spelt)).stripLeading() : FormulaPrinter.print(formula), formula);
    }

    /** The text with each line break, and the space around it, as one space. */
    public static String oneLine(String text) {
        StringJoiner line = new StringJoiner(" ");
        text.lines()
                .filter(part -> !part.isBlank())
                .forEach(part -> line.add(part.strip().replace('\t', ' ')));
        return line.toString();
    }

    private Formula equivalence(AtlParser.EquivalenceContext context) {
        List<AtlParser.ImplicationContext> operands = context.implication();
        return rightwards(
                operands, this::implication, (i, pair) -> new Formula.Connected(Formula.Connective.IFF, pair));
    }

    private Formula implication(AtlParser.ImplicationContext context) {
        List<AtlParser.DisjunctionContext> operands = context.disjunction();
        descend(operands.size() - 1, context.getStart());
        List<Formula> formulas = readUntil(false, operands, this::disjunction);
        Formula result =
                formulas.size() < operands.size() ? new Formula.Constant(true) : formulas.get(formulas.size() - 1);
        for (int i = formulas.size() - 2; i >= 0; i--) {
            result = new Formula.Connected(Formula.Connective.IMPLIES, List.of(formulas.get(i), result));
        }
        depth -= operands.size() - 1;
        return result;
    }

    private Formula disjunction(AtlParser.DisjunctionContext context) {
        return Formula.junction(false, readUntil(true, context.exclusion(), this::exclusion));
    }

    private Formula exclusion(AtlParser.ExclusionContext context) {
        return rightwards(context.conjunction(), this::conjunction, (i, pair) -> Formula.xor(pair.get(0), pair.get(1)));
    }

    private Formula conjunction(AtlParser.ConjunctionContext context) {
        return Formula.junction(true, readUntil(false, context.until(), this::until));
    }

    private Formula until(AtlParser.UntilContext context) {
        return rightwards(context.unary(), this::unary, (i, pair) -> binary(context.operators.get(i), pair));
    }

    private Formula binary(Token operator, List<Formula> pair) {
        String letter = operator.getText().substring(0, 1).toUpperCase(Locale.ROOT);
        return at(operator, new Formula.Temporal(Formula.Tense.valueOf(letter), pair));
    }

    /** In a loop, a test such as {@code i < n} that is {@code decisive} guards the operands after it, which are not read. */
    private <C> List<Formula> readUntil(boolean decisive, List<C> operands, Function<C, Formula> read) {
        List<Formula> formulas = new ArrayList<>();
        for (C operand : operands) {
            Formula formula = read.apply(operand);
            formulas.add(formula);
            if (scope.inLoop() && formula instanceof Formula.Constant constant && constant.value() == decisive) {
                break;
            }
        }
        return formulas;
    }

    private <C extends ParserRuleContext> Formula rightwards(
            List<C> operands, Function<C, Formula> read, BiFunction<Integer, List<Formula>, Formula> join) {
        int levels = operands.size() - 1;
        descend(levels, operands.get(0).getStart());
        List<Formula> formulas = new ArrayList<>();
        for (C operand : operands) {
            formulas.add(read.apply(operand));
        }
        Formula result = formulas.get(levels);
        for (int i = levels - 1; i >= 0; i--) {
            result = join.apply(i, List.of(formulas.get(i), result));
        }
        depth -= levels;
        return result;
    }

    private void descend(int levels, Token token) {
        depth += levels;
        if (depth > Limits.FORMULA_NESTING) {
            throw Parsing.tooDeep(token, Limits.FORMULA_NESTING);
        }
    }

    private Formula unary(AtlParser.UnaryContext context) {
        int levels = 0;
        for (Token prefix : context.prefixes) {
            levels += letters(prefix).length();
        }
        descend(levels, context.getStart());
        names.spend(levels + 1, site(context));
        Formula result;
        if (context.primary() == null) {
            result = coalition(context);
        } else if (context.value(0) == null) {
            result = primary(context.primary());
        } else {
            result = names.test(Parsing.text(context.primary().getStart(), context.getStop()), site(context.primary()));
        }
        for (int i = context.prefixes.size() - 1; i >= 0; i--) {
            Token prefix = context.prefixes.get(i);
            String letters = letters(prefix);
            for (int j = letters.length() - 1; j >= 0; j--) {
                char letter = letters.charAt(j);
                result = switch (letter) {
                    case '!' -> new Formula.Not(result);
                    case 'A', 'E' ->
                        logic.isEmpty()
                                ? Formula.Quantified.of(letter == 'A', result)
                                : new Formula.Quantified(letter == 'A', result, false);
                    default -> at(prefix, Formula.temporal(Formula.Tense.valueOf(String.valueOf(letter)), result));
                };
            }
        }
        depth -= levels;
        return result;
    }

    /** A prefix token as operators of one letter each. */
    private static String letters(Token prefix) {
        return switch (prefix.getType()) {
            case AtlLexer.NOT -> "!";
            case AtlLexer.NEXT -> "X";
            case AtlLexer.EVENTUALLY, AtlParser.DIAMOND -> "F";
            case AtlLexer.ALWAYS -> "G";
            default -> prefix.getText().replace('\u2200', 'A').replace('\u2203', 'E');
        };
    }

    private Formula coalition(AtlParser.UnaryContext context) {
        AtlParser.CoalitionContext coalition = context.coalition();
        AtlParser.NamesContext listed =
                coalition.members() != null ? coalition.members().names() : coalition.names();
        return new Formula.Strategic(members(listed), coalition.dual != null, until(context.until()));
    }

    private List<String> members(AtlParser.@Nullable NamesContext listed) {
        List<String> members = new ArrayList<>();
        if (listed != null) {
            for (AtlParser.NameContext name : listed.name()) {
                for (String member : expand(name)) {
                    members.add(names.agentOrGroup(member, site(name)));
                }
            }
        }
        return members;
    }

    private List<String> expand(AtlParser.NameContext name) {
        names.spend(1, site(name));
        return name.index(0) == null ? List.of(name(name.getStart())) : names.expand(Parsing.text(name), site(name));
    }

    private Formula primary(AtlParser.PrimaryContext context) {
        Site site = site(context);
        return switch (context.getStart().getType()) {
            case AtlLexer.TRUE, AtlLexer.FALSE -> new Formula.Constant(context.TRUE() != null);
            case AtlLexer.ATTITUDE -> attitude(context);
            case AtlParser.JUNCTION -> junction(context);
            case AtlLexer.LPAREN, AtlParser.LPATH -> {
                Formula first = equivalence(context.equivalence(0));
                yield context.SPLIT() == null
                        ? first
                        : binary(context.SPLIT().getSymbol(), List.of(first, equivalence(context.equivalence(1))));
            }
            default ->
                context.getChildCount() == 1
                        ? names.atom(name(context.leaf), site)
                        : names.test(Parsing.text(context), site);
        };
    }

    private Formula attitude(AtlParser.PrimaryContext context) {
        boolean inPlace = context.name() == null;
        return names.attitude(
                Formula.Attitude.valueOf(context.ATTITUDE().getText()),
                inPlace ? members(context.names()) : expand(context.name()),
                inPlace,
                state(equivalence(context.equivalence(0))),
                site(inPlace ? context : context.name()));
    }

    private Formula junction(AtlParser.PrimaryContext context) {
        Bindings outer = scope;
        List<Formula> operands = new ArrayList<>();
        for (Bindings round : names.rounds(Parsing.text(context.raw()), site(context.raw()))) {
            scope = round;
            operands.add(equivalence(context.equivalence(0)));
        }
        scope = outer;
        return Formula.junction(context.JUNCTION().getText().equals("all"), operands);
    }

    private Site site(ParserRuleContext context) {
        return new Site(context.getStart(), scope);
    }

    private static String name(Token token) {
        String text = token.getText();
        if (token.getType() != AtlLexer.QUOTED) {
            return text;
        }
        String inner = text.substring(1, text.length() - 1);
        return text.startsWith("\"") ? inner.replaceAll("(?s)\\\\(.)", "$1") : inner;
    }

    private Formula at(Token operator, Formula formula) {
        operators.put(formula, operator);
        return formula;
    }

    /** Passes a state formula through; for any other, shows where a quantifier's parentheses would go. */
    private Formula state(Formula formula) {
        if (formula.isState()) {
            return formula;
        }
        if (logic.equals("LTL")) {
            return new Formula.Quantified(true, formula, false);
        }
        Formula loose = formula;
        while (!(loose instanceof Formula.Temporal)) {
            loose = loose.operands().stream()
                    .filter(operand -> !operand.isState())
                    .findFirst()
                    .orElseThrow();
        }
        Token operator = Objects.requireNonNull(operators.get(loose));
        throw new Site(operator, scope)
                .error("the temporal operator '" + operator.getText() + "' is outside every quantifier; did you mean '"
                        + Suggestions.shorten(FormulaPrinter.print(widened(formula))) + "'?");
    }

    /** The formula with its first operand's quantifier, or else {@code A}, around the whole. */
    private static Formula widened(Formula formula) {
        if (formula.operands().size() < 2) {
            return Formula.Quantified.of(true, formula);
        }
        List<Formula> operands = new ArrayList<>(formula.operands());
        Formula first = operands.get(0);
        Formula quantifier = first instanceof Formula.Connected ? widened(first) : first;
        if (!(quantifier instanceof Formula.Modal modal) || modal instanceof Formula.Epistemic) {
            return Formula.Quantified.of(true, formula);
        }
        operands.set(0, modal.body());
        return modal.with(List.of(formula.with(operands)));
    }

    private static final class Syntax extends Parsing {
        Syntax() {
            super(Limits.FORMULA_NESTING);
        }

        @Override
        protected boolean nests(ParserRuleContext rule) {
            return rule instanceof AtlParser.UntilContext || rule instanceof AtlParser.RawContext;
        }

        @Override
        protected boolean skipStatement(Parser parser) {
            return false;
        }

        @Override
        protected Problem describe(Parser parser, Token found, IntervalSet expected) {
            String wanted = "an operator or the end of the formula";
            if (parser.getContext() instanceof AtlParser.ValueContext) {
                wanted = "a variable or a value";
            } else if (expected.contains(AtlLexer.TRUE)) {
                wanted = "a formula (a name that is also an operator needs double quotes)";
            } else if (expected.contains(AtlLexer.NAME)) {
                wanted = "the name of an agent or group";
            } else if (!expected.contains(Token.EOF)) {
                wanted = switch (expected.getMinElement()) {
                    case AtlLexer.RANGLE, AtlLexer.RANGLES, AtlLexer.RSQUARES -> "the end of the coalition";
                    default -> parser.getVocabulary().getDisplayName(expected.getMinElement());
                };
            }
            String what = found.getType() == Token.EOF
                    ? "the formula ends"
                    : "found '" + Suggestions.shorten(found.getText()) + "'";
            return new Problem(place(found), "expected " + wanted + ", but " + what, "");
        }
    }
}
