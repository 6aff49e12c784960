package org.blindfold.internal.input;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.grammar.AtlLexer;
import org.blindfold.internal.grammar.AtlParser;
import org.blindfold.internal.model.Model;

/** Reads a state formula in Blindfold's own syntax, and checks its names against a model. */
public final class FormulaReader {
    private final FormulaNames names;
    private final IdentityHashMap<Formula, Token> operators = new IdentityHashMap<>();
    private int depth;

    private FormulaReader(Model model) {
        names = new FormulaNames(model);
    }

    /** Places in errors are counted within {@code text}. */
    public static Query read(String text, Model model) {
        AtlParser parser = new AtlParser(new CommonTokenStream(new AtlLexer(CharStreams.fromString(text))));
        AtlParser.WholeContext tree = new Syntax().parse(parser, parser::whole);
        FormulaReader reader = new FormulaReader(model);
        Formula formula = reader.state(reader.equivalence(tree.equivalence()));
        String spelt = text.substring(
                0, text.offsetByCodePoints(0, tree.equivalence().getStop().getStopIndex() + 1));
        return new Query(spelt.contains("--") ? FormulaPrinter.print(formula) : oneLine(spelt), formula);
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
        return rightwards(
                context.disjunction(),
                this::disjunction,
                (i, pair) -> new Formula.Connected(Formula.Connective.IMPLIES, pair));
    }

    private Formula disjunction(AtlParser.DisjunctionContext context) {
        return flat(Formula.Connective.OR, context.conjunction(), this::conjunction);
    }

    private Formula conjunction(AtlParser.ConjunctionContext context) {
        return flat(Formula.Connective.AND, context.until(), this::until);
    }

    private Formula until(AtlParser.UntilContext context) {
        return rightwards(context.unary(), this::unary, (i, pair) -> {
            Token operator = context.operators.get(i);
            Formula.Tense tense = operator.getType() == AtlLexer.UNTIL ? Formula.Tense.U : Formula.Tense.R;
            return at(
                    operator,
                    new Formula.Temporal(operator.getType() == AtlLexer.WEAK ? Formula.Tense.W : tense, pair));
        });
    }

    private <C> Formula flat(Formula.Connective connective, List<C> operands, Function<C, Formula> read) {
        List<Formula> formulas = new ArrayList<>();
        for (C operand : operands) {
            formulas.add(read.apply(operand));
        }
        return formulas.size() == 1 ? formulas.get(0) : new Formula.Connected(connective, formulas);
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
        Formula result = context.primary() != null ? primary(context.primary()) : coalition(context);
        for (int i = context.prefixes.size() - 1; i >= 0; i--) {
            Token prefix = context.prefixes.get(i);
            String letters = letters(prefix);
            for (int j = letters.length() - 1; j >= 0; j--) {
                char letter = letters.charAt(j);
                result = switch (letter) {
                    case '!' -> new Formula.Not(result);
                    case 'A', 'E' -> Formula.Quantified.of(letter == 'A', result);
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
            case AtlLexer.EVENTUALLY -> "F";
            case AtlLexer.ALWAYS -> "G";
            default -> prefix.getText().replace('\u2200', 'A').replace('\u2203', 'E');
        };
    }

    private Formula coalition(AtlParser.UnaryContext context) {
        AtlParser.CoalitionContext coalition = context.coalition();
        AtlParser.NamesContext listed =
                coalition.members() != null ? coalition.members().names() : coalition.names();
        List<String> members = new ArrayList<>();
        if (listed != null) {
            for (AtlParser.NameContext name : listed.name()) {
                members.add(names.agentOrGroup(name(name.getStart()), Parsing.place(name.getStart())));
            }
        }
        return new Formula.Strategic(members, coalition.dual != null, until(context.until()));
    }

    private Formula primary(AtlParser.PrimaryContext context) {
        if (context.ATTITUDE() != null) {
            Formula.Attitude attitude =
                    Formula.Attitude.valueOf(context.ATTITUDE().getText());
            Token token = context.name().getStart();
            String name = attitude.ofGroup()
                    ? names.agentOrGroup(name(token), Parsing.place(token))
                    : names.agent(name(token), Parsing.place(token));
            return new Formula.Epistemic(attitude, name, state(equivalence(context.equivalence())));
        }
        if (context.leaf == null) {
            return equivalence(context.equivalence());
        }
        int type = context.leaf.getType();
        return type == AtlLexer.TRUE || type == AtlLexer.FALSE
                ? new Formula.Constant(type == AtlLexer.TRUE)
                : names.atom(name(context.leaf), Parsing.place(context.leaf));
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
        Formula loose = formula;
        while (!(loose instanceof Formula.Temporal)) {
            loose = loose.operands().stream()
                    .filter(operand -> !operand.isState())
                    .findFirst()
                    .orElseThrow();
        }
        Token operator = Objects.requireNonNull(operators.get(loose));
        throw new InputError(
                Parsing.place(operator),
                "the temporal operator '" + operator.getText() + "' is outside every quantifier; did you mean '"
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
            return rule instanceof AtlParser.UntilContext;
        }

        @Override
        protected boolean skipStatement(Parser parser) {
            return false;
        }

        @Override
        protected Problem describe(Parser parser, Token found, IntervalSet expected) {
            String wanted = "an operator or the end of the formula";
            if (expected.contains(AtlLexer.TRUE)) {
                wanted = "a formula (a name that is also an operator needs double quotes)";
            } else if (expected.contains(AtlLexer.NAME)) {
                wanted = "the name of an agent or group";
            } else if (!expected.contains(Token.EOF)) {
                wanted = switch (expected.getMinElement()) {
                    case AtlLexer.RANGLE, AtlLexer.RANGLES, AtlLexer.RSQUARE, AtlLexer.RSQUARES ->
                        "the end of the coalition";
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
