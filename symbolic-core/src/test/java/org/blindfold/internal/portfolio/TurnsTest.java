package org.blindfold.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;
import org.blindfold.internal.work.Budget;
import org.blindfold.internal.work.Work;

/** No search starves another. */
class TurnsTest extends OnBackend {
    /** Needs a number of steps that each cost the same. */
    private static final class Worker extends Search {

        private final long cost;

        private long left;

        Worker(SolvedGame solved, long steps, long cost, double share) {
            super(Technique.CLOCK, share, solved, solved.game().initial());
            this.left = steps;
            this.cost = cost;
        }

        @Override
        public Optional<Finding> step() {
            for (long unit = 0; unit < cost; unit += 500) {
                game.work().charge(500);
            }
            return --left == 0 ? Optional.of(new Finding.Loss(Reason.Plain.NO_PATH_WINS)) : Optional.empty();
        }
    }

    @Property(tries = 50, seed = "22")
    void aSearchFinishesWithinAFactorOfWhatItsShareImplies(@ForAll long seed) {
        Random random = new Random(seed);
        with(new Table(random, 2, 1, false), checker -> {
            Game game = checker.game();
            SolvedGame solved =
                    SolvedGame.of(new ParityGame(game, List.of(), new Objective(Ltl.leaf(0), List.of(game.states()))));
            Budget budget = game.work().budget(Work.UNLIMITED);
            long cost = 500L << random.nextInt(12);
            long steps = 1 + 5_000_000 / cost;
            List<Search> searches = new ArrayList<>(List.of(
                    new Worker(solved, Long.MAX_VALUE, 500, 2),
                    new Worker(solved, 1, Long.MAX_VALUE, 1),
                    new Worker(solved, steps, cost, 1)));
            Collections.shuffle(searches, random);
            assertThat(new Turns(checker.game(), budget, searches, technique -> {})
                            .run(Work.UNLIMITED, Finding::reason))
                    .isPresent();
            // A quarter of the effort is its share; steps that are cut short and turns that overshoot triple that at
            // most.
            assertThat(budget.used()).isBetween(steps * cost, 12 * steps * cost);
        });
    }
}
