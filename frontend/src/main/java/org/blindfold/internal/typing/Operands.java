package org.blindfold.internal.typing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.expand.Expansion;
import org.blindfold.internal.expand.Expression;
import org.blindfold.internal.expand.Ratio;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Variable;
import org.jspecify.annotations.Nullable;

/** Types the values in one place of the file: names, arithmetic and bit operators. */
final class Operands {
    final References references;
    private final Expansion expansion;
    private final Function<Expression, Condition> conditions;

    /** {@code conditions} types a condition that is used as a value. */
    Operands(
            References.Context context,
            @Nullable Declarations owner,
            boolean actionsAllowed,
            Function<Expression, Condition> conditions) {
        this.references = new References(
                context, owner, actionsAllowed, index -> number(index).value());
        this.expansion = context.faults().expansion();
        this.conditions = conditions;
    }

    Operand of(Expression expression) {
        return switch (expression.level()) {
            case LEAF -> leaf(expression);
            case SUM, PRODUCT -> arithmetic(expression);
            case COUNT, TOTAL -> total(expression, expression.operands());
            case BIT_NOT -> new Operand.Bit(Logic.not(bit(expression.operands().get(0))));
            case BIT_AND ->
                new Operand.Bit(
                        Logic.all(expression.operands().stream().map(this::bit).toList()));
            case BIT_OR -> new Operand.Bit(alternatives(expression));
            default -> {
                expansion.beyondMcmasIf(true);
                yield new Operand.Bit(conditions.apply(expression));
            }
        };
    }

    private Condition bit(Expression expression) {
        return bit(expression, of(expression));
    }

    Condition bit(Expression expression, Operand operand) {
        if (operand instanceof Operand.Bit bit) {
            return bit.value();
        }
        throw mismatch(expression, operand, "expected a Boolean here");
    }

    private Operand.Numeric number(Expression expression) {
        return number(expression, of(expression));
    }

    Operand.Numeric number(Expression expression, Operand operand) {
        if (operand instanceof Operand.Numeric number) {
            return number;
        }
        throw mismatch(expression, operand, "expected an integer here");
    }

    InputError mismatch(Expression expression, Operand operand, String message) {
        return operand instanceof Operand.Word word
                ? references.notAVariable(expression, word.text())
                : expression.error(message);
    }

    /** {@code |} and {@code ^} share one level and group to the left. */
    private Condition alternatives(Expression expression) {
        List<Condition> run = new ArrayList<>(List.of(bit(expression.operands().get(0))));
        List<Token> operators = expression.operators();
        int changes = 0;
        for (int i = 0; i < operators.size(); i++) {
            run.add(bit(expression.operands().get(i + 1)));
            int type = operators.get(i).getType();
            if (i + 1 == operators.size() || operators.get(i + 1).getType() != type) {
                if (++changes > Limits.EXPRESSION_NESTING) {
                    throw Limits.tooDeep(operators.get(i), Limits.EXPRESSION_NESTING);
                }
                run = new ArrayList<>(List.of(type == IsplLexer.BITOR ? Logic.any(run) : Logic.odd(run)));
            }
        }
        return run.get(0);
    }

    /** A balanced tree of adders. */
    private Operand.Numeric total(Expression whole, List<Expression> parts) {
        if (parts.size() > 1) {
            Operand.Numeric left = total(whole, parts.subList(0, parts.size() / 2));
            Operand.Numeric right = total(whole, parts.subList(parts.size() / 2, parts.size()));
            return widened(left.value().apply('+', right.value()), left, '+', right, whole.site());
        }
        return whole.level() == Expression.Level.TOTAL
                ? summand(parts.get(0))
                : indicator(conditions.apply(parts.get(0)));
    }

    private static Operand.Numeric indicator(Condition condition) {
        return new Operand.Numeric(new Term.Select(List.of(new Term.Option(condition, new Term.Literal(1)))), 0, 0);
    }

    /** In a sum or a product, a Boolean counts as 0 or 1. */
    private Operand.Numeric summand(Expression expression) {
        Operand operand = of(expression);
        expansion.beyondMcmasIf(operand instanceof Operand.Bit);
        return operand instanceof Operand.Bit bit ? indicator(bit.value()) : number(expression, operand);
    }

    private Operand arithmetic(Expression expression) {
        Operand.Numeric result = summand(expression.operands().get(0));
        Term first = result.value();
        List<Term.Link> links = new ArrayList<>();
        int remainders = 0;
        for (int i = 0; i < expression.operators().size(); i++) {
            Site site = expression.site().at(expression.operators().get(i));
            char operator = site.token().getText().charAt(0);
            Operand.Numeric next = summand(expression.operands().get(i + 1));
            if (operator == '%') {
                if (++remainders > Limits.REMAINDERS) {
                    throw site.error("more remainders in a row than the limit of " + Limits.REMAINDERS);
                }
                first = dividend(links.isEmpty() ? first : new Term.Chain(first, links), next.value(), site);
                links = new ArrayList<>();
            }
            links.add(new Term.Link(operator, next.value()));
            result = widened(first, result, operator, next, site);
        }
        return new Operand.Numeric(new Term.Chain(first, links), result.numeratorBits(), result.denominatorBits());
    }

