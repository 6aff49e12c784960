package org.blindfold.internal.typing;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.blindfold.internal.model.Term;
import org.jspecify.annotations.Nullable;

/** Bounds on a term whose value is always whole. */
public record Span(BigInteger low, BigInteger high) {
    private static Span of(long low, long high) {
        return new Span(BigInteger.valueOf(low), BigInteger.valueOf(high));
    }

    /** Null if the term divides. */
    public static @Nullable Span of(Term term) {
        if (term instanceof Term.Literal literal) {
            return of(literal.value(), literal.value());
        }
        if (term instanceof Term.Value value) {
            return of(value.variable().low(), value.variable().high());
        }
        if (term instanceof Term.Select select) {
            Span hull = of(0, 0);
            for (Term.Option option : select.options()) {
                Span span = Objects.requireNonNull(of(option.value()));
                hull = new Span(hull.low.min(span.low), hull.high.max(span.high));
            }
            return hull;
        }
        Term.Chain chain = (Term.Chain) term;
        Span result = of(chain.first());
        for (Term.Link link : chain.links()) {
            Span operand = of(link.operand());
            if (result == null || operand == null || link.operator() == '/') {
                return null;
            }
            result = result.apply(link.operator(), operand);
        }
        return result;
    }

    private Span apply(char operator, Span other) {
        return switch (operator) {
            case '+' -> new Span(low.add(other.low), high.add(other.high));
            case '-' -> new Span(low.subtract(other.high), high.subtract(other.low));
            case '%' ->
                new Span(
                        BigInteger.ZERO,
                        high.min(other.high.subtract(BigInteger.ONE)).max(BigInteger.ZERO));
            default -> {
                List<BigInteger> corners = List.of(
                        low.multiply(other.low),
                        low.multiply(other.high),
                        high.multiply(other.low),
                        high.multiply(other.high));
                yield new Span(Collections.min(corners), Collections.max(corners));
            }
        };
    }

    boolean contains(long value) {
        BigInteger number = BigInteger.valueOf(value);
        return low.compareTo(number) <= 0 && number.compareTo(high) <= 0;
    }

    BigInteger size() {
        return high.subtract(low).add(BigInteger.ONE);
    }
}
