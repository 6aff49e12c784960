package org.blindfold.internal.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.expand.Expansion;
import org.blindfold.internal.expand.Expression;
import org.blindfold.internal.expand.Ratio;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Variable;
import org.jspecify.annotations.Nullable;

/** Types the conditions of one place in the file. A comparison is false if one of its sides has no value. */
final class Conditions {
    final Operands operands;
    private final Expansion expansion;
    private final UndefinedValues undefined;
    private final boolean strict;
    private final Memo<Condition> tests;

    /** If {@code strict}, comparing a variable with a numeral outside its range is taken for a mistake. */
    Conditions(References.Context context, @Nullable Declarations owner, boolean actionsAllowed, boolean strict) {
        this.operands = new Operands(context, owner, actionsAllowed, this::condition);
        this.expansion = context.faults().expansion();
        this.strict = strict;
        this.undefined = context.undefined();
        this.tests = new Memo<>(expansion, this::test);
    }

    Condition condition(Expression expression) {
        if (expression.level().compareTo(Expression.Level.COMPARISON) >= 0) {
            return tests.of(expression);
        }
        List<Condition> parts = new ArrayList<>(expression.operands().size());
        Map<Integer, Condition> unknown = Map.of();
        int first = undefined.mark();
        for (Expression operand : expression.operands()) {
            int mark = undefined.mark();
            parts.add(condition(operand));
            if (undefined.mark() > mark) {
                unknown = unknown.isEmpty() ? new HashMap<>() : unknown;
                unknown.put(parts.size() - 1, undefined.any(mark));
            }
        }
        boolean all = expression.level() == Expression.Level.AND;
        if (!unknown.isEmpty() && (all || expression.level() == Expression.Level.OR)) {
            // As in Kleene's three-valued logic, a missing value does not matter where another operand decides.
            List<Condition> open = new ArrayList<>();
            for (Condition part : parts) {
                open.add(Logic.or(all ? part : Logic.not(part), unknown.getOrDefault(open.size(), Condition.FALSE)));
            }
            undefined.onlyIf(first, Logic.all(open));
        }
        return switch (expression.level()) {
            case OR -> Logic.any(parts);
            case XOR -> Logic.odd(parts);
            case AND -> Logic.all(parts);
            default -> Logic.not(parts.get(0));
        };
    }

    private Condition test(Expression expression) {
        Limits.stopIfInterrupted();
        int mark = undefined.mark();
        Guarded<Condition> test = operands.references.demanding(
                () -> expression.level() == Expression.Level.COMPARISON ? comparison(expression) : bare(expression));
        undefined.inComparison(mark);
        return Logic.and(test.when(), test.value());
    }

    private Condition bare(Expression expression) {
        expansion.beyondMcmasIf(true);
        Operand operand = operands.of(expression);
        if (operand instanceof Operand.Bit bit) {
            return bit.value();
        }
        throw operands.mismatch(expression, operand, "this is not true or false; compare it with a value");
    }

    private Condition comparison(Expression expression) {
        List<Token> operators = expression.operators();
        Site operator = expression.site().at(operators.get(operators.size() - 1));
        if (operators.size() > 1) {
            throw operator.error("comparisons cannot be chained; join them with 'and'");
        }
        Condition.Relation relation = Expression.relation(operator.token());
        Expression leftSide = expression.operands().get(0);
        Expression rightSide = expression.operands().get(1);
        Condition equal;
        if (isAction(rightSide) && !isAction(leftSide)) {
            equal = choice((Operand.Choice) operands.of(rightSide), leftSide);
        } else {
            Operand left = operands.of(leftSide);
            if (left instanceof Operand.Choice choice) {
                equal = choice(choice, rightSide);
            } else {
                Operand right = operands.of(rightSide);
                if (right instanceof Operand.Choice choice && valueName(leftSide, left) != null) {
                    equal = choice(choice, leftSide);
                } else if (left instanceof Operand.Numeric || right instanceof Operand.Numeric) {
                    Term first = operands.number(leftSide, left).value();
                    Term second = operands.number(rightSide, right).value();
                    return numbers(expression, relation, first, second);
                } else {
                    equal = bits(operands.bit(leftSide, left), operands.bit(rightSide, right));
                }
            }
        }
        if (relation != Condition.Relation.EQUAL && relation != Condition.Relation.UNEQUAL) {
            throw operator.error("only integers are ordered; use = or <>");
        }
        return relation == Condition.Relation.EQUAL ? equal : Logic.not(equal);
    }

    private static boolean isAction(Expression side) {
        return side.leaf() instanceof Expression.Reference reference && reference.isAction();
    }

    private Condition numbers(Expression where, Condition.Relation relation, Term left, Term right) {
        for (int i = 0; strict && i < 2; i++) {
            if (where.operands().get(i).leaf() instanceof Expression.Numeral numeral
                    && numeral.origin() == Expression.Origin.NUMERAL
                    && (i == 0 ? right : left) instanceof Term.Value value) {
                requireInRange(where, value.variable(), numeral.value().top());
            }
        }
        return Logic.compare(relation, left, right);
    }

    static void requireInRange(Expression where, Variable variable, long value) {
        if (value < variable.low() || value > variable.high()) {
            throw where.error(value + " is outside the range " + variable.low() + ".." + variable.high() + " of "
                    + variable.name());
        }
    }

    private Condition bits(Condition left, Condition right) {
        expansion.beyondMcmasIf(Logic.isConstant(left) && Logic.isConstant(right));
        Condition tested = Logic.isConstant(left) ? right : left;
        if ((Logic.is(left, false) || Logic.is(right, false))
                && tested instanceof Condition.Is is
                && is.variable().type() == Variable.Type.BOOLEAN) {
            return new Condition.Is(is.variable(), 1 - is.code());
        }
        return Logic.not(Logic.odd(List.of(left, right)));
    }

    /** The side as the name of a value, if it can be one. A constant does not hide a value of its name. */
    static Expression.@Nullable Part valueName(Expression side, Operand operand) {
        if (operand instanceof Operand.Word word) {
            return word.name();
        }
        Token token = side.site().token();
        Long constant = side.site().scope().constants().get(token.getText());
        boolean named = constant != null
                && side.leaf() instanceof Expression.Numeral numeral
                && numeral.value().equals(Ratio.of(constant));
        return named ? new Expression.Part(token, List.of()) : null;
    }

    private Condition choice(Operand.Choice choice, Expression side) {
        Operand other =
                choice.action() && side.leaf() instanceof Expression.Reference reference && reference.second() == null
                        ? new Operand.Word(reference.first())
                        : operands.of(side);
        Expression.Part name = valueName(side, other);
        return Guarded.any(choice.options(), variable -> {
            if (name != null) {
                List<Guarded<Integer>> codes = operands.references.codes(variable, choice.action(), name, side.site());
                return Guarded.any(codes, code -> new Condition.Is(variable, code));
            }
            if (!(other instanceof Operand.Choice second) || choice.action() || second.action()) {
                String kind = choice.action() ? "an action" : "a value";
                throw side.error("expected " + kind + " of " + variable.name() + " here");
            }
            expansion.spend(second.options().size() - 1, side.site());
            return Guarded.any(second.options(), partner -> sameName(variable, partner, side));
        });
    }

    private static Condition sameName(Variable first, Variable second, Expression side) {
        if (!first.hasValuesOf(second) && !second.hasValuesOf(first)) {
            throw side.error("the values of " + first.name() + " and " + second.name()
                    + " differ; one set must contain the other");
        }
        return new Condition.SameName(first, second);
    }
}
