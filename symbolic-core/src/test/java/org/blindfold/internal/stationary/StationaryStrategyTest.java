package org.blindfold.internal.stationary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.strategy.MachineExtraction;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Replay;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.tuning.Tuning;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.SolvedGame;

/** A strategy that is chosen for all winning positions at once, replayed explicitly from each state that it claims. */
class StationaryStrategyTest extends OnBackend {
    private static final List<Integer> MEMBERS = List.of(0, 1);

    /** Whether the choice at once was made. */
    private static boolean choosesAtOnce(BddManager bdds, Random random) {
        Table table = new Table(random, 9, random.nextBoolean() ? 0 : 6, true);
        Formulas formulas = new Formulas(random);
        Formula path = formulas.path(2, formulas::literal);
        Checker checker = new Checker(bdds, table.factored());
        Game game = checker.game();
        Objective objective = checker.evaluator(Settings.DEFAULT)
                .goal(path, game.states(), Evaluator.Depth.BOUNDS)
                .low();
        SolvedGame solved = SolvedGame.of(new ParityGame(game, MEMBERS, objective));
        Bdd start = factoredStates(game, Set.of(0));
        if (start.isEmpty()
                || !solved.solution().winning().contains(solved.parity().start(start))) {
            return false;
        }
        List<Player> players = Player.withAutomaton(solved, game::view);
        StationaryStrategy atOnce = new StationaryStrategy(solved, players, start);
        Optional<Finding.Win> win = atOnce.win(new Reason.Won(Technique.PERFECT_INFORMATION));
        win.ifPresent(found -> {
            Set<Integer> claimed =
                    table.states(s -> factoredStates(game, Set.of(s)).intersects(found.states()));
            assertThat(claimed).contains(0);
            assertThat(new Replay(table, MEMBERS, path)
                            .wins(
                                    found.controllers().get().stream()
                                            .map(new MachineExtraction(game, false)::machine)
                                            .toList(),
                                    claimed))
                    .as(FormulaPrinter.print(path))
                    .isTrue();
        });
        return win.isPresent() && game.context().statistics().adaptations().contains(Heuristic.GLOBAL_CHOICE);
    }

    @Example
    void aChoiceForAllPositionsWinsWhatItClaims() {
        int more = 0;
        for (int seed = 0; seed < 600; seed++) {
            try (BddManager bdds = open(Tuning.DEFAULT.with(List.of(Threshold.WALK_WORK), 0))) {
                more += choosesAtOnce(bdds, new Random(seed * 7919L)) ? 1 : 0;
            }
        }
        assertThat(more).isGreaterThan(10);
    }
}
