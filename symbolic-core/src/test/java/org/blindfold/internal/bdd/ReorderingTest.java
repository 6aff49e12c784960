package org.blindfold.internal.bdd;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Settings.Semantics;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.work.Work;

/** A change of order keeps every function, and a bad order is left. */
class ReorderingTest extends OnBackend {
    private static final int BITS = 10;

    /** Takes an order by force: for each place, the present place of the bit that goes there. */
    private static void impose(BddManager bdds, int[] places) {
        Reordering.Copy copy = bdds.reordering().copy(bdds.held(), new int[0]);
        for (int place = 0; place < places.length; place++) {
            copy.blocks()
                    .move(Arrays.stream(copy.blocks().places()).boxed().toList().indexOf(places[place]), place);
        }
        bdds.reordering().adopt(copy);
    }

    static void shuffle(BddManager bdds, Random random) {
        List<Integer> places =
                new ArrayList<>(IntStream.range(0, bdds.order().size()).boxed().toList());
        Collections.shuffle(places, random);
        impose(bdds, places.stream().mapToInt(place -> place).toArray());
    }

    /** Some functions of both the current and the next variables. */
    private static List<Bdd> functions(BddManager bdds, long seed) {
        Random random = new Random(seed);
        List<Bdd> made = new ArrayList<>(List.of(bdds.empty(), bdds.full(), bdds.variable(0)));
        for (int i = 0; i < 16; i++) {
            made.add(bdds.variable(random.nextInt(2 * BITS))
                    .ite(made.get(made.size() - 1), made.get(random.nextInt(made.size()))));
        }
        return made;
    }

    @Property(tries = 100, seed = "1")
    void functionsAndTheirHashCodesSurviveAnyOrder(@ForAll long seed) {
        try (BddManager bdds = open()) {
            bdds.bits().declare(BITS);
            List<Bdd> held = functions(bdds, seed);
            int hash = held.hashCode();
            List<BitSet> supports = held.stream().map(Bdd::support).toList();
            Random random = new Random(seed);
            shuffle(bdds, random);
            shuffle(bdds, random);
            assertThat(held).isEqualTo(functions(bdds, seed));
            assertThat(functions(bdds, seed).hashCode()).isEqualTo(hash);
            assertThat(held).map(Bdd::support).isEqualTo(supports);

            int added = 2 * bdds.bits().declare(1);
            assertThat(bdds.variable(added).toNext()).isEqualTo(bdds.variable(added + 1));

            assertThat(held).isEqualTo(functions(bdds, seed));
        }
    }

    @Property(tries = 100, seed = "2")
    void aSiftedForestHasTheNodesThatTheLibraryNeedsInItsOrder(@ForAll long seed) {
        try (BddManager bdds = open()) {
            bdds.bits().declare(BITS);
            bdds.bits().group(2, 5);
            List<Bdd> held = functions(bdds, seed);
            int[] before = held.stream().mapToInt(Bdd::handle).toArray();
            Forest forest = new Forest(new NodeGraph(bdds.kernel(), before, level -> level), 2 * BITS);
            assertThat(forest.size()).isEqualTo(bdds.kernel().nodeCount(before));
            int size = forest.size();
            Blocks blocks = new Blocks(forest, bdds.order());
            new Sifter(forest, blocks, 0, () -> false).sift(new Random(seed).nextInt(10_000));
            assertThat(forest.size()).isLessThanOrEqualTo(size);
            impose(bdds, blocks.places());
            assertThat(bdds.kernel()
                            .nodeCount(held.stream().mapToInt(Bdd::handle).toArray()))
                    .isEqualTo(forest.size());
        }
    }

    /** Bits {@code from..to} of two numbers are equal. With one number above the other, that takes 2^bits nodes. */
    private static Bdd equality(BddManager bdds, int width, int from, int to) {
        try (Scope scope = bdds.scope()) {
            Bdd equal = bdds.full();
            for (int bit = from; bit < to; bit++) {
                equal = equal.and(bdds.variable(2 * bit).iff(bdds.variable(2 * (width + bit))));
                scope.keepOnly(equal);
            }
            return scope.export(equal);
        }
    }

