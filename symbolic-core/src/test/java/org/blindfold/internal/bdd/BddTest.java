package org.blindfold.internal.bdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.tuning.Tuning;
import org.blindfold.internal.work.Context;

/** The BDD layer against truth tables, and the traps of the two libraries. */
class BddTest extends OnBackend {
    private static final int BITS = 6;

    /** The function whose truth table is {@code table}; bit i of a row's number is variable 2i. */
    private static Bdd function(BddManager bdds, long table) {
        List<Bdd> rows = new ArrayList<>();
        Field field = new Field(bdds, new int[] {5, 4, 3, 2, 1, 0});
        IntStream.range(0, Long.SIZE).filter(row -> (table >> row & 1) == 1).forEach(row -> rows.add(field.is(row)));
        return bdds.any(rows);
    }

    private static BitSet current(int bits) {
        BitSet variables = new BitSet();
        IntStream.range(0, bits).forEach(bit -> variables.set(2 * bit));
        return variables;
    }

    private static long exists(long table, int bit) {
        long result = table;
        for (int row = 0; row < Long.SIZE; row++) {
            result |= (table >> (row ^ 1 << bit) & 1) << row;
        }
        return result;
    }

    @Property(tries = 60, seed = "1")
    void operationsMatchTruthTables(@ForAll long f, @ForAll long g, @ForAll long seed) {
        long h = new Random(seed).nextLong();
        try (BddManager bdds = open()) {
            bdds.bits().declare(BITS);
            Bdd a = function(bdds, f);
            Bdd b = function(bdds, g);
            Bdd c = function(bdds, h);
            if (seed % 2 == 0) {
                ReorderingTest.shuffle(bdds, new Random(seed));
            }
            assertThat(List.of(a.and(b), a.or(b), a.xor(b), a.iff(b), a.minus(b), a.implies(b), a.not(), c.ite(a, b)))
                    .isEqualTo(LongStream.of(f & g, f | g, f ^ g, ~(f ^ g), f & ~g, ~f | g, ~f, (h & f) | (~h & g))
                            .mapToObj(table -> function(bdds, table))
                            .toList());
            Bdd cube = bdds.variable(2).and(bdds.variable(8));
            assertThat(c.exists(cube)).isEqualTo(function(bdds, exists(exists(h, 1), 4)));
            assertThat(a.andExists(c, cube)).isEqualTo(function(bdds, exists(exists(f & h, 1), 4)));
            assertThat(c.simplify(a).and(a)).isEqualTo(c.and(a));
            assertThat(c.toNext().toCurrent()).isEqualTo(c);
            assertThat(c.toNext().support()).isEqualTo(Field.next(c.support()));
            assertThat(a.count(current(BITS))).isEqualTo(Long.bitCount(f));
            Bdd one = c.pick(bdds.cube(current(BITS)));
            assertThat(one.and(c).count(current(BITS))).isEqualTo(1);
        }
    }

    @Example
    void countsExactlyBeyondDoubles() {
        try (BddManager bdds = open()) {
            bdds.bits().declare(1200);
            assertThat(bdds.cube(current(1200)).not().count(current(1200)))
                    .isEqualTo(BigInteger.TWO.pow(1200).subtract(BigInteger.ONE));
            assertThat(bdds.full().count(new BitSet())).isEqualTo(1);
        }
    }

    /** Two numbers are equal, in the worst order: about 2^width nodes. */
    private static Bdd equality(BddManager bdds, int width) {
        return bdds.all(IntStream.range(0, width)
                .mapToObj(bit -> bdds.variable(2 * bit).iff(bdds.variable(2 * (bit + width))))
                .toList());
    }

    @Example
    void keepsResultsWhileTheTableGrowsAndVariablesAreAdded() {
        try (BddManager bdds = open()) {
            bdds.bits().declare(32);
            Bdd equal = equality(bdds, 16);
            bdds.bits().declare(5000);
            assertThat(equal.count(current(32))).isEqualTo(1 << 16);
            assertThat(equality(bdds, 16)).isEqualTo(equal);
        }
    }

    @Example
    void aFullTableIsALimitAndNeverAWrongResult() {
        try (BddManager bdds = open(1 << 20)) {
            bdds.bits().declare(40);
            assertThatThrownBy(() -> equality(bdds, 20))
                    .isInstanceOf(LimitReached.class)
                    .hasMessage("memory ran out");
        }
    }

    /** The even or the odd bits of two numbers are equal, in the worst order. */
    private static Bdd halfEquality(BddManager bdds, int width, int parity) {
        try (Scope scope = bdds.scope()) {
            return scope.export(bdds.all(IntStream.range(0, width)
                    .filter(bit -> bit % 2 == parity)
                    .mapToObj(bit -> bdds.variable(2 * bit).iff(bdds.variable(2 * (bit + width))))
                    .toList()));
        }
    }

    /** Walking on through both operands would take more than 2^34 steps. */
    @Example
    void anOperationEndsWhenItFillsTheTable() {
        try (BddManager bdds = open(100 << 20)) {
            bdds.bits().declare(68);
            // A task that may be aborted keeps the order.
            assertThatThrownBy(() -> bdds.work()
                            .budget(1L << 40)
                            .runAbortable(
                                    () -> Optional.of(halfEquality(bdds, 34, 0).and(halfEquality(bdds, 34, 1)))))
                    .isInstanceOf(LimitReached.class);
        }
    }

    @Example
    void variablesAreAddedToAFullTableUntilMemoryRunsOut() {
        try (BddManager bdds = open(1 << 20)) {
            bdds.bits().declare(20);
            Bdd equal = equality(bdds, 10);
            assertThatThrownBy(() -> {
                        while (true) {
                            int last = bdds.bits().declare(300) + 299;
                            assertThat(equal.and(bdds.variable(2 * last)).exists(bdds.variable(2 * last)))
                                    .isEqualTo(equal);
                        }
                    })
                    .isInstanceOf(LimitReached.class);
        }
    }

    @Example
    void aScopeFreesAllButWhatItExports() {
        try (BddManager bdds = open()) {
            bdds.bits().declare(2);
            Bdd lost;
            Bdd kept;
            try (Scope scope = bdds.scope()) {
                lost = bdds.variable(0);
                kept = scope.export(lost.not());
            }
            assertThat(bdds.liveHandles()).isEqualTo(1);
            assertThat(kept.not()).isEqualTo(bdds.variable(0));
            assertThatThrownBy(lost::not).hasMessageContaining("after its scope closed");
        }
    }

    @Example
    void refusesADiagramOfAnotherManager() {
        try (BddManager bdds = open();
                BddManager other = Backend.JAVA.open(true, 1 << 20, new Context(Tuning.DEFAULT))) {
            assertThatThrownBy(() -> bdds.full().and(other.full())).hasMessageContaining("different managers");
        }
    }
}
