package org.blindfold.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Example;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.stationary.ClockBound;
import org.blindfold.internal.stationary.GreedyBound;
import org.blindfold.internal.stationary.MemorylessBound;
import org.blindfold.internal.stationary.SubmodelBound;
import org.blindfold.internal.synthesis.BoundedSynthesis;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.Oracle;
import org.blindfold.internal.testing.Table;

/** The constructions, and the searches without memory, each alone. */
class StationaryBoundsTest extends BoundsCheck {
    @Example
    void bothSearchesWithoutMemoryAgreeWithTryingEveryStrategy() {
        Function<Random, Case> cases = random -> {
            Table table = new Table(random, 5, 2, true);
            table.conceal(random, 2);
            Formulas formulas = new Formulas(random);
            boolean subjective = random.nextBoolean();
            Question question = Question.of(table, TWO, formulas.path(2, formulas::literal), subjective);
            Formula formula = new Formula.Strategic(List.of("a", "b"), false, question.path());
            return new Case(
                    question,
                    Optional.of(
                            new Oracle(table, false, subjective).holds(formula).contains(0)));
        };
        for (Question.Bound bound : List.<Question.Bound>of(
                (solved, starts) -> new BoundedSynthesis(solved, starts, true, 1),
                (solved, starts) -> new MemorylessBound(solved, starts, true))) {
            Tally tally = check(200, cases, bound, AMPLE);
            assertThat(List.of(tally.open, tally.withMemory)).containsOnly(0);
            assertThat(List.of(tally.wins, tally.losses)).doesNotContain(0);
        }
    }

    @Example
    void theConstructionsWinOnlyWhatIsWon() {
        for (Question.Bound bound : List.<Question.Bound>of(
                (solved, starts) -> new GreedyBound(solved, starts, false),
                (solved, starts) -> new GreedyBound(solved, starts, true),
                ClockBound::new,
                SubmodelBound::new)) {
            assertThat(check(200, games(TWO), bound, BRIEF).wins).isPositive();
        }
    }
}
