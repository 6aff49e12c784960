package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Turns an Emerson-Lei condition into a parity condition with the least memory (Zielonka, 1998; Casares,
 * Colcombet and Fijalkow, 2021). A node is a set of colours; its
 * children are the maximal subsets with the opposite outcome. The memory is a leaf. Each step climbs to the deepest
 * ancestor that has all colours seen, emits its depth and moves on to its next child. So the least depth emitted
 * infinitely often is that of a node which holds the recurring colours while no child does, and has their outcome.
 */
final class ZielonkaTree {
    private final BddManager bdds;
    private final List<Bdd> colours;
    private final long limit;
    private final List<Node> leaves = new ArrayList<>();

    private static final class Node {
        final BitSet colours;
        final @Nullable Node parent;
        final int priority;
        final int firstLeaf;
        int lastLeaf;

        Node(BitSet colours, @Nullable Node parent, int priority, int firstLeaf) {
            this.colours = colours;
            this.parent = parent;
            this.priority = priority;
            this.firstLeaf = firstLeaf;
        }
    }

    /** Stops growing once it has more than {@code limit} leaves. */
    ZielonkaTree(Acceptance acceptance, Bdd reachable, long limit) {
        bdds = reachable.manager();
        colours = acceptance.colours();
        this.limit = limit;
        try (Scope scope = bdds.scope()) {
            List<Bdd> seen = Arrays.stream(bdds.bits().borrow(colours.size(), 0, bdds.innermost()))
                    .mapToObj(bit -> bdds.variable(2 * bit))
                    .toList();
            Bdd accepted = scope.adopt(acceptance.evaluate(seen.iterator()));
            BitSet all = new BitSet();
            all.set(0, colours.size());
            Node root = new Node(all, null, accepted.intersects(bdds.all(seen)) ? 0 : 1, 0);
            grow(root, reachable, List.of(accepted, accepted.not()), seen);
        }
    }

    /** The number of leaves, or some greater number than the limit if there are more. */
    int size() {
        return leaves.size();
    }

    /**
     * A set of colours can be the recurring one only if each occurs at a position that has no colour outside the set. No
     * other set needs a node.
     *
     * @param region the positions that have only the node's colours
     * @param outcomes the accepted sets of colours, and then the rejected ones
     */
    private void grow(Node node, Bdd region, List<Bdd> outcomes, List<Bdd> seen) {
        try (Scope scope = bdds.scope()) {
            Bdd opposite = outcomes.get(1 - node.priority % 2).minus(outside(node.colours, seen));
            for (; !opposite.isEmpty() && leaves.size() <= limit; scope.keepOnly(opposite)) {
                BitSet subset = maximal(opposite, seen);
                Bdd inside = region.minus(outside(subset, colours));
                BitSet shown = new BitSet();
                subset.stream().forEach(colour -> shown.set(colour, inside.intersects(colours.get(colour))));
                Bdd left = outside(subset, seen);
                if (!inside.isEmpty() && shown.equals(subset)) {
                    grow(new Node(subset, node, node.priority + 1, leaves.size()), inside, outcomes, seen);
                } else if (!inside.isEmpty()) {
                    left = left.or(outside(shown, seen).not());
                }
                opposite = opposite.and(left);
            }
        }
        if (leaves.size() == node.firstLeaf) {
            leaves.add(node);
        }
        node.lastLeaf = leaves.size() - 1;
    }

    /** Adding colours greedily ends in one of {@code sets} that lies in no other. */
    private static BitSet maximal(Bdd sets, List<Bdd> seen) {
        BitSet subset = new BitSet();
        Bdd fitting = sets;
        for (int colour = 0; colour < seen.size(); colour++) {
            subset.set(colour, fitting.intersects(seen.get(colour)));
            fitting = subset.get(colour) ? fitting.and(seen.get(colour)) : fitting;
        }
        return subset;
    }

    /** Where some colour that is not in {@code subset} is seen. */
    private Bdd outside(BitSet subset, List<Bdd> seen) {
        return bdds.any(IntStream.range(0, seen.size())
                .filter(colour -> !subset.get(colour))
                .mapToObj(seen::get)
                .toList());
    }

    /** Passes the field that holds the leaf, and its update, to {@code memory}. Returns the positions of each priority. */
    List<Bdd> encode(BiConsumer<Field, Bdd> memory) {
        List<Bdd> priorities = new ArrayList<>();
        Field field = Field.borrow(bdds, leaves.size(), 0);
        List<Bdd> steps = new ArrayList<>();
        for (int leaf = 0; leaf < leaves.size(); leaf++) {
            Bdd rest = EmersonLeiAutomaton.inState(field, leaf, leaves.size());
            int following = leaf + 1;
            for (Node node = leaves.get(leaf); node != null; node = node.parent) {
                Bdd here = rest.minus(outside(node.colours, colours));
                rest = rest.minus(here);
                while (priorities.size() <= node.priority) {
                    priorities.add(bdds.empty());
                }
                priorities.set(node.priority, priorities.get(node.priority).or(here));
                steps.add(here.and(field.willBe(following > node.lastLeaf ? node.firstLeaf : following)));
                following = node.lastLeaf + 1;
            }
        }
        memory.accept(field, bdds.any(steps));
        return priorities;
    }
}
