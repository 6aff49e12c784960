package org.blindfold.internal.expand;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.expand.Expression.Level;
import org.blindfold.internal.input.Site;

/**
 * Builds expressions, and computes what depends on no variable. An operand that decides a connective discards the
 * others unchecked, so that {@code i < n and x[i + 1]} never names an element that is not there.
 */
final class Folding {
    private Folding() {}

    static Expression join(Level level, Site site, List<Token> operators, List<Expression> operands) {
        if (level == Level.AND || level == Level.OR) {
            return junction(level, site, operands);
        }
        Expression whole = new Expression(level, site, operators, operands, null);
        return switch (level) {
            case IMPLIES -> implication(site, operands);
            case NOT -> operands.get(0).leaf() instanceof Expression.Truth truth ? truth(site, !truth.value()) : whole;
            case COMPARISON -> comparison(whole);
            case SUM, PRODUCT, COUNT, TOTAL -> arithmetic(whole);

            default -> whole;
        };
    }

    private static Expression truth(Site site, boolean value) {
        return Expression.of(site, new Expression.Truth(value));
    }

    private static Expression implication(Site site, List<Expression> operands) {
        List<Expression> options = new ArrayList<>();
        for (Expression premise : operands.subList(0, operands.size() - 1)) {
            options.add(join(Level.NOT, premise.site(), List.of(), List.of(premise)));
        }
        options.add(operands.get(operands.size() - 1));
        return junction(Level.OR, site, options);
    }

    private static Expression junction(Level level, Site site, List<Expression> operands) {
        boolean neutral = level == Level.AND;
        List<Expression> open = new ArrayList<>(operands.size());
        for (Expression operand : operands) {
            if (operand.is(!neutral)) {
                return truth(site, !neutral);
            }
            if (!operand.is(neutral)) {
                open.add(operand);
            }
        }
        return open.isEmpty() ? truth(site, neutral) : new Expression(level, site, List.of(), open, null);
    }

    private static Expression comparison(Expression whole) {
        if (whole.operands().size() == 2
                && whole.operands().get(0).leaf() instanceof Expression.Numeral left
                && whole.operands().get(1).leaf() instanceof Expression.Numeral right) {
            int sign = left.value().compare(right.value());
            return truth(
                    whole.site(), Expression.relation(whole.operators().get(0)).holds(sign));
        }
        return whole;
    }

    private static Expression arithmetic(Expression whole) {
        boolean total = whole.level() == Level.TOTAL || whole.level() == Level.COUNT;
        boolean named = total;
        Ratio value = Ratio.of(0);
        for (int i = 0; i < whole.operands().size(); i++) {
            Expression.Leaf leaf = whole.operands().get(i).leaf();
            if (leaf instanceof Expression.Truth truth) {
                leaf = new Expression.Numeral(Ratio.of(truth.value() ? 1 : 0), Expression.Origin.CONSTANTS);
            } else if (whole.level() == Level.COUNT) {
                return whole;
            }
            if (!(leaf instanceof Expression.Numeral numeral)) {
                return whole;
            }
            named |= numeral.origin() == Expression.Origin.CONSTANTS;
            char operator = total || i == 0
                    ? '+'
                    : whole.operators().get(i - 1).getText().charAt(0);
            value = value.apply(operator, numeral.value());
            if (value == null) {
                return whole;
            }
        }
        Expression.Origin origin = named ? Expression.Origin.CONSTANTS : Expression.Origin.ARITHMETIC_ON_NUMERALS;
        return Expression.of(whole.site(), new Expression.Numeral(value, origin));
    }
}
