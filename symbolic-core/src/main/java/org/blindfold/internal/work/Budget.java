package org.blindfold.internal.work;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An amount of {@link Work} that tasks may use. Budgets nest in one way: a {@link #part} draws on the budget that it is
 * a part of. While a task runs, its own budget pays, and that of any task around it rests. Work outside every task, such
 * as a fixpoint under perfect information, is not limited.
 */
public final class Budget {
    private final Work work;
    private final @Nullable Budget whole;
    private final long units;
    private long used;

    Budget(Work work, @Nullable Budget whole, long units) {
        this.work = work;
        this.whole = whole;
        this.units = Math.min(units, Work.UNLIMITED);
    }

    public Budget part(long most) {
        return new Budget(work, this, most);
    }

    /** A part with half of what is left, so that the caller keeps the rest. */
    public Budget half() {
        return part(left() / 2);
    }

    public long used() {
        work.settle();
        return used;
    }

    public long left() {
        return Math.min(units - used(), whole == null ? Work.UNLIMITED : whole.left());
    }

    public boolean isSpent() {
        return left() <= 0;
    }

    /** Runs a task until it ends, or finds this budget spent at a checkpoint; then the result is empty. */
    public <T> Optional<T> run(Supplier<Optional<T>> task) {
        return work.run(this, false, task);
    }

    /** As {@link #run}, for a task that changes nothing that outlasts it, and so may be stopped inside any operation. */
    public <T> Optional<T> runAbortable(Supplier<Optional<T>> task) {
        return work.run(this, true, task);
    }

    void use(long amount) {
        for (Budget budget = this; budget != null; budget = budget.whole) {
            budget.used += amount;
        }
    }
}
