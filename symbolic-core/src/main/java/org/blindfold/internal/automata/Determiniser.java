package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;

/** Translates a path formula into a {@link ParityAutomaton} over given letters, each the set of its true leaves. */
final class Determiniser {
    private final BddManager bdds;
    private final Scope keeper;
    private final Ltl formula;
    private final Obligations obligations;
    private final List<Field> fields;
    private final Bdd cube;
    private final List<Reading> readings = new ArrayList<>();

    /** The obligations as a Büchi automaton on one letter: current bits are owed now, next bits afterwards. */
    private final class Reading implements SafraTree.Letter {
        private final List<Bdd> expansions;
        private final List<Bdd> fulfilments;
        private final Map<Bdd, Bdd> known = new HashMap<>();

        Reading(BitSet letter) {
            IntFunction<Bdd> leaves = leaf -> bdds.constant(letter.get(leaf));
            expansions = obligations.expansions(leaves);
            fulfilments = obligations.fulfilments(leaves);
        }

        @Override
        public int acceptanceSets() {
            return fulfilments.size();
        }

        @Override
        public Bdd successors(Bdd states) {
            return known.computeIfAbsent(keeper.adopt(states), key -> keeper.adopt(expand(key)));
        }

        /** An obligation that {@code states} leaves open can be dropped, so its expansion constrains nothing. */
        private Bdd expand(Bdd states) {
            BitSet support = states.support();
            List<Bdd> needed = IntStream.range(0, fields.size())
                    .filter(i -> support.get(fields.get(i).variable(0)))
                    .mapToObj(expansions::get)
                    .toList();
            return states.andExists(bdds.all(needed), cube).toCurrent();
        }

        @Override
        public Bdd acceptingSuccessors(Bdd states, int set) {
            return successors(states).and(fulfilments.get(set));
        }
    }

    private Determiniser(Scope keeper, BddManager bdds, Ltl formula, List<BitSet> letters) {
        this.bdds = bdds;
        this.keeper = keeper;
        this.formula = formula;
        obligations = new Obligations(bdds, formula, part -> 0);
        obligations.add(formula, part -> 0);
        fields = obligations.fields();
        cube = bdds.cube(Field.variablesOf(fields));
        letters.forEach(letter -> readings.add(new Reading(letter)));
    }

    static ParityAutomaton translate(BddManager bdds, Ltl formula, List<BitSet> letters) {
        try (Scope scope = bdds.scope()) {
            return new Determiniser(scope, bdds, formula, letters).explore().reduced();
        }
    }

    private ParityAutomaton explore() {
        boolean safety = !formula.uses(Ltl.Kind.UNTIL);
        boolean guarantee = !formula.uses(Ltl.Kind.RELEASE);
        List<SafraTree> trees = new ArrayList<>(List.of(SafraTree.of(obligations.owed(formula))));
        Map<List<Object>, Integer> numbers = new HashMap<>(Map.of(trees.get(0).key(), 0));
        List<int[]> next = new ArrayList<>();
        List<int[]> priority = new ArrayList<>();
        for (int state = 0; state < trees.size(); state++) {
            next.add(new int[readings.size()]);
            priority.add(new int[readings.size()]);
            try (Scope scope = bdds.scope()) {
                for (int letter = 0; letter < readings.size(); letter++) {
                    SafraTree.Step step = safety || guarantee
                            ? progress(trees.get(state), readings.get(letter), safety)
                            : trees.get(state).step(readings.get(letter));
                    next.get(state)[letter] = numbers.computeIfAbsent(
                            step.tree().key(), key -> {
                                step.tree().nodes().forEach(node -> keeper.adopt(node.label()));
                                trees.add(step.tree());
                                return trees.size() - 1;
                            });
                    priority.get(state)[letter] = step.priority();
                    scope.keepOnly();
                }
            }
        }
        return new ParityAutomaton(next.toArray(int[][]::new), priority.toArray(int[][]::new));
    }

    /**
     * The subset construction. Without untils, a formula holds if some obligations always remain possible; without
     * releases, it holds if at some point nothing needs to be owed, which makes every set of obligations possible.
     */
    private SafraTree.Step progress(SafraTree tree, Reading reading, boolean safety) {
        Bdd possible = tree.nodes().isEmpty()
                ? bdds.empty()
                : reading.successors(tree.nodes().get(0).label());
        return new SafraTree.Step(SafraTree.of(possible), (safety ? !possible.isEmpty() : possible.isFull()) ? 0 : 1);
    }
}
