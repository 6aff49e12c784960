package org.blindfold.internal.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.solve.ParitySolver;
import org.blindfold.internal.testing.Objectives;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.testing.Tunings;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Tuning;

/** Games that are played in turns, or that never return, against solving them as any other game. */
class ShapesTest extends OnBackend {
    private static final int GAMES = 150;
    private static final List<List<Integer>> COALITIONS = List.of(List.of(0), List.of(0, 1), List.of(0, 1, 2));

    /** Runs {@code test} on random games, and counts those for which it says that the shape was found. */
    private static int found(Tuning tuning, BiConsumer<Table, Random> shape, BiPredicate<Table, Game> test) {
        int found = 0;
        for (int seed = 0; seed < GAMES; seed++) {
            Random random = new Random(seed * 7919L);
            Table table = new Table(random, 12, 0, true);
            table.fairness.clear();
            shape.accept(table, random);
            try (BddManager bdds = open(tuning)) {
                found += test.test(table, new Checker(bdds, table.factored()).game()) ? 1 : 0;
            }
        }
        return found;
    }

    /** The states with an enabled choice of the members whose every outcome is in {@code target}. */
    private static Set<Integer> forced(Table table, List<Integer> members, Set<Integer> target) {
        int own = members.stream().mapToInt(agent -> 1 << agent).sum();
        return table.states(state ->
                table.joints(state).stream().collect(Collectors.groupingBy(joint -> joint & own)).values().stream()
                        .anyMatch(joints -> joints.stream()
                                .allMatch(joint -> target.containsAll(
                                        table.successors.get(state).get(joint)))));
    }

    private static void assertAttractors(Table table, Game game) {
        for (List<Integer> members : COALITIONS) {
            Arena arena = game.arena(members);
            Set<Integer> expected = new HashSet<>(table.labels.get("p"));
            expected.retainAll(table.labels.get("q"));
            Bdd won = factoredStates(game, expected);
            assertThat(arena.controllable(won, game.states()))
                    .isEqualTo(factoredStates(game, forced(table, members, expected)));
            for (int round = 0; round < table.size; round++) {
                expected.addAll(forced(table, members, expected));
            }
            assertThat(arena.attractor().forPlayer(won, game.states())).isEqualTo(factoredStates(game, expected));
        }
    }

    /** A strategy's plain steps know nothing of turns, and the plain fixpoint nothing of layers. */
    private static void assertParityGames(Table table, Game game) {
        Objectives objectives = new Objectives(new Random(table.labels.hashCode()), 4);
        Objective objective = new Objective(
                objectives.any(2),
                Stream.of("p", "q", "f", "g").map(game::label).toList());
        ParityGame parity = new ParityGame(game, List.of(0, 1), objective);
        Arena plain = parity.arena();
        Bdd exits = parity.automaton().won().and(game.states());
        Bdd contested = game.states().minus(exits).minus(parity.automaton().lost());
        Bdd expected = new ParitySolver(
                        FixpointOrder.BREADTH_FIRST,
                        parity.automaton().priorities(),
                        0,
                        (target, candidates) -> plain.controllableBy(target, plain.legalMoves(), candidates))
                .winning(contested, exits);
        assertThat(parity.solve().winning()).isEqualTo(expected.or(exits));
    }

    private static BiPredicate<Table, Game> solvedRightly(Heuristic... expected) {
        return (table, game) -> {
            assertAttractors(table, game);
            assertParityGames(table, game);
            return game.context().statistics().adaptations().containsAll(List.of(expected));
        };
    }

    @Example
    void turnsAreFoundAndUsedRightly() {
        assertThat(found(Tuning.DEFAULT, Table::takeTurns, solvedRightly(Heuristic.TURN_BASED)))
                .isGreaterThan(GAMES * 9 / 10);
    }

    @Example
    void layersAreFoundAndUsedRightly() {
        assertThat(found(Tuning.DEFAULT, Table::moveOnwards, solvedRightly(Heuristic.LAYERS)))
                .isGreaterThan(GAMES / 10);
    }

    @Example
    void aCounterIsFoundAndUsedRightlyEvenIfItWasJudgedTooEarly() {
        Tuning tuning = Tunings.EAGER.without(List.of(Heuristic.LAYERS));
        assertThat(found(tuning, Table::moveOnwards, solvedRightly(Heuristic.COUNTER_SWEEP)))
                .isGreaterThan(GAMES / 10);
        assertThat(found(tuning, (table, random) -> {}, solvedRightly(Heuristic.COUNTER_SWEEP)))
                .isGreaterThan(GAMES / 10);
    }

    @Example
    void aGameMayHaveBothShapes() {
        BiConsumer<Table, Random> both = (table, random) -> {
            table.takeTurns(random);
            table.moveOnwards(random);
        };
        assertThat(found(Tuning.DEFAULT, both, solvedRightly(Heuristic.LAYERS, Heuristic.TURN_BASED)))
                .isGreaterThan(GAMES / 10);
    }

    @Example
    void thePlainTuningAdaptsNothingInTheRelation() {
        assertThat(found(Tuning.PLAIN, Table::takeTurns, (table, game) -> {
                    assertAttractors(table, game);
                    return !Set.of(
                                    Heuristic.CLUSTERING,
                                    Heuristic.HUBS,
                                    Heuristic.VALUE_NODES,
                                    Heuristic.SELECTORS,
                                    Heuristic.CASE_TREES)
                            .containsAll(game.context().statistics().adaptations());
                }))
                .isZero();
    }
}
