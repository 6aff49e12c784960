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

/** Merges the parts of a relation into few, as far as the result stays small. */
final class Clusters {
    /** Up to this size any merge pays. Beyond it, parts whose sizes multiply are better kept apart. */
    static final int SMALL_NODES = 2_500;

    private static final int MOST_GROWTH = 3;
    private static final long WORK_PER_NODE = 5;

    /** Attempts that fail may cost this together, and a share of all the work done before. */
    private static final long FIRST_WASTE = 60_000;

    private static final long SHARE_FOR_WASTE = 3;

    private final BddManager bdds;
    private final BitSet hidden;
    private final int limit;

    /** How many parts mention each hidden variable. */
    private final int[] uses;

    private long wasteLeft;

    private Clusters(BddManager bdds, BitSet hidden, int limit) {
        this.bdds = bdds;
        this.hidden = hidden;
        this.limit = limit;
        uses = new int[hidden.length()];
        wasteLeft = FIRST_WASTE + bdds.work() / SHARE_FOR_WASTE;
    }

    /**
     * Merges neighbours in the variable order, pairwise and round after round, up to {@code limit} nodes each. A {@code
     * hidden} variable is quantified as soon as only one part mentions it.
     */
    static List<Part> merge(BddManager bdds, List<Part> parts, BitSet hidden, int limit) {
        return new Clusters(bdds, hidden, limit).merge(parts);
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
        Part result = cube.isFull() ? part : Part.of(part.relation().exists(cube));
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
        int sum = left.relation().nodeCount() + right.relation().nodeCount();
        // The last merge is worth more: it rids every image of the hidden variables.
        int most = last && !hidden.isEmpty()
                ? MOST_GROWTH * limit
                : Math.min(limit, Math.max(SMALL_NODES, MOST_GROWTH * sum));
        if (sum > limit) {
            return Optional.empty();
        }
        count(left, -1);
        count(right, -1);
        Bdd cube = unused(left.support());
        long work =
                Math.min(cube.isFull() ? most : WORK_PER_NODE * most, Math.max(wasteLeft, WORK_PER_NODE * SMALL_NODES));
        long before = bdds.work();
        Optional<Part> both = left.refused(right, work)
                ? Optional.empty()
                : bdds.within(work, () -> left.relation().andExists(right.relation(), cube))
                        .filter(relation -> relation.nodeCount() <= most)
                        .map(Part::of);
        if (both.isEmpty()) {
            left.refuse(right, work);
            wasteLeft -= bdds.work() - before;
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
