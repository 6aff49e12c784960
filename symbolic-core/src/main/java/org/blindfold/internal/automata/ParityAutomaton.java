package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A small, explicit, deterministic automaton with priorities on its transitions. It starts in state 0 and accepts if
 * the least priority seen infinitely often is even. Both tables are indexed by state, then letter.
 */
final class ParityAutomaton {
    private final int[][] next;
    private final int[][] priority;

    ParityAutomaton(int[][] next, int[][] priority) {
        this.next = next;
        this.priority = priority;
    }

    int size() {
        return next.length;
    }

    int next(int state, int letter) {
        return next[state][letter];
    }

    int priority(int state, int letter) {
        return priority[state][letter];
    }

    /** Whether repeating one letter for ever is accepted from {@code state}. */
    boolean acceptsForever(int state, int letter) {
        int onCycle = state;
        for (int i = 0; i < size(); i++) {
            onCycle = next[onCycle][letter];
        }
        int least = priority[onCycle][letter];
        for (int q = next[onCycle][letter]; q != onCycle; q = next[q][letter]) {
            least = Math.min(least, priority[q][letter]);
        }
        return least % 2 == 0;
    }

    /** Whether the parity of the priorities is constant from some point of every run on. */
    boolean isWeak() {
        int[] component = Components.of(next, (state, letter) -> true);
        Map<Integer, Integer> parities = new HashMap<>();
        for (int q = 0; q < size(); q++) {
            for (int letter = 0; letter < next[q].length; letter++) {
                int parity = priority[q][letter] % 2;
                if (component[q] == component[next[q][letter]]
                        && parities.computeIfAbsent(component[q], key -> parity) != parity) {
                    return false;
                }
            }
        }
        return true;
    }

    /** An equivalent automaton with as few priorities as its graph allows, and bisimilar states merged. */
    ParityAutomaton reduced() {
        ParityAutomaton fromZero = renumbered(0);
        ParityAutomaton fromOne = renumbered(1);
        return (fromOne.distinctPriorities() < fromZero.distinctPriorities() ? fromOne : fromZero).merged();
    }

    private long distinctPriorities() {
        return Arrays.stream(priority).flatMapToInt(Arrays::stream).distinct().count();
    }

    /**
     * Carton and Maceiras: in each strongly connected part, the least priority becomes the least unused number of its
     * parity, and the rest of the part is treated alike. Every cycle keeps the parity of its least priority.
     */
    private ParityAutomaton renumbered(int base) {
        int letters = next[0].length;
        int[][] fresh = new int[size()][letters];
        boolean[][] open = new boolean[size()][letters];
        for (int q = 0; q < size(); q++) {
            Arrays.fill(fresh[q], -1);
            Arrays.fill(open[q], true);
        }
        int greatest = base;
        for (boolean busy = true; busy; ) {
            busy = false;
            int[] component = Components.of(next, (state, letter) -> open[state][letter]);
            int[] least = new int[size()];
            Arrays.fill(least, Integer.MAX_VALUE);
            for (int q = 0; q < size(); q++) {
                for (int letter = 0; letter < letters; letter++) {
                    open[q][letter] &= component[q] == component[next[q][letter]];
                    if (open[q][letter]) {
                        least[component[q]] = Math.min(least[component[q]], priority[q][letter]);
                    }
                }
            }
            for (int q = 0; q < size(); q++) {
                for (int letter = 0; letter < letters; letter++) {
                    if (open[q][letter]) {
                        int floor = Math.max(base, fresh[q][letter]);
                        fresh[q][letter] = floor + Math.floorMod(least[component[q]] % 2 - floor, 2);
                        greatest = Math.max(greatest, fresh[q][letter]);
                        open[q][letter] = priority[q][letter] != least[component[q]];
                        busy = true;
                    }
                }
            }
        }
        // A transition on no cycle may have any priority; that of its target's loop lets more states merge.
        for (int q = 0; q < size(); q++) {
            for (int letter = 0; letter < letters; letter++) {
                if (fresh[q][letter] < 0) {
                    int following = fresh[next[q][letter]][letter];
                    fresh[q][letter] = following < 0 ? greatest : following;
                }
            }
        }
        return new ParityAutomaton(next, fresh);
    }

    /** Moore's partition refinement; merged states emit the same priorities on every word. */
    private ParityAutomaton merged() {
        int[] block = new int[size()];
        int blocks = 0;
        for (int before = -1; blocks != before; ) {
            before = blocks;
            Map<List<Integer>, Integer> signatures = new HashMap<>();
            int[] refined = new int[size()];
            for (int q = 0; q < size(); q++) {
                List<Integer> signature = new ArrayList<>();
                for (int letter = 0; letter < next[q].length; letter++) {
                    signature.add(block[next[q][letter]]);
                    signature.add(priority[q][letter]);
                }
                refined[q] = signatures.computeIfAbsent(signature, key -> signatures.size());
            }
            block = refined;
            blocks = signatures.size();
        }
        int[][] mergedNext = new int[blocks][];
        int[][] mergedPriority = new int[blocks][];
        for (int q = 0; q < size(); q++) {
            mergedNext[block[q]] = new int[next[q].length];
            mergedPriority[block[q]] = priority[q];
            for (int letter = 0; letter < next[q].length; letter++) {
                mergedNext[block[q]][letter] = block[next[q][letter]];
            }
        }
        return new ParityAutomaton(mergedNext, mergedPriority);
    }
}
