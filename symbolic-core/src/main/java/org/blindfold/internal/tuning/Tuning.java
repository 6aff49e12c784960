package org.blindfold.internal.tuning;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Everything that steers the engine. It decides how fast an answer comes and whether one comes within the effort, but
 * never what the answer is. A tuning is immutable; each {@code with} method returns a copy.
 */
public final class Tuning {
    /** Every technique and heuristic, with the default thresholds and effort. */
    public static final Tuning DEFAULT = new Tuning(Set.of(), Map.of(), 1);

    /**
     * For checking a result: images are taken on the plain relation, the conjunction of all protocols and updates, and on no
     * form that was fitted to the reachable states, their layers or their turns.
     */
    public static final Tuning PLAIN = DEFAULT.without(List.of(
            Heuristic.LARGER_CLUSTERS,
            Heuristic.MONOLITHIC_RELATION,
            Heuristic.GUIDED_IMAGES,
            Heuristic.LAYERS,
            Heuristic.TURN_BASED));

    private final Set<Named> leftOut;
    private final Map<Threshold, Double> changed;
    private final double effort;

    private Tuning(Set<Named> leftOut, Map<Threshold, Double> changed, double effort) {
        this.leftOut = leftOut;
        this.changed = changed;
        this.effort = effort;
    }

    /** Leaves out some techniques and heuristics. */
    public Tuning without(Collection<? extends Named> more) {
        Set<Named> all = new HashSet<>(leftOut);
        all.addAll(more);
        return new Tuning(all, changed, effort);
    }

    /** Sets some thresholds to a value that is not negative. */
    public Tuning with(Collection<Threshold> thresholds, double value) {
        Map<Threshold, Double> all = new HashMap<>(changed);
        thresholds.forEach(threshold -> all.put(threshold, value));
        return new Tuning(leftOut, all, effort);
    }

    /** Sets the work that searches may do, as a multiple of the default. */
    public Tuning withEffort(double factor) {
        if (!(factor > 0) || Double.isInfinite(factor)) {
            throw new IllegalArgumentException("the effort must be a positive number");
        }
        return new Tuning(leftOut, changed, factor);
    }

    public double effort() {
        return effort;
    }

    public boolean allows(Named techniqueOrHeuristic) {
        return !leftOut.contains(techniqueOrHeuristic);
    }

    /** More effort raises every allowance, so that none of them keeps a search from an answer for ever. */
    public double value(Threshold threshold) {
        double value = changed.getOrDefault(threshold, threshold.standard());
        return threshold.isAllowance() ? value * Math.max(1, effort) : value;
    }
}
