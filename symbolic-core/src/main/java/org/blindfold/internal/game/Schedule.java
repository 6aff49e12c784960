package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;

/** Conjoins the parts of a relation one by one, and quantifies each variable right after its last part (Burch, Clarke and Long, 1991). */
final class Schedule {
    private final BddManager bdds;
    private final List<Part> parts;
    private final Bdd[] cubes;
    private int nodes;

    /** The cubes belong to {@code owner}. */
    Schedule(BddManager bdds, List<Part> parts, BitSet quantified, Scope owner) {
        this.bdds = bdds;
        this.parts = parts.isEmpty() ? List.of(new Part(bdds.full())) : parts;
        cubes = new Bdd[this.parts.size()];
        BitSet left = (BitSet) quantified.clone();
        for (int i = cubes.length - 1; i >= 0; i--) {
            BitSet last = (BitSet) left.clone();
            if (i > 0) {
                last.and(this.parts.get(i).support());
            }
            left.andNot(last);
            cubes[i] = owner.adopt(bdds.cube(last));
        }
    }

    /** The size of all the parts. */
    int nodes() {
        if (nodes == 0) {
            nodes = parts.stream().mapToInt(part -> part.relation().nodeCount()).sum();
        }
        return nodes;
    }

    Bdd apply(Bdd operand) {
        return applyWithin(operand, Integer.MAX_VALUE).orElseThrow();
    }

    /** Gives up as soon as a diagram has more than {@code limit} nodes. */
    Optional<Bdd> applyWithin(Bdd operand, long limit) {
        try (Scope scope = bdds.scope()) {
            Bdd result = operand;
            for (int i = 0; i < cubes.length; i++) {
                if (limit < Integer.MAX_VALUE && result.nodeCount() > limit) {
                    return Optional.empty();
                }
                result = result.andExists(parts.get(i).relation(), cubes[i]);
                scope.keepOnly(result);
            }
            return Optional.of(scope.export(result));
        }
    }

    /**
     * Orders parts greedily: next comes the one that lets the most variables go and brings in the fewest.
     *
     * @param present the variables of the operand
     */
    static List<Part> order(List<Part> parts, BitSet present, BitSet quantified) {
        if (parts.size() < 2) {
            return parts;
        }
        int[] uses = new int[quantified.length()];
        for (Part part : parts) {
            part.support().stream().filter(quantified::get).forEach(variable -> uses[variable]++);
        }
        BitSet seen = (BitSet) present.clone();
        List<Part> waiting = new ArrayList<>(parts);
        List<Part> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            int best = 0;
            double bestScore = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < waiting.size(); i++) {
                BitSet support = waiting.get(i).support();
                double score = waiting.get(i).isGuide() ? Double.POSITIVE_INFINITY : 0;
                for (int v = support.nextSetBit(0); v >= 0; v = support.nextSetBit(v + 1)) {
                    score += (quantified.get(v) ? 1.0 / uses[v] : 0) - (seen.get(v) ? 0 : 1);
                }
                if (score > bestScore) {
                    best = i;
                    bestScore = score;
                }
            }
            Part part = waiting.remove(best);
            ordered.add(part);
            seen.or(part.support());
            part.support().stream().filter(quantified::get).forEach(variable -> uses[variable]--);
        }
        return ordered;
    }
}
