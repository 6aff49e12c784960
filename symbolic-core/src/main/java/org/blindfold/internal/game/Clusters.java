package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;

/** Merges the parts of a relation into few, as far as the result stays small. */
final class Clusters {
    private Clusters() {}

    /** Merges neighbours in the variable order, pairwise and round after round, up to {@code limit} nodes each. */
    static List<Part> merge(BddManager bdds, List<Part> parts, int limit) {
        List<Part> current = new ArrayList<>(parts);
        current.removeIf(part -> part.relation().isFull());
        IdentityHashMap<Part, Integer> depth = new IdentityHashMap<>();
        current.forEach(part ->
                depth.put(part, part.support().stream().map(bdds::level).max().orElse(0)));
        current.sort(Comparator.comparing(depth::get));
        IdentityHashMap<Part, Part> refused = new IdentityHashMap<>();
        try (Scope scope = bdds.scope()) {
            for (int before = Integer.MAX_VALUE; current.size() < before; ) {
                before = current.size();
                current = round(current, limit, refused);
                scope.keepOnly(current.stream().map(Part::relation).toArray(Bdd[]::new));
            }
            current.forEach(part -> scope.export(part.relation()));
        }
        return current;
    }

    @SuppressWarnings("ReferenceEquality") // A refusal is remembered for these very parts.
    private static List<Part> round(List<Part> parts, int limit, IdentityHashMap<Part, Part> refused) {
        List<Part> merged = new ArrayList<>();
        int i = 0;
        while (i < parts.size()) {
            Part left = parts.get(i++);
            if (i < parts.size() && refused.get(left) != parts.get(i)) {
                Part right = parts.get(i);
                if (left.relation().nodeCount() + right.relation().nodeCount() <= limit) {
                    Bdd both = left.relation().and(right.relation());
                    if (both.nodeCount() <= limit) {
                        merged.add(Part.of(both));
                        i++;
                        continue;
                    }
                }
                refused.put(left, right);
            }
            merged.add(left);
        }
        return merged;
    }

    /** Quantifies, once and for all, each of {@code variables} that only one part mentions. */
    static List<Part> hide(BddManager bdds, List<Part> parts, BitSet variables) {
        BitSet once = new BitSet();
        BitSet local = (BitSet) variables.clone();
        for (Part part : parts) {
            BitSet again = (BitSet) part.support().clone();
            again.and(once);
            local.andNot(again);
            once.or(part.support());
        }
        Bdd cube = bdds.cube(local);
        return parts.stream()
                .map(part -> part.support().intersects(local)
                        ? Part.of(part.relation().exists(cube))
                        : part)
                .toList();
    }
}
