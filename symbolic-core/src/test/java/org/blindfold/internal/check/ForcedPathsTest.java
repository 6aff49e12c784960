package org.blindfold.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Settings.Semantics;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.strategy.Extraction;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.KnowledgeOracle;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Oracle;
import org.blindfold.internal.testing.Replay;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.testing.Tunings;
import org.blindfold.internal.testing.UnfoldingOracle;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Named;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.tuning.Tuning;
import org.blindfold.internal.work.Account;
import org.blindfold.internal.work.Statistics;

/**
 * Whole formulas against the explicit oracles, under every semantics, with the thresholds at zero. Each test asserts that
 * the paths which it is for did run.
 */
class ForcedPathsTest extends OnBackend {
    private static final int SCALE = Integer.getInteger("blindfold.tries", 1);

    private static final Heuristic[] RELATION = {
        Heuristic.SIFTING,
        Heuristic.CLUSTERING,
        Heuristic.LARGER_CLUSTERS,
        Heuristic.MONOLITHIC_RELATION,
        Heuristic.GUIDED_IMAGES,
        Heuristic.LAYERS,
        Heuristic.COUNTER_SWEEP,
        Heuristic.TURN_BASED
    };

    private final Set<Heuristic> fired = EnumSet.noneOf(Heuristic.class);
    /** The activities during which another variable order was adopted. */
    private final Set<Named> reordered = new HashSet<>();

    /** Gives {@code test} random games of all shapes, each with a forced tuning. */
    private void onGames(int games, BiConsumer<Random, Tuning> test) {
        for (int seed = 0; seed < games * SCALE; seed++) {
            Tuning tuning = seed % 10 == 9 ? Tuning.DEFAULT.with(List.of(Threshold.values()), 0) : Tunings.forced(seed);
            test.accept(new Random(seed * 7919L), tuning);
        }
    }

    private static Table shaped(Random random, Table table) {
        if (random.nextInt(3) == 0) {
            table.takeTurns(random);
        }
        if (random.nextInt(3) == 0) {
            table.moveOnwards(random);
        }
        return table;
    }

    private void check(Table table, Tuning tuning, Consumer<Checker> test) {
        with(table.factored(), tuning, checker -> {
            test.accept(checker);
            Statistics statistics = checker.game().context().statistics();
            fired.addAll(statistics.adaptations());
            statistics.accounts().stream()
                    .flatMap(Account::all)
                    .filter(account -> account.parts().stream()
                            .anyMatch(part -> part.adaptations().containsKey(Heuristic.SIFTING)))
                    .forEach(account -> reordered.add(account.activity()));
        });
    }

    private void assertHoldsIn(Set<Integer> expected, Table table, Tuning tuning, Formula formula, Settings settings) {
        check(table, tuning, checker -> {
            Game game = checker.game();
            assertThat(game.states()).isEqualTo(factoredStates(game, new Oracle(table, true, false).states()));
            assertThat(checker.evaluator(settings).decide(formula, game.states()))
                    .as(FormulaPrinter.print(formula))
                    .isEqualTo(Truth.exactly(factoredStates(game, expected)));
        });
    }

    @Example
    void perfectInformation() {
        onGames(300, (random, tuning) -> {
            Table table = shaped(random, new Table(random, 5, 2, true));
            table.fairness.clear();
            Formula formula = new Formulas(random).state(2, 0);
            Set<Integer> expected = new Oracle(table, true, false).holds(formula);
            assertHoldsIn(expected, table, tuning, formula, settings(Semantics.PERFECT_INFORMATION, false));
        });
        assertThat(fired).contains(RELATION);
    }

    @Example
    void noMemory() {
        onGames(300, (random, tuning) -> {
            Table table = shaped(random, new Table(random, 5, 2, true));
            Formula formula = new Formulas(random).state(1, 2);
            boolean subjective = random.nextBoolean();
            Set<Integer> expected = new Oracle(table, false, subjective).holds(formula);
            assertHoldsIn(expected, table, tuning, formula, settings(Semantics.MEMORYLESS, subjective));
        });
        assertThat(fired).contains(RELATION).contains(Heuristic.LOCAL_MOVES);
    }

    @Example
    void perfectRecallWithinAHorizon() {
        onGames(150, (random, tuning) -> {
            Table table = new Table(random, 6, 2, true);
            table.fairness.clear();
            table.conceal(random, 2);
            Formula path = new Formulas(random).bounded(3);
            UnfoldingOracle oracle = new UnfoldingOracle(table, List.of(0, 1), path, 3);
            boolean truth = table.initial.stream().allMatch(state -> oracle.wins(Set.of(state)));
            check(
                    table,
                    tuning,
                    checker -> assertThat(
                                    checker.check(new Formula.Strategic(List.of("ab"), false, path), Settings.DEFAULT)
                                            .verdict())
                            .isEqualTo(truth ? Verdict.TRUE : Verdict.FALSE));
        });
    }

    @Example
    void perfectRecallWithLiveness() {
        Formula path = Formula.temporal(
                Formula.TemporalOperator.G, Formula.temporal(Formula.TemporalOperator.F, new Formula.Atom("p")));
        onGames(150, (random, tuning) -> {
            Table table = new Table(random, 10, 2, false);
            table.conceal(random, 1);
            Set<Integer> expected = table.states(state -> new KnowledgeOracle(table).wins(Set.of(state)));
            assertHoldsIn(expected, table, tuning, new Formula.Strategic(List.of("a"), false, path), Settings.DEFAULT);
        });
        assertThat(reordered).contains(Technique.KNOWLEDGE);
    }

    /** No oracle decides these. A win is replayed, and a loss held against all strategies without memory and some with. */
    @Example
    void perfectRecallWithFairnessAndAnyObjective() {
        Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
        onGames(200, (random, tuning) -> {
            List<Integer> members = random.nextBoolean() ? List.of(0) : List.of(0, 1);
            Table table = new Table(random, 6, 2, true);
            table.conceal(random, members.size());
            table.initial.retainAll(Set.of(0));
            table.fairness.add("g");
            Formulas formulas = new Formulas(random);
            Formula path = formulas.path(2, formulas::literal);
            Formula.Strategic formula = new Formula.Strategic(Table.AGENTS.subList(0, members.size()), false, path);
            Replay replay = new Replay(table, members, path);
            check(table, tuning.withEffort(0.02), checker -> {
                Settings settings = settings(Semantics.PERFECT_RECALL, false);
                Decision decision = checker.check(formula, settings);
                verdicts.merge(decision.verdict(), 1, Integer::sum);
                if (decision.verdict() == Verdict.TRUE) {
                    assertThat(new Extraction(checker.game(), settings).strategies(decision))
                            .allMatch(strategy -> replay.wins(strategy.controllers(), Set.of(0)));
                } else if (decision.verdict() == Verdict.FALSE) {
                    assertThat(new Oracle(table, false, false).holds(formula)).doesNotContain(0);
                    assertThat(IntStream.range(0, 6))
                            .noneMatch(any -> replay.wins(
                                    members.stream()
                                            .map(agent -> replay.random(agent, random))
                                            .toList(),
                                    Set.of(0)));
                }
            });
        });
        assertThat(List.of(verdicts.get(Verdict.TRUE), verdicts.get(Verdict.FALSE)))
                .allMatch(count -> count > 5 * verdicts.getOrDefault(Verdict.UNKNOWN, 2));
    }
}