    private static void assertIsSmallEquality(Bdd equal, int width) {
        assertThat(equal.count(equal.support())).isEqualTo(BigInteger.TWO.pow(width));
        assertThat(equal).isEqualTo(equality(equal.manager(), width, 0, width));
        assertThat(equal.nodeCount()).isLessThan(300_000);
    }

    @Example
    void growthOverManyOperationsIsAnswered() {
        try (BddManager bdds = open()) {
            bdds.bits().declare(2 * 40);
            assertIsSmallEquality(equality(bdds, 40, 0, 40), 40);
        }
    }

    @Example
    void growthWithinOneOperationIsAnswered() {
        try (BddManager bdds = open()) {
            bdds.bits().declare(2 * 26);
            Bdd first = equality(bdds, 26, 0, 13);
            Bdd second = equality(bdds, 26, 13, 26);
            assertThat(bdds.level(2 * 26)).isEqualTo(2 * 26);
            assertIsSmallEquality(first.and(second), 26);
        }
    }

    @Example
    void aLimitStopsAnOperationAndLeavesTheRestWhole() {
        try (BddManager bdds = open()) {
            bdds.bits().declare(2 * 26);
            Bdd first = equality(bdds, 26, 0, 13);
            Bdd second = equality(bdds, 26, 13, 26);
            Work work = bdds.work();
            long before = work.done();
            Supplier<Optional<Bdd>> both = () -> Optional.of(first.and(second));
            assertThat(work.budget(50_000).runAbortable(both)).isEmpty();
            assertThat(work.budget(50_000).part(1L << 40).runAbortable(both)).isEmpty();
            assertThat(work.done() - before).isLessThan(2_000_000);
            assertThat(work.budget(1L << 40)
                            .runAbortable(() -> Optional.of(work.budget(10).runAbortable(both))))
                    .contains(Optional.empty());
            assertThat(work.budget(1_000_000).runAbortable(() -> Optional.of(equality(bdds, 26, 0, 13))))
                    .contains(first);
        }
    }

    /** Goes from the best order for an equality to the worst. */
    private static boolean fitsWorstOrder(long bytes) {
        int width = 12;
        try (BddManager bdds = open(bytes)) {
            bdds.bits().declare(2 * width);
            impose(
                    bdds,
                    IntStream.range(0, 2 * width)
                            .map(place -> place / 2 + place % 2 * width)
                            .toArray());
            Bdd equal = equality(bdds, width, 0, width);
            try {
                impose(
                        bdds,
                        IntStream.range(0, 2 * width)
                                .map(place -> place % width * 2 + place / width)
                                .toArray());
            } catch (LimitReached e) {
                return false;
            }
            assertThat(equal.count(equal.support())).isEqualTo(BigInteger.TWO.pow(width));
            assertThat(equal.nodeCount()).isGreaterThan(1 << width);
            return true;
        }
    }

    @Example
    void aTableThatFillsMeanwhileIsALimit() {
        assertThat(new Random(1).longs(30, 400_000, 4_000_000).mapToObj(ReorderingTest::fitsWorstOrder))
                .contains(false, true);
    }

    @Property(tries = 200, seed = "3")
    void noVerdictDependsOnTheOrder(@ForAll long seed, @ForAll boolean informed) {
        Random random = new Random(seed);
        Table table = new Table(random, 7, 2, true);
        Formula formula = new Formulas(random).state(1, 2);
        Settings settings = settings(informed ? Semantics.PERFECT_INFORMATION : Semantics.MEMORYLESS, false);
        List<Verdict> verdicts = new ArrayList<>();
        with(table, steady -> verdicts.add(steady.check(formula, settings).verdict()));
        try (BddManager bdds = open()) {
            Checker checker = new Checker(bdds, table.factored());
            shuffle(bdds, random);
            assertThat(verdicts)
                    .containsExactly(checker.check(formula, settings).verdict());
        }
    }
}
