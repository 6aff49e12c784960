package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;

/**
 * A state of the determinisation of Safra (1988), with the priorities of Piterman (2007) and, for several Büchi sets, a
 * rotating index in each node (Schewe and Varghese, 2012).
 * Labels are BDDs, so the automaton that it determinises is never listed.
 *
 * <p>A node flashes when every run in its label has met the awaited set since the last flash. Some run is accepting
 * exactly if some node stays for ever and flashes infinitely often, which is when the least priority seen infinitely
 * often is even.
 *
 * @param nodes oldest first; a parent is older than its children
 */
public record SafraTree(List<Node> nodes) {
    /** The priority of a step in which no node flashes or dies. */
    public static final int QUIET = Integer.MAX_VALUE;

    /** One node: the index of its parent or -1, its states, and the index of the Büchi set that it awaits. */
    public record Node(int parent, Bdd label, int awaited) {}

    /** The successor of a tree on one letter, and the priority of that step. */
    public record Transition(SafraTree tree, int priority) {}

    /** A generalised Büchi automaton, reading one fixed letter. */
    public interface Letter {
        int acceptanceSets();

        Bdd successors(Bdd states);

        /** The successors along transitions of the given Büchi set. */
        Bdd acceptingSuccessors(Bdd states, int set);
    }

    public static SafraTree of(Bdd states) {
        return new SafraTree(states.isEmpty() ? List.of() : List.of(new Node(-1, states, 0)));
    }

    public Transition step(Letter letter) {
        List<Node> grown = new ArrayList<>();
        nodes.forEach(node -> grown.add(new Node(node.parent, letter.successors(node.label), node.awaited)));
        for (int i = 0; i < nodes.size(); i++) {
            grown.add(new Node(i, letter.acceptingSuccessors(nodes.get(i).label, nodes.get(i).awaited), 0));
        }
        // A state stays only in the oldest child that has it; what no child takes is left in `unclaimed`.
        Bdd[] labels = new Bdd[grown.size()];
        Bdd[] unclaimed = new Bdd[grown.size()];
        for (int i = 0; i < labels.length; i++) {
            int parent = grown.get(i).parent;
            labels[i] = parent < 0 ? grown.get(i).label : grown.get(i).label.and(unclaimed[parent]);
            unclaimed[i] = labels[i];
            if (parent >= 0) {
                unclaimed[parent] = unclaimed[parent].minus(labels[i]);
            }
        }
        List<Node> kept = new ArrayList<>();
        int[] index = new int[labels.length];
        int priority = QUIET;
        for (int i = 0; i < labels.length; i++) {
            Node node = grown.get(i);
            boolean orphan = node.parent >= 0 && (index[node.parent] < 0 || unclaimed[node.parent].isEmpty());
            index[i] = orphan || labels[i].isEmpty() ? -1 : kept.size();
            boolean flashes = index[i] >= 0 && unclaimed[i].isEmpty();
            if (index[i] >= 0) {
                int awaited = flashes ? (node.awaited + 1) % letter.acceptanceSets() : node.awaited;
                kept.add(new Node(node.parent < 0 ? -1 : index[node.parent], labels[i], awaited));
            }
            if (i < nodes.size() && (flashes || index[i] < 0)) {
                priority = Math.min(priority, 2 * i + (flashes ? 2 : 1));
            }
        }
        return new Transition(new SafraTree(kept), priority);
    }
}
