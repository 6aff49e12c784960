package org.blindfold.internal.sat;

import java.util.Arrays;
import java.util.BitSet;

/** A growing conjunction of clauses over the variables 1, 2, ...; a negative literal is a negated variable. */
public final class Cnf {
    /** No literal. Clauses leave it out, so it is a premise that always holds and a conclusion that never does. */
    public static final int NONE = 0;

    private int[] literals = new int[64];
    private int length;
    private int variables;
    private int clauses;

    public int newVariable() {
        return ++variables;
    }

    /** Adds {@code count} variables and returns the first. */
    public int newVariables(int count) {
        variables += count;
        return variables - count + 1;
    }

    public void add(int... clause) {
        if (length + clause.length >= literals.length) {
            literals = Arrays.copyOf(literals, (length + clause.length) / 2 * 3 + 4);
        }
        for (int literal : clause) {
            if (literal != NONE) {
                literals[length++] = literal;
            }
        }
        literals[length++] = 0;
        clauses++;
    }

    /** Adds that {@code conclusion} holds if all the {@code premises} other than {@link #NONE} do. */
    public void imply(int[] premises, int conclusion) {
        int[] clause = new int[premises.length + 1];
        Arrays.setAll(clause, i -> i < premises.length ? -premises[i] : conclusion);
        add(clause);
    }

    int variables() {
        return variables;
    }

    public int clauses() {
        return clauses;
    }

    /** The length of the list of all literals, in which each clause ends with 0. */
    int length() {
        return length;
    }

    int literal(int index) {
        return literals[index];
    }

    public static boolean holds(int[] clause, BitSet ones) {
        return Arrays.stream(clause).anyMatch(literal -> literal != NONE && holds(literal, ones));
    }

    /** Whether the assignment with just these true variables satisfies every clause, and the assumption. */
    boolean isSatisfiedBy(BitSet ones, int assumption) {
        boolean satisfied = false;
        for (int i = 0; i < length; i++) {
            if (literals[i] == 0 && !satisfied) {
                return false;
            }
            satisfied = literals[i] != 0 && (satisfied || holds(literals[i], ones));
        }
        return assumption == NONE || holds(assumption, ones);
    }

    public static boolean holds(int literal, BitSet ones) {
        return ones.get(Math.abs(literal)) == literal > 0;
    }
}
