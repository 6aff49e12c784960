package org.blindfold.internal.encode;

import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.model.Condition;

/**
 * A rational circuit. The denominator is never negative; where it is zero the value is infinite and the numerator is
 * 1 or -1. Without a division the denominator is the constant 1 and costs nothing.
 */
record Fraction(BddManager bdds, BitVector numerator, BitVector denominator) {
    static Fraction whole(BddManager bdds, BitVector value) {
        return new Fraction(bdds, value, BitVector.constant(bdds, 1));
    }

    Fraction apply(char operator, Fraction other) {
        if (operator == '%') {
            return whole(bdds, numerator.remainder(other.numerator));
        }
        if (operator == '*') {
            return normalised(numerator.times(other.numerator), denominator.times(other.denominator));
        }
        if (operator == '/') {
            BitVector top = numerator.times(other.denominator);
            BitVector bottom = denominator.times(other.numerator);
            BitVector zero = BitVector.constant(bdds, 0);
            Bdd flip = other.numerator.isNegative();
            return normalised(
                    zero.minus(top).where(flip, top), zero.minus(bottom).where(flip, bottom));
        }
        BitVector left = scaledFor(other);
        BitVector right = other.scaledFor(this);
        return normalised(operator == '+' ? left.plus(right) : left.minus(right), denominator.times(other.denominator));
    }

    Bdd compare(Condition.Relation relation, Fraction other) {
        BitVector left = scaledFor(other);
        BitVector right = other.scaledFor(this);
        return switch (relation) {
            case EQUAL -> left.equalTo(right);
            case UNEQUAL -> left.equalTo(right).not();
            case LESS -> left.lessThan(right);
            case AT_MOST -> right.lessThan(left).not();
            case GREATER -> right.lessThan(left);
            case AT_LEAST -> left.lessThan(right).not();
        };
    }

    /** The numerator over the common denominator; between two infinities, the sign. */
    private BitVector scaledFor(Fraction other) {
        if (other.denominator.isOne()) {
            return numerator;
        }
        return numerator.where(
                denominator.isZero().and(other.denominator.isZero()), numerator.times(other.denominator));
    }

    private Fraction normalised(BitVector top, BitVector bottom) {
        if (bottom.isOne()) {
            return new Fraction(bdds, top, bottom);
        }
        BitVector one = BitVector.constant(bdds, 1);
        BitVector sign = BitVector.constant(bdds, -1).where(top.isNegative(), one);
        Bdd zero = top.isZero();
        Bdd byZero = bottom.isZero();
        return new Fraction(bdds, sign.where(byZero.minus(zero), top), one.where(byZero.and(zero), bottom));
    }
}
