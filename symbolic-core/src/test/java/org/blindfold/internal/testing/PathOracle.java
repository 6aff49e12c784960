package org.blindfold.internal.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blindfold.internal.automata.Ltl;

/** LTL on an explicit graph, by listing every guess at what holds next. Shares no code with the tableau. */
public final class PathOracle {
    private final List<Ltl> guessed = new ArrayList<>();
    private final BiPredicate<Integer, Integer> leaf;

    /** {@code leaf} says whether a leaf, by number, holds at a vertex. */
    private PathOracle(Ltl formula, BiPredicate<Integer, Integer> leaf) {
        this.leaf = leaf;
        collect(formula);
    }

    /** The vertices with an infinite path that satisfies the formula and meets each fair set infinitely often. */
    public static Set<Integer> exists(
            List<Set<Integer>> graph, Ltl formula, BiPredicate<Integer, Integer> leaf, List<Set<Integer>> fair) {
        return new PathOracle(formula, leaf).solve(graph, formula, fair);
    }

    private void collect(Ltl formula) {
        Ltl next = formula.kind() == Ltl.Kind.NEXT ? formula.first() : formula;
        if (formula.kind().compareTo(Ltl.Kind.NEXT) >= 0 && !guessed.contains(next)) {
            guessed.add(next);
        }
        formula.operands().forEach(this::collect);
    }

    private boolean holds(Ltl formula, int vertex, int guess) {
        Predicate<Ltl> now = operand -> holds(operand, vertex, guess);
        Predicate<Ltl> next = operand -> (guess >> guessed.indexOf(operand) & 1) == 1;
        boolean unary = formula.operands().size() == 1;
        return switch (formula.kind()) {
            case LEAF -> leaf.test(formula.leaf(), vertex);
            case AND -> formula.operands().stream().allMatch(now);
            case OR -> formula.operands().stream().anyMatch(now);
            case NEXT -> next.test(formula.first());
            case UNTIL -> now.test(formula.last()) || (next.test(formula) && (unary || now.test(formula.first())));
            case RELEASE -> now.test(formula.last()) && (next.test(formula) || (!unary && now.test(formula.first())));
        };
    }

    private Set<Integer> solve(List<Set<Integer>> graph, Ltl formula, List<Set<Integer>> fair) {
        int guesses = 1 << guessed.size();
        int size = graph.size() * guesses;
        List<List<Integer>> predecessors = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            int vertex = node / guesses;
            int truth = 0;
            for (int i = 0; i < guessed.size(); i++) {
                truth |= holds(guessed.get(i), vertex, node % guesses) ? 1 << i : 0;
            }
            int rightGuess = truth;
            predecessors.add(IntStream.range(0, graph.size())
                    .filter(v -> graph.get(v).contains(vertex))
                    .mapToObj(v -> v * guesses + rightGuess)
                    .toList());
        }
        List<IntPredicate> recurring = new ArrayList<>(List.of(node -> true));
        fair.forEach(set -> recurring.add(node -> set.contains(node / guesses)));
        guessed.stream()
                .filter(until -> until.kind() == Ltl.Kind.UNTIL)
                .forEach(until -> recurring.add(node -> !holds(until, node / guesses, node % guesses)
                        || holds(until.last(), node / guesses, node % guesses)));
        Set<Integer> alive = IntStream.range(0, size).boxed().collect(Collectors.toSet());
        for (boolean shrinking = true; shrinking; ) {
            shrinking = false;
            for (IntPredicate set : recurring) {
                Set<Integer> before = new HashSet<>();
                Deque<Integer> queue =
                        alive.stream().filter(set::test).collect(Collectors.toCollection(ArrayDeque::new));
                while (!queue.isEmpty()) {
                    predecessors.get(queue.pop()).stream()
                            .filter(node -> alive.contains(node) && before.add(node))
                            .forEach(queue::add);
                }
                shrinking |= alive.retainAll(before);
            }
        }
        return alive.stream()
                .filter(node -> holds(formula, node / guesses, node % guesses))
                .map(node -> node / guesses)
                .collect(Collectors.toSet());
    }
}
