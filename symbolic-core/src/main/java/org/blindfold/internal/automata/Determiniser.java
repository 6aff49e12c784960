package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.blindfold.internal.automata.ExplicitAutomaton.Edge;
import org.blindfold.internal.automata.ExplicitAutomaton.Fate;
import org.blindfold.internal.automata.Ltl.Kind;
import org.blindfold.internal.automata.SafraTree.Node;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Translates a path formula into an {@link ExplicitAutomaton} that reads the reachable states of a model. If no release has
 * an until inside it, breakpoints suffice (Miyano and Hayashi, 1984);
 * if no until has a release inside it, they do for the negation. Any other
 * formula takes Safra trees. Either way a state is a tree whose root holds all the obligations that are possible.
 */
final class Determiniser {
    private final BddManager bdds;
    private final Scope keeper;
    private final Alphabet alphabet;
    private final boolean negated;
    private final Ltl formula;
    private final ObligationAutomaton runs;
    private final List<SafraTree> trees = new ArrayList<>();
    private final Map<SafraTree, Integer> numbers = new HashMap<>();

    /** For {@code F G a} without further untils, the obligation {@code G a}, which may begin at any time. */
    private final @Nullable Bdd restart;

    private Determiniser(BddManager bdds, Ltl wanted, Alphabet alphabet) {
        this.bdds = bdds;
        this.keeper = bdds.innermost();
        this.alphabet = alphabet;
        negated = wanted.uses(Kind.UNTIL) && !wanted.alternatesBelow(Kind.UNTIL);
        formula = negated ? wanted.dual() : wanted;
        runs = new ObligationAutomaton(bdds, formula, alphabet, negated);
        boolean persistence = formula.isUnary(Kind.UNTIL)
                && formula.first().isUnary(Kind.RELEASE)
                && !formula.first().uses(Kind.UNTIL);
        restart = persistence ? runs.owing(formula.first()) : null;
    }

    /** Empty if more than {@code limit} edges come up. The guards are sets of states, and belong to the innermost scope. */
    static Optional<ExplicitAutomaton> translate(Ltl formula, List<Bdd> leaves, Bdd reachable, long limit) {
        BddManager bdds = reachable.manager();
        try (Scope scope = bdds.scope()) {
            Alphabet alphabet = new Alphabet(reachable, leaves);
            UnaryOperator<Bdd> states = letters -> scope.export(alphabet.states(letters));
            Optional<ExplicitAutomaton> explored = new Determiniser(bdds, formula, alphabet).explore(limit);
            return explored.map(
                    automaton -> automaton.reduced(alphabet::reached).withGuards(states));
        }
    }

    private boolean needsSafra() {
        return formula.alternatesBelow(Kind.RELEASE);
    }

    private Optional<ExplicitAutomaton> explore(long limit) {
        Bdd start = runs.owing(formula);
        number(needsSafra() ? SafraTree.of(start) : afterBreakpoint(start));
        List<List<Edge>> edges = new ArrayList<>();
        long left = limit;
        for (int state = 0; state < trees.size(); state++) {
            edges.add(edges(trees.get(state), left));
            left -= edges.get(state).size();
            if (left < 0) {
                return Optional.empty();
            }
        }
        return Optional.of(
                new ExplicitAutomaton(edges, trees.stream().map(this::fate).toList()));
    }

    /** One edge for each class of letters that the tree treats alike, and that some state shows; or more than {@code limit}. */
    private List<Edge> edges(SafraTree tree, long limit) {
        List<Edge> edges = new ArrayList<>();
        try (Scope scope = bdds.scope()) {
            for (Bdd rest = bdds.full();
                    edges.size() <= limit && !alphabet.sample(rest).isEmpty();
                    scope.keepOnly(rest)) {
                ObligationAutomaton.Reading reading = runs.new Reading(alphabet.sample(rest));
                SafraTree.Transition step = needsSafra() ? tree.step(reading) : breakpointStep(tree, reading);
                int priority = negated ? step.priority() - 1 : step.priority();
                edges.add(new Edge(keeper.adopt(reading.alike()), number(step.tree()), priority));
                rest = rest.minus(reading.alike());
            }
        }
        return edges;
    }

    private int number(SafraTree tree) {
        return numbers.computeIfAbsent(tree, key -> {
            tree.nodes().forEach(node -> keeper.adopt(node.label()));
            trees.add(tree);
            return trees.size() - 1;
        });
    }

    /**
     * The construction of Miyano and Hayashi (1984). The formula holds if some run goes on for ever and from some point
     * owes no until. The root's child follows the runs that owed none at the last breakpoint, and the next breakpoint
     * is when they have all died. So such a run exists exactly if there are finitely many breakpoints.
     */
    private SafraTree.Transition breakpointStep(SafraTree tree, SafraTree.Letter letter) {
        Bdd root = tree.nodes().get(0).label();
        Bdd possible = restart == null ? letter.successors(root) : root;
        Bdd promising = runs.isSettled(possible)
                ? possible
                : letter.successors(tree.nodes().get(1).label());
        return promising.isEmpty()
                ? new SafraTree.Transition(afterBreakpoint(possible), 1)
                : new SafraTree.Transition(pair(possible, promising), 2);
    }

    private SafraTree afterBreakpoint(Bdd possible) {
        return pair(possible, restart == null ? runs.withoutUntils(possible) : restart);
    }

    private static SafraTree pair(Bdd possible, Bdd promising) {
        return new SafraTree(List.of(new Node(-1, possible, 0), new Node(0, promising, 0)));
    }

    /** Leaves are positive: any obligation is met where all of them are true, and none where all are false. */
    private Fate fate(SafraTree tree) {
        Bdd possible =
                tree.nodes().isEmpty() ? bdds.empty() : tree.nodes().get(0).label();
        if (possible.isEmpty() || runs.isSettled(possible)) {
            return possible.isEmpty() == negated ? Fate.MET : Fate.MISSED;
        }
        return Fate.OPEN;
    }
}