    /** The term, raised by a multiple of the divisor so that it is not negative. A divisor below 1 gives no value. */
    private Term dividend(Term term, Term divisor, Site site) {
        Span span = Span.of(term);
        Span divisors = Span.of(divisor);
        if (span == null || divisors == null) {
            throw site.error("a remainder needs whole numbers, so its operands cannot use '/'");
        }
        if (divisors.high().signum() <= 0) {
            throw site.error("a remainder needs a positive divisor");
        }
        Sizes sizes = new Sizes();
        if (divisors.low().signum() <= 0) {
            expansion.spend(sizes.of(divisor), site);
            Condition positive = Logic.compare(Condition.Relation.GREATER, divisor, new Term.Literal(0));
            references.demand(positive, site, "the divisor of % is not positive");
        }
        if (span.low().signum() >= 0) {
            return term;
        }
        BigInteger least = divisors.low().max(BigInteger.ONE);
        BigInteger times =
                span.low().negate().add(least).subtract(BigInteger.ONE).divide(least);
        if (times.compareTo(BigInteger.valueOf(Limits.INTEGER)) > 0) {
            throw site.error("the left side of this remainder may be negative beyond the limit of 32 bits");
        }
        expansion.spend(sizes.of(divisor), site);
        return term.apply('+', new Term.Literal(times.longValue()).apply('*', divisor));
    }

    /** {@code term} with the widths of {@code left operator right}. */
    private static Operand.Numeric widened(
            Term term, Operand.Numeric left, char operator, Operand.Numeric right, Site site) {
        double top =
                switch (operator) {
                    case '*' -> left.numeratorBits() + right.numeratorBits();
                    case '/' -> left.numeratorBits() + right.denominatorBits();
                    case '%' -> right.numeratorBits();
                    default ->
                        bits(Math.pow(2, left.numeratorBits() + right.denominatorBits())
                                + Math.pow(2, right.numeratorBits() + left.denominatorBits()));
                };
        double bottom = left.denominatorBits() + (operator == '/' ? right.numeratorBits() : right.denominatorBits());
        if (Math.max(top, bottom) > Limits.ARITHMETIC_BITS) {
            throw site.error("this result may be wider than the limit of " + Limits.ARITHMETIC_BITS + " bits");
        }
        return new Operand.Numeric(term, top, bottom);
    }

    private static double bits(double magnitude) {
        return Math.log(Math.max(1, Math.abs(magnitude))) / Math.log(2);
    }

    private Operand leaf(Expression expression) {
        if (expression.leaf() instanceof Expression.Truth truth) {
            return new Operand.Bit(Logic.of(truth.value()));
        }
        if (expression.leaf() instanceof Expression.Numeral numeral) {
            Ratio value = numeral.value();
            Term top = new Term.Literal(value.top());
            Term term = value.isWhole() ? top : top.apply('/', new Term.Literal(value.bottom()));
            return new Operand.Numeric(term, bits((double) value.top()), bits((double) value.bottom()));
        }
        Expression.Reference reference = (Expression.Reference) Objects.requireNonNull(expression.leaf());
        List<Guarded<Variable>> options = references.variables(reference, expression.site());
        if (options.isEmpty()) {
            return new Operand.Word(reference.first());
        }
        return switch (typeOf(options, expression)) {
            case ENUMERATION -> new Operand.Choice(options, reference.isAction());
            case BOOLEAN -> new Operand.Bit(Guarded.any(options, variable -> new Condition.Is(variable, 1)));
            case INTEGER -> integer(options);
        };
    }

    private static Variable.Type typeOf(List<Guarded<Variable>> options, Expression expression) {
        Variable first = options.get(0).value();
        for (Guarded<Variable> option : options) {
            if (option.value().type() != first.type()) {
                throw expression.error("this index chooses between " + first.name() + " and "
                        + option.value().name() + ", whose types differ");
            }
        }
        return first.type();
    }

    private static Operand integer(List<Guarded<Variable>> options) {
        List<Term.Option> values = new ArrayList<>();
        double width = 0;
        for (Guarded<Variable> option : options) {
            Variable variable = option.value();
            values.add(new Term.Option(option.when(), new Term.Value(variable)));
            width = Math.max(width, Math.max(bits((double) variable.low()), bits((double) variable.high())));
        }
        return new Operand.Numeric(values.size() == 1 ? values.get(0).value() : new Term.Select(values), width, 0);
    }
}
