package org.blindfold.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.automata.ParityAutomaton;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Settings.Semantics;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.solve.Violations;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Table;

/** Objectives that are first tried by stand-ins, against trying every strategy without memory. */
class LargeObjectivesTest extends OnBackend {
    private static final int PAIRS = 5;
    private static final int SIZE = 2 * PAIRS;
    private static final int OBSERVATIONS = 4;

    /** Agent a either steps round a ring or jumps, and sometimes b can divert it. Each state has its own atom. */
    private static Table table(Random random) {
        Table table = Table.ofSize(random, SIZE, OBSERVATIONS);
        table.enabled.replaceAll(
                own -> own.stream().map(actions -> List.of(0, 1)).toList());
        for (int state = 0; state < SIZE; state++) {
            int stepping = random.nextInt(2);
            int following = (state + 1) % SIZE;
            int jump = random.nextInt(SIZE);
            int diverted = random.nextBoolean() ? jump : random.nextInt(SIZE);
            table.successors.set(
                    state,
                    IntStream.range(0, Table.JOINT_ACTIONS)
                            .mapToObj(joint ->
                                    Set.of(joint % 2 == stepping ? following : joint / 2 % 2 == 0 ? jump : diverted))
                            .toList());
            table.labels.put("at" + state, Set.of(state));
        }
        return table;
    }

    private static Formula recurs(int state) {
        return Formula.temporal(
                Formula.TemporalOperator.G,
                Formula.temporal(Formula.TemporalOperator.F, new Formula.Atom("at" + state)));
    }

    private static boolean someStrategyWins(Game game, Table table, Objective objective) {
        return IntStream.range(0, 1 << OBSERVATIONS).anyMatch(strategy -> {
            List<Bdd> moves = new ArrayList<>();
            for (int s = 0; s < SIZE; s++) {
                moves.add(state(game, s).and(game.action(0).is(strategy >> table.observation[0][s] & 1)));
            }
            List<Bdd> rule = List.of(game.bdds().any(moves));
            return new Violations(game, game.arena(List.of(0)).extend(List.of(), rule), objective, game.initial())
                    .starts()
                    .isEmpty();
        });
    }

    @Property(tries = 30, seed = "50")
    void streettAndRabinObjectivesGetTheRightVerdict(@ForAll long seed, @ForAll boolean rabin) {
        Random random = new Random(seed);
        Table table = table(random);
        Formula streett = new Formula.Connected(
                Formula.Connective.AND,
                IntStream.range(0, PAIRS)
                        .mapToObj(i -> Formula.or(new Formula.Not(recurs(i)), recurs(PAIRS + i)))
                        .toList());
        Formula path = rabin ? new Formula.Not(streett) : streett;
        Formula formula = new Formula.Strategic(List.of("a"), false, path);
        with(table, checker -> {
            Game game = checker.game();
            Objective objective = checker.evaluator(Settings.DEFAULT)
                    .goal(path, game.states(), Evaluator.Depth.BOUNDS)
                    .low();
            assertThat(ParityAutomaton.isLarge(game, objective)).isTrue();
            boolean wins = someStrategyWins(game, table, objective);
            assertThat(checker.check(formula, settings(Semantics.MEMORYLESS, false))
                            .verdict())
                    .isEqualTo(wins ? Verdict.TRUE : Verdict.FALSE);
            if (wins) {
                assertThat(checker.check(formula, Settings.DEFAULT).verdict()).isEqualTo(Verdict.TRUE);
            }
        });
    }
}
