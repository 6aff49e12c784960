package org.blindfold.internal.expand;

import java.math.BigInteger;
import org.blindfold.internal.input.Limits;
import org.jspecify.annotations.Nullable;

/** The exact value of a constant expression, in lowest terms and with a positive denominator. */
public record Ratio(long top, long bottom) {
    public static Ratio of(long whole) {
        return new Ratio(whole, 1);
    }

    public boolean isWhole() {
        return bottom == 1;
    }

    /** Null if the result is undefined, or wider than an integer may be. A remainder is never negative. */
    @Nullable
    public Ratio apply(char operator, Ratio other) {
        if (operator == '%') {
            return isWhole() && other.isWhole() && other.top > 0 ? of(Math.floorMod(top, other.top)) : null;
        }
        BigInteger left = product(top, other.bottom);
        BigInteger right = product(other.top, bottom);
        BigInteger denominator = operator == '/' ? right : product(bottom, other.bottom);
        BigInteger numerator =
                switch (operator) {
                    case '+' -> left.add(right);
                    case '-' -> left.subtract(right);
                    case '*' -> product(top, other.top);
                    default -> left;
                };
        if (denominator.signum() == 0) {
            return null;
        }
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
        return numerator.abs().max(denominator).compareTo(BigInteger.valueOf(Limits.INTEGER)) > 0
                ? null
                : new Ratio(numerator.longValue(), denominator.longValue());
    }

    /** The sign of the difference. */
    public int compare(Ratio other) {
        return product(top, other.bottom).compareTo(product(other.top, bottom));
    }

    private static BigInteger product(long left, long right) {
        return BigInteger.valueOf(left).multiply(BigInteger.valueOf(right));
    }
}
