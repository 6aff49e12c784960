package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Turns an Emerson-Lei condition into a parity condition with the least memory. A node is a set of colours; its
 * children are the maximal subsets with the opposite outcome. The memory is a leaf. Each step climbs to the deepest
 * ancestor that has all colours seen, emits its depth and moves on to its next child. So the least depth emitted
 * infinitely often is that of a node which holds the recurring colours while no child does, and has their outcome.
 */
final class ZielonkaTree {
    private final BddManager bdds;
    private final List<Bdd> colours;
    private final List<Node> leaves = new ArrayList<>();
    private final List<Field> memory = new ArrayList<>();
    private final List<Bdd> updates = new ArrayList<>();
    private final List<Bdd> priorities = new ArrayList<>();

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

    ZielonkaTree(Acceptance acceptance, Bdd reachable) {
        bdds = reachable.manager();
        colours = acceptance.colours();
        try (Scope scope = bdds.scope()) {
            List<Bdd> seen = Arrays.stream(bdds.borrow(colours.size(), 0))
                    .mapToObj(bit -> bdds.variable(2 * bit))
                    .toList();
            Bdd accepted = scope.adopt(acceptance.evaluate(seen.iterator()));
            Bdd feasible = feasible(seen, reachable);
            List<Bdd> outcomes = List.of(feasible.and(accepted), feasible.minus(accepted));
            BitSet all = new BitSet();
            all.set(0, colours.size());
            grow(new Node(all, null, accepted.intersects(bdds.all(seen)) ? 0 : 1, 0), outcomes, seen);
        }
        encode();
    }

    /** A colour recurs with every colour that lies inside it. No other sets of colours need a node. */
    private Bdd feasible(List<Bdd> seen, Bdd reachable) {
        List<Bdd> rules = new ArrayList<>();
        for (int inner = 0; inner < colours.size() && colours.size() > 1; inner++) {
            Bdd positions = colours.get(inner).and(reachable);
            for (int outer = 0; outer < colours.size(); outer++) {
                if (outer != inner && !positions.isEmpty() && colours.get(outer).contains(positions)) {
                    rules.add(seen.get(inner).implies(seen.get(outer)));
                }
            }
        }
        return bdds.all(rules);
    }

    /** {@code outcomes} holds the accepted sets of colours, and then the rejected ones. */
    private void grow(Node node, List<Bdd> outcomes, List<Bdd> seen) {
        Bdd opposite = outcomes.get(1 - node.priority % 2).minus(outside(node.colours, seen));
        if (opposite.isEmpty()) {
            leaves.add(node);
        }
        while (!opposite.isEmpty()) {
            // Adding colours greedily ends in a maximal set; its subsets are then struck out.
            BitSet subset = new BitSet();
            Bdd fitting = opposite;
            for (int colour = 0; colour < seen.size(); colour++) {
                subset.set(colour, fitting.intersects(seen.get(colour)));
                fitting = subset.get(colour) ? fitting.and(seen.get(colour)) : fitting;
            }
            grow(new Node(subset, node, node.priority + 1, leaves.size()), outcomes, seen);
            opposite = opposite.and(outside(subset, seen));
        }
        node.lastLeaf = leaves.size() - 1;
    }

    /** Where some colour that is not in {@code subset} is seen. */
    private Bdd outside(BitSet subset, List<Bdd> seen) {
        return bdds.any(IntStream.range(0, seen.size())
                .filter(colour -> !subset.get(colour))
                .mapToObj(seen::get)
                .toList());
    }

    private void encode() {
        Field field = Field.borrow(bdds, leaves.size(), 0);
        List<Bdd> steps = new ArrayList<>();
        for (int leaf = 0; leaf < leaves.size(); leaf++) {
            // The last leaf also takes the unused codes, so that every position has a priority and a successor.
            Bdd rest = leaf == leaves.size() - 1 ? field.below(leaf).not() : field.is(leaf);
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
        if (leaves.size() > 1) {
            memory.add(field);
            updates.add(bdds.any(steps));
        }
    }

    /** The field that holds the leaf, unless there is only one. */
    List<Field> memory() {
        return memory;
    }

    List<Bdd> updates() {
        return updates;
    }

    /** The positions of each priority. */
    List<Bdd> priorities() {
        return priorities;
    }
}
