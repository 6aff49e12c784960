package org.blindfold.internal.automata;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BiPredicate;

/** The strongly connected components of a transition table (Tarjan, 1972). */
public final class Components {
    private final int[][] next;
    private final BiPredicate<Integer, Integer> edges;
    private final int[] number;
    private final int[] component;
    private final Deque<Integer> stack = new ArrayDeque<>();
    private int visited;

    private Components(int[][] next, BiPredicate<Integer, Integer> edges) {
        this.next = next;
        this.edges = edges;
        number = new int[next.length];
        component = new int[next.length];
        Arrays.fill(component, -1);
    }

    /** For each state, one state that stands for its component. {@code edges} says, by state and letter, which transitions count. */
    public static int[] of(int[][] next, BiPredicate<Integer, Integer> edges) {
        Components search = new Components(next, edges);
        for (int state = 0; state < next.length; state++) {
            if (search.number[state] == 0) {
                search.visit(state);
            }
        }
        return search.component;
    }

    private int visit(int state) {
        number[state] = ++visited;
        int low = visited;
        stack.push(state);
        for (int letter = 0; letter < next[state].length; letter++) {
            int target = next[state][letter];
            if (edges.test(state, letter) && component[target] < 0) {
                low = Math.min(low, number[target] == 0 ? visit(target) : number[target]);
            }
        }
        while (low == number[state] && component[state] < 0) {
            component[stack.pop()] = state;
        }
        return low;
    }
}
