package org.blindfold.internal.work;

import java.util.function.Supplier;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Named;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.tuning.Tuning;

/** What every part of one engine shares: the tuning that steers it, the count of its work, and its statistics. */
public final class Context {
    private final Tuning tuning;
    private final Work work = new Work();
    private final Statistics statistics = new Statistics(work);

    public Context(Tuning tuning) {
        this.tuning = tuning;
    }

    public Tuning tuning() {
        return tuning;
    }

    public Work work() {
        return work;
    }

    public Statistics statistics() {
        return statistics;
    }

    /** A threshold as a whole number. */
    public long value(Threshold threshold) {
        return (long) Math.min((double) Work.UNLIMITED, tuning.value(threshold));
    }

    /** A budget of its own with as much work as {@code threshold} says. */
    public Budget budget(Threshold threshold) {
        return work.budget(value(threshold));
    }

    public boolean allows(Named techniqueOrHeuristic) {
        return tuning.allows(techniqueOrHeuristic);
    }

    /** For the last condition before a heuristic takes effect: whether it may, in which case that is noted. */
    public boolean fires(Heuristic heuristic) {
        if (allows(heuristic)) {
            note(heuristic);
        }
        return allows(heuristic);
    }

    /** Notes that a heuristic has taken effect. */
    public void note(Heuristic heuristic) {
        statistics.fired(heuristic);
    }

    /** Runs a task on the account of {@code activity}. */
    public <T> T measure(Named activity, Supplier<T> task) {
        statistics.open(activity);
        try {
            return task.get();
        } finally {
            statistics.close();
        }
    }
}
