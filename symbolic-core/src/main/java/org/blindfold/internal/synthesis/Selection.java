package org.blindfold.internal.synthesis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blindfold.internal.sat.Cnf;

/** A choice of one among some numbers, such as actions or memory states, left to a SAT solver. */
final class Selection {
    private final Cnf cnf;
    private final List<Integer> values;
    private final int[] literals;
    private final Map<BitSet, Integer> subsets = new HashMap<>();

    /** The selections of all the members at one place. */
    interface Members {
        /** As {@link Selection#among}, for the member with this index. */
        int among(int member, BitSet subset);
    }

    /** At least one value's literal holds. Several may: literals are only ever premises, so each of them will do. */
    Selection(Cnf cnf, List<Integer> values) {
        this.cnf = cnf;
        this.values = values;
        literals = new int[values.size()];
        if (literals.length == 2) {
            literals[1] = cnf.newVariable();
            literals[0] = -literals[1];
        } else if (literals.length > 2) {
            Arrays.setAll(literals, i -> cnf.newVariable());
            cnf.add(literals);
        }
    }

    /** The literal of the value at this index; {@link Cnf#NONE} if there is no other. */
    int literal(int index) {
        return literals[index];
    }

    /** A premise that holds if the value is in {@code subset}; {@link Cnf#NONE} if every value is. */
    int among(BitSet subset) {
        return subsets.computeIfAbsent(subset, key -> {
            int[] chosen = IntStream.range(0, literals.length)
                    .filter(i -> subset.get(values.get(i)))
                    .map(i -> literals[i])
                    .toArray();
            if (chosen.length == literals.length || chosen.length == 1) {
                return chosen.length == literals.length ? Cnf.NONE : chosen[0];
            }
            int any = cnf.newVariable();
            Arrays.stream(chosen).forEach(literal -> cnf.add(-literal, any));
            return any;
        });
    }

    List<Integer> values() {
        return values;
    }

    /** The clauses that say that no value but this one is selected. */
    List<int[]> only(int value) {
        return values.stream()
                .filter(other -> other != value)
                .map(other -> new int[] {-literals[values.indexOf(other)]})
                .toList();
    }

    /** The clauses that say that this selects the same as another selection from the same values. */
    List<int[]> sameAs(Selection other) {
        return IntStream.range(0, literals.length)
                .filter(i -> literals[i] != other.literals[i])
                .boxed()
                .flatMap(i -> Stream.of(
                        new int[] {-literals[i], other.literals[i]}, new int[] {literals[i], -other.literals[i]}))
                .toList();
    }

    int read(BitSet solution) {
        int index = 0;
        while (index + 1 < literals.length && !Cnf.holds(literals[index], solution)) {
            index++;
        }
        return values.get(index);
    }

    /** Adds that {@code conclusion} holds if {@code premise} does and the members select one of {@code actions}. */
    static void imply(Cnf cnf, int premise, Members members, PlayGraph.JointActions actions, int conclusion) {
        for (List<BitSet> product : actions.products) {
            int[] premises = new int[product.size() + 1];
            Arrays.setAll(premises, i -> i < product.size() ? members.among(i, product.get(i)) : premise);
            cnf.imply(premises, conclusion);
        }
    }
}
