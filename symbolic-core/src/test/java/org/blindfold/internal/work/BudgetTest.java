package org.blindfold.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.tuning.Tuning;

/** Budgets nest, rest and run out as their comments say. */
class BudgetTest extends OnBackend {
    private final Work work = new Work();

    private Optional<Boolean> spend(long units) {
        work.charge(units);
        return Optional.of(true);
    }

    @Example
    void aPartDrawsOnItsWholeAndEndsWithIt() {
        Budget whole = work.budget(100);
        assertThat(whole.part(50).run(() -> spend(30))).isPresent();
        assertThat(whole.half().left()).isEqualTo(35);
        assertThat(whole.part(1_000).run(() -> spend(80))).isEmpty();
        assertThat(whole.isSpent()).isTrue();
        assertThat(whole.run(() -> Optional.of(true))).isEmpty();
    }

    @Example
    void aBudgetRestsWhileAnotherPays() {
        Budget outer = work.budget(10);
        assertThat(outer.run(() -> {
                    assertThat(work.unlimited(() -> spend(500))).isPresent();
                    assertThat(work.budget(20).run(() -> spend(30))).isEmpty();
                    return spend(5);
                }))
                .isPresent();
        assertThat(outer.used()).isEqualTo(5);
        assertThat(work.done()).isEqualTo(535);
    }

    @Example
    void imagesThatMakeNoNodeAreNoticed() {
        with(Table.ofSize(new Random(1), 12, 2), checker -> {
            Game game = checker.game();
            assertThat(game.work().budget(10_000).run(() -> {
                        return Optional.of(IntStream.range(0, 10_000)
                                .mapToObj(again -> game.arena().post(game.states()))
                                .toList());
                    }))
                    .isEmpty();
        });
    }

    @Example
    void allowancesFollowTheEffortAndSwitchPointsDoNot() {
        Tuning more = Tuning.DEFAULT.withEffort(10);
        assertThat(Threshold.values())
                .allMatch(threshold ->
                        more.value(threshold) == Tuning.DEFAULT.value(threshold) * (threshold.isAllowance() ? 10 : 1));
        assertThat(List.of(Threshold.MOST_CLAUSES, Threshold.MOST_MEMORY_STATES, Threshold.DEDUCTION_WORK))
                .allMatch(Threshold::isAllowance);
    }
}
