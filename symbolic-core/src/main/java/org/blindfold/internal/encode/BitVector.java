package org.blindfold.internal.encode;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;

/**
 * A signed integer circuit in two's complement, least significant bit first. Each result is as wide as its interval
 * needs, so nothing wraps around in a state whose variables are within their ranges.
 */
final class BitVector {
    private final BddManager bdds;
    private final Bdd[] bits;
    private final BigInteger min;
    private final BigInteger max;

    private BitVector(BddManager bdds, Bdd[] bits, BigInteger min, BigInteger max) {
        this.bdds = bdds;
        this.bits = bits;
        this.min = min;
        this.max = max;
    }

    static BitVector constant(BddManager bdds, long value) {
        BigInteger number = BigInteger.valueOf(value);
        Bdd[] bits = new Bdd[width(number, number)];
        Arrays.setAll(bits, i -> bdds.constant(number.testBit(i)));
        return new BitVector(bdds, bits, number, number);
    }

    /** The code of a field with {@code size} values, now or after the step. */
    static BitVector of(BddManager bdds, Field field, long size, boolean next) {
        int width = field.width();
        Bdd[] bits = new Bdd[width + 1];
        Arrays.setAll(
                bits, i -> i == width ? bdds.empty() : bdds.variable(field.variable(width - 1 - i) + (next ? 1 : 0)));
        return new BitVector(bdds, bits, BigInteger.ZERO, BigInteger.valueOf(size - 1));
    }

    private static int width(BigInteger min, BigInteger max) {
        return Math.max(min.bitLength(), max.bitLength()) + 1;
    }

    boolean isOne() {
        return min.equals(BigInteger.ONE) && max.equals(BigInteger.ONE);
    }

    private Bdd bit(int index) {
        return bits[Math.min(index, bits.length - 1)];
    }

    BitVector plus(BitVector other) {
        return add(other, false, min.add(other.min), max.add(other.max));
    }

    BitVector minus(BitVector other) {
        return add(other, true, min.subtract(other.max), max.subtract(other.min));
    }

    private BitVector add(BitVector other, boolean subtract, BigInteger low, BigInteger high) {
        try (Scope scope = bdds.scope()) {
            Bdd[] sum = new Bdd[width(low, high)];
            Bdd carry = bdds.constant(subtract);
            for (int i = 0; i < sum.length; i++) {
                Bdd addend = subtract ? other.bit(i).not() : other.bit(i);
                Bdd differ = bit(i).xor(addend);
                sum[i] = scope.export(differ.xor(carry));
                carry = differ.ite(carry, addend);
            }
            return new BitVector(bdds, sum, low, high);
        }
    }

    /** Shift and add, modulo the width of the result, which is exact because the true product fits. */
    BitVector times(BitVector other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        List<BigInteger> corners = List.of(
                min.multiply(other.min), min.multiply(other.max), max.multiply(other.min), max.multiply(other.max));
        BigInteger low = Collections.min(corners);
        BigInteger high = Collections.max(corners);
        BitVector product = constant(bdds, 0);
        int width = width(low, high);
        try (Scope scope = bdds.scope()) {
            for (int shift = 0; shift < width; shift++) {
                Bdd[] row = new Bdd[width];
                for (int i = 0; i < width; i++) {
                    row[i] = i < shift ? bdds.empty() : bit(i - shift).and(other.bit(shift));
                }
                product = product.add(new BitVector(bdds, row, low, high), false, low, high);
                scope.keepOnly(product.bits);
            }
            Arrays.stream(product.bits).forEach(scope::export);
        }
        return product;
    }

    /** Long division. The result is unspecified where this is negative or the divisor is not positive. */
    BitVector remainder(BitVector divisor) {
        BitVector rest = this;
        for (int shift = max.bitLength() - 1; shift >= 0; shift--) {
            Bdd[] shifted = new Bdd[divisor.bits.length + shift];
            Arrays.fill(shifted, bdds.empty());
            System.arraycopy(divisor.bits, 0, shifted, shift, divisor.bits.length);
            BitVector multiple =
                    new BitVector(bdds, shifted, divisor.min.shiftLeft(shift), divisor.max.shiftLeft(shift));
            rest = rest.where(rest.lessThan(multiple), rest.add(multiple, true, BigInteger.ZERO, max));
        }
        BigInteger high = max.min(divisor.max.subtract(BigInteger.ONE)).max(BigInteger.ZERO);
        return new BitVector(bdds, rest.bits, BigInteger.ZERO, high);
    }

    /** This number where {@code condition} holds, and {@code other} elsewhere. */
    BitVector where(Bdd condition, BitVector other) {
        if (condition.isEmpty() || condition.isFull()) {
            return condition.isFull() ? this : other;
        }
        Bdd[] chosen = new Bdd[Math.max(bits.length, other.bits.length)];
        Arrays.setAll(chosen, i -> condition.ite(bit(i), other.bit(i)));
        return new BitVector(bdds, chosen, min.min(other.min), max.max(other.max));
    }

    Bdd isNegative() {
        return bits[bits.length - 1];
    }

    Bdd isZero() {
        return bdds.any(Arrays.asList(bits)).not();
    }

    Bdd equalTo(BitVector other) {
        Bdd equal = bdds.full();
        for (int i = 0; i < Math.max(bits.length, other.bits.length); i++) {
            equal = bit(i).iff(other.bit(i)).and(equal);
        }
        return equal;
    }

    Bdd lessThan(BitVector other) {
        int sign = Math.max(bits.length, other.bits.length) - 1;
        Bdd less = bdds.empty();
        for (int i = 0; i <= sign; i++) {
            less = bit(i).xor(other.bit(i)).ite(i == sign ? bit(i) : other.bit(i), less);
        }
        return less;
    }
}
