package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.work.Budget;
import org.blindfold.internal.work.Phase;

/** Merges the parts of a relation into few, as far as the result stays small (Ranjan and others, 1995). */
public final class Clusters {

    private static final long WORK_PER_NODE = 5;

    /** Attempts that fail may also cost one in so many parts of all the work done before. */
    private static final long SHARE_FOR_WASTE = 3;

    private final BddManager bdds;
    private final BitSet hidden;
    private final long limit;
    private final long small;

    /** How many parts mention each hidden variable. */
    private final int[] uses;

    private long wasteLeft;

    private Clusters(BddManager bdds, BitSet hidden, long limit) {
        this.bdds = bdds;
        this.hidden = hidden;
        this.limit = limit;
        uses = new int[hidden.length()];
        small = bdds.context().value(Threshold.SMALL_CLUSTER_NODES);
        wasteLeft =
                bdds.context().value(Threshold.FAILED_MERGE_WORK) + bdds.work().onDiagrams() / SHARE_FOR_WASTE;
    }

    /**
     * Merges neighbours in the variable order, pairwise and round after round, up to {@code limit} nodes each. A {@code
     * hidden} variable is quantified as soon as only one part mentions it.
     */
    static List<Part> merge(BddManager bdds, List<Part> parts, BitSet hidden, long limit) {
        return bdds.context().allows(Heuristic.CLUSTERING)
                ? bdds.context().measure(Phase.RELATION, () -> new Clusters(bdds, hidden, limit).merge(parts))
                : parts;
    }

    /** Some relations as fewer that mean the same together, for {@link Arena#extend}. */
    public static List<Bdd> merged(BddManager bdds, List<Bdd> relations) {
        long limit = bdds.context().value(Threshold.FITTED_CLUSTER_NODES);
        return merge(bdds, relations.stream().map(Part::new).toList(), new BitSet(), limit).stream()
                .map(Part::relation)
                .toList();
    }

    private List<Part> merge(List<Part> parts) {
        try (Scope scope = bdds.scope()) {
            parts.forEach(part -> count(part, 1));
            List<Part> current = new ArrayList<>();
            parts.forEach(part -> current.add(hideOwn(part)));
            current.removeIf(part -> part.relation().isFull());
            IdentityHashMap<Part, Integer> depth = new IdentityHashMap<>();
            current.forEach(part -> depth.put(
                    part, part.support().stream().map(bdds::level).max().orElse(0)));
            current.sort(Comparator.comparing(depth::get));
            while (round(current)) {
                scope.keepOnly(current.stream().map(Part::relation).toArray(Bdd[]::new));
            }
            current.forEach(part -> scope.export(part.relation()));
            return current;
        }
    }

    private Part hideOwn(Part part) {
        count(part, -1);
        Bdd cube = unused(part.support());
        Part result = cube.isFull() ? part : new Part(part.relation().exists(cube));
        count(result, 1);
        return result;
    }

    /** Whether any parts were merged. */
    private boolean round(List<Part> parts) {
        int kept = 0;
        int i = 0;
        while (i < parts.size()) {
            Part part = parts.get(i++);
            if (i < parts.size()) {
                Optional<Part> both = both(part, parts.get(i), parts.size() == 2);
                if (both.isPresent()) {
                    part = both.get();
                    i++;
                }
            }
            parts.set(kept++, part);
        }
        parts.subList(kept, i).clear();
        return kept < i;
    }

    private Optional<Part> both(Part left, Part right, boolean last) {
        long sum = (long) left.relation().nodeCount() + right.relation().nodeCount();
        // The last merge is worth more: it rids every image of the hidden variables.
        long most = last && !hidden.isEmpty()
                ? bdds.context().value(Threshold.CLUSTER_GROWTH) * limit
                : Math.min(limit, Math.max(small, bdds.context().value(Threshold.CLUSTER_GROWTH) * sum));
        if (sum > limit) {
            return Optional.empty();
        }
        count(left, -1);
        count(right, -1);
        Bdd cube = unused(left.support());
        long work = Math.min(cube.isFull() ? most : WORK_PER_NODE * most, Math.max(wasteLeft, WORK_PER_NODE * small));
        Budget budget = bdds.work().budget(work);
        Optional<Part> both = left.refused(right, work)
                ? Optional.empty()
                : budget.runAbortable(() -> Optional.of(left.relation().andExists(right.relation(), cube)))
                        .filter(relation -> relation.nodeCount() <= most)
                        .map(Part::new);
        if (both.isEmpty()) {
            left.refuse(right, work);
            wasteLeft -= budget.used();
        } else {
            bdds.context().note(Heuristic.CLUSTERING);
        }
        both.map(List::of).orElse(List.of(left, right)).forEach(part -> count(part, 1));
        return both;
    }

    private void count(Part part, int change) {
        forEachHidden(part.support(), variable -> uses[variable] += change);
    }

    /** The cube of the hidden ones among {@code variables} that no counted part mentions. */
    private Bdd unused(BitSet variables) {
        BitSet unused = new BitSet();
        forEachHidden(variables, variable -> unused.set(variable, uses[variable] == 0));
        return bdds.cube(unused);
    }

    private void forEachHidden(BitSet variables, IntConsumer action) {
        for (int v = variables.nextSetBit(0); v >= 0 && v < uses.length; v = variables.nextSetBit(v + 1)) {
            if (hidden.get(v)) {
                action.accept(v);
            }
        }
    }
}
