package org.blindfold.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.game.Effort;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.reason.Technique;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Search;

/** No search starves another. */
class TurnsTest extends OnBackend {
    /** Needs a number of steps that each cost the same. */
    private static final class Worker implements Search {
        private final Effort effort;
        private final long cost;
        private final double share;
        private long left;

        Worker(Effort effort, long steps, long cost, double share) {
            this.effort = effort;
            this.left = steps;
            this.cost = cost;
            this.share = share;
        }

        @Override
        public Technique technique() {
            return Technique.CLOCK;
        }

        @Override
        public double share() {
            return share;
        }

        @Override
        public Optional<Finding> step() {
            for (long unit = 0; unit < cost; unit += 10) {
                effort.charge(10);
            }
            return --left == 0 ? Optional.of(new Finding.Loss(Reason.Plain.NO_PATH_WINS)) : Optional.empty();
        }
    }

    @Property(tries = 50, seed = "22")
    void aSearchFinishesWithinAFactorOfWhatItsShareImplies(@ForAll long seed) {
        Random random = new Random(seed);
        with(new Table(random, 2, 1, false), checker -> {
            Effort effort = checker.game().effort();
            long cost = 10L << random.nextInt(12);
            long steps = 1 + 100_000 / cost;
            List<Search> searches = new ArrayList<>(List.of(
                    new Worker(effort, Long.MAX_VALUE, 10, 2),
                    new Worker(effort, 1, Long.MAX_VALUE, 1),
                    new Worker(effort, steps, cost, 1)));
            Collections.shuffle(searches, random);
            assertThat(new Turns(checker.game(), searches, technique -> {}).run(Effort.UNLIMITED, Finding::reason))
                    .isPresent();
            // A quarter of the effort is its share; steps that are cut short and turns that overshoot triple that at
            // most.
            assertThat(effort.used()).isBetween(steps * cost, 12 * steps * cost);
        });
    }
}
