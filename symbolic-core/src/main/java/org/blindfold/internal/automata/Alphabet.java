package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.NodeGraph;
import org.blindfold.internal.bdd.Scope;

/**
 * The letters that a model can show. A letter gives a value to each leaf, and a set of letters is a diagram over one
 * bit for each leaf; so letters are never listed, and the model's own diagrams are touched once for each set. An
 * alphabet lasts as long as the scope that it was made in.
 */
final class Alphabet {
    private final BddManager bdds;
    private final Scope owner;
    private final Bdd reachable;
    private final List<Bdd> leaves;
    private final Map<Integer, Field> bits = new LinkedHashMap<>();
    private final Map<Integer, Bdd> meanings = new HashMap<>();
    private final Cache<Bdd, Bdd> states = new Cache<>();
    private final Cache<Bdd, Bdd> samples = new Cache<>();
    private final Cache<Bdd, Bdd> reached = new Cache<>();

    Alphabet(Bdd reachable, List<Bdd> leaves) {
        this.bdds = reachable.manager();
        this.owner = bdds.innermost();
        this.reachable = reachable;
        this.leaves = leaves;
    }

    /** Gives a leaf its bit, before any letter is asked for. */
    void add(int leaf) {
        Field bit = new Field(bdds, bdds.bits().borrow(1, 0, owner));
        bits.put(leaf, bit);
        meanings.put(bit.variable(0), leaves.get(leaf));
    }

    /** The letters in which a leaf is true. */
    Bdd with(int leaf) {
        return Objects.requireNonNull(bits.get(leaf)).bit(0);
    }

    BitSet variables() {
        return Field.variablesOf(bits.values());
    }

    /** One of {@code letters} that a reachable state shows; empty if there is none. */
    Bdd sample(Bdd letters) {
        return samples.get(letters, () -> {
            owner.adopt(letters);
            try (Scope scope = bdds.scope()) {
                Bdd showing = states(letters).and(reachable);
                List<Bdd> literals = new ArrayList<>(List.of(bdds.constant(!showing.isEmpty())));
                for (int leaf : bits.keySet()) {
                    Bdd narrower = showing.and(leaves.get(leaf));
                    literals.add(narrower.isEmpty() ? with(leaf).not() : with(leaf));
                    showing = narrower.isEmpty() ? showing : narrower;
                }
                return owner.adopt(scope.export(bdds.all(literals)));
            }
        });
    }

    /** The reachable states that show one of {@code letters}. */
    Bdd reached(Bdd letters) {
        return reached.get(
                letters, () -> owner.adopt(states(owner.adopt(letters)).and(reachable)));
    }

    /** The states, reachable or not, that show one of {@code letters}. */
    Bdd states(Bdd letters) {
        return states.get(letters, () -> {
            NodeGraph graph = owner.adopt(letters).graph();
            return owner.adopt(substitute(graph, graph.root(), new Cache<>()));
        });
    }

    private Bdd substitute(NodeGraph graph, int node, Cache<Integer, Bdd> done) {
        if (node <= 1) {
            return bdds.constant(node == 1);
        }
        return done.get(node, () -> {
            Bdd leaf = Objects.requireNonNull(meanings.get(graph.variable(node)));
            Bdd then = substitute(graph, graph.child(node, true), done);
            return leaf.ite(then, substitute(graph, graph.child(node, false), done));
        });
    }
}
