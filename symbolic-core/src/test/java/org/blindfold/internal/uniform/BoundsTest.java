package org.blindfold.internal.uniform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.check.Evaluator;
import org.blindfold.internal.check.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Oracle;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.testing.UnfoldingOracle;

/** Each bound on its own, against the exact truth of games with a finite horizon and against the other bounds. */
class BoundsTest extends OnBackend {
    private static final int HORIZON = 3;

    private static List<Bound> bounds(Contest contest) {
        return List.of(
                new KnowledgeBound(contest),
                new HorizonBound(contest),
                new GreedyBound(contest, false),
                new GreedyBound(contest, true),
                new ClockBound(contest),
                new MemorylessBound(contest, false),
                new FiniteMemoryBound(contest, 1, 2),
                new FiniteMemoryBound(contest, HORIZON, 1));
    }

    /** What each bound says of the given starts, as a win or not; nothing if perfect information already loses. */
    private static void decide(
            Table table,
            List<Integer> members,
            Formula path,
            Set<Integer> starts,
            Consumer<List<Optional<Boolean>>> test) {
        with(table, checker -> {
            Game game = checker.game();
            Objective objective = checker.evaluator(Settings.DEFAULT)
                    .goal(path, game.states(), Evaluator.Depth.BOUNDS)
                    .low();
            Contest contest = Contest.of(new ParityGame(game, members, objective));
            Bdd from = game.bdds()
                    .any(starts.stream().map(start -> state(game, start)).toList());
            boolean winnable =
                    contest.solution().winning().contains(contest.parity().start(from));
            test.accept(
                    !winnable
                            ? List.of()
                            : bounds(contest).stream()
                                    .map(bound -> game.effort()
                                            .attempt(3000, () -> bound.decide(from))
                                            .map(finding -> finding instanceof Finding.Win))
                                    .toList());
        });
    }

    @Property(tries = 500, seed = "5")
    void noBoundContradictsTheUnfoldedGame(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 6, 2, true);
        List<Integer> members = random.nextBoolean() ? List.of(0) : List.of(0, 1);
        boolean subjective = random.nextBoolean();
        int horizon = subjective && members.size() > 1 ? HORIZON - 1 : HORIZON;
        Formula path = new Formulas(random).bounded(horizon);
        Set<Integer> starts = new Oracle(table, false, false).confusable(subjective ? members : List.of(), 0);
        boolean truth = new UnfoldingOracle(table, members, path, horizon).wins(starts);
        if (!truth && !table.fairness.isEmpty()) {
            return;
        }
        decide(table, members, path, starts, results -> {
            assertThat(results).doesNotContain(Optional.of(!truth));
            if (results.isEmpty()) {
                assertThat(truth).as("lost with perfect information").isFalse();
            } else if (members.size() == 1) {
                assertThat(results.get(0)).as("the knowledge-set game is exact").contains(truth);
            } else if (table.fairness.isEmpty()) {
                assertThat(results.get(1)).as("the horizon is reached").contains(truth);
            }
        });
    }

    @Property(tries = 300, seed = "6")
    void boundsNeverContradictEachOtherOnLiveness(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 6, 2, true);
        Formulas formulas = new Formulas(random);
        List<Integer> members = random.nextBoolean() ? List.of(0) : List.of(0, 1);
        Set<Integer> starts = new Oracle(table, false, false).confusable(random.nextBoolean() ? members : List.of(), 0);
        decide(
                table,
                members,
                formulas.path(2, formulas::literal),
                starts,
                results -> assertThat(results.stream().flatMap(Optional::stream).distinct())
                        .hasSizeLessThan(2));
    }

    @Property(tries = 150, seed = "7")
    void withPerfectSightTheKnowledgeGameIsTheGameItself(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 6, 0, true);
        Formulas formulas = new Formulas(random);
        decide(
                table,
                List.of(0, 1),
                formulas.path(2, formulas::literal),
                new Oracle(table, true, false).confusable(List.of(), 0),
                results -> assertThat(results.stream().limit(1)).isSubsetOf(List.of(Optional.of(true))));
    }

    @Property(tries = 300, seed = "8")
    void zielonkaAgreesWithTryingEveryStrategy(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(6);
        int[][] successors = IntStream.range(0, size)
                .mapToObj(v -> random.ints(2, 0, size).toArray())
                .toArray(int[][]::new);
        int[] priority = random.ints(size, 0, 5).toArray();
        int owners = random.nextInt(1 << size);
        ExplicitParityGame game =
                new ExplicitParityGame(successors, BitSet.valueOf(new long[] {owners}), priority, work -> {});
        int found = IntStream.range(0, size)
                .map(v -> game.choice(v) == successors[v][0] ? 0 : 1 << v)
                .sum();
        IntPredicate wins = ours -> IntStream.range(0, 1 << size).allMatch(theirs -> {
            int choices = (ours & owners) | (theirs & ~owners);
            return IntStream.iterate(0, v -> successors[v][choices >> v & 1])
                                    .skip(size)
                                    .limit(size)
                                    .map(v -> priority[v])
                                    .min()
                                    .orElseThrow()
                            % 2
                    == 0;
        });
        assertThat(game.wins(0))
                .isEqualTo(IntStream.range(0, 1 << size).anyMatch(wins))
                .isEqualTo(wins.test(found));
    }
}
