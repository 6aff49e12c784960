package org.blindfold.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.knowledge.KnowledgeBound;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.stationary.ClockBound;
import org.blindfold.internal.stationary.FiniteMemoryBound;
import org.blindfold.internal.stationary.GreedyBound;
import org.blindfold.internal.stationary.MemorylessBound;
import org.blindfold.internal.synthesis.HorizonBound;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Oracle;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.testing.UnfoldingOracle;
import org.blindfold.internal.uniform.Bound;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.SolvedGame;

/** Each bound on its own, against the exact truth of games with a finite horizon and against the other bounds. */
class BoundsTest extends OnBackend {
    private static final int HORIZON = 3;

    private static List<Bound> bounds(SolvedGame solved) {
        return List.of(
                new KnowledgeBound(solved),
                new HorizonBound(solved),
                new GreedyBound(solved, false),
                new GreedyBound(solved, true),
                new ClockBound(solved),
                new MemorylessBound(solved, false),
                new FiniteMemoryBound(solved, 1, 2),
                new FiniteMemoryBound(solved, HORIZON, 1));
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
            SolvedGame solved = SolvedGame.of(new ParityGame(game, members, objective));
            Bdd from = game.bdds()
                    .any(starts.stream().map(start -> state(game, start)).toList());
            boolean winnable =
                    solved.solution().winning().contains(solved.parity().start(from));
            test.accept(
                    !winnable
                            ? List.of()
                            : bounds(solved).stream()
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
}
