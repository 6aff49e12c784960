package org.blindfold.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import net.jqwik.api.Example;
import org.blindfold.internal.deduction.BeliefBound;
import org.blindfold.internal.deduction.Deductions;
import org.blindfold.internal.stationary.MemorylessBound;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.work.Work;

/** The bounds that keep knowledge in variables, each alone. */
class DeductionBoundsTest extends BoundsCheck {
    @Example
    void beliefsWinOnlyWhatIsWon() {
        assertThat(check(200, games(ONE), BeliefBound::new, BRIEF).withVariables)
                .isPositive();
        assertThat(check(300, BoundsCheck::buchiCase, BeliefBound::new, BRIEF).withVariables)
                .isPositive();
        Consumer<Table> same = table -> {
            table.share(0, 1);
            table.share(1, 0);
        };
        assertThat(check(200, games(TWO, same), BeliefBound::new, BRIEF).withVariables)
                .isPositive();
    }

    @Example
    void deducedVariablesAreAlwaysRight() {
        Question.Bound bound = (solved, starts) -> new Deductions(
                        solved, starts, solved.game().work().budget(Work.UNLIMITED))
                .search(wider -> new MemorylessBound(wider, starts, false));
        assertThat(check(400, games(TWO), bound, BRIEF).withVariables).isPositive();
    }
}
