package org.blindfold.internal.bdd;

import java.util.BitSet;

/**
 * What a BDD library must offer, over canonical integer handles. Every returned handle carries one reference, which
 * {@link #release} drops. Variables come in pairs: {@code 2i} is a bit now, {@code 2i + 1} the same bit one step later.
 * Their order is that of their numbers. Operations throw {@link LimitReached} when the node table cannot grow.
 */
public interface Kernel extends AutoCloseable {
    /** The handle of the empty set. */
    int FALSE = 0;

    /** The handle of the full set. */
    int TRUE = 1;

    /** The binary operators. */
    enum Operator {
        AND,
        OR,
        XOR,
        IFF
    }

    Meter meter();

    /** The present size of the node table, free nodes included. */
    int tableNodes();

    /** A wish that the next operation collect garbage, and so can be stopped, soon after it has made so many nodes. */
    default void collectAfter(long nodes) {}

    /** Grows the number of variable pairs to {@code pairs}; new ones go to the bottom of the order. */
    void declare(int pairs);

    int variable(int index);

    int not(int f);

    int apply(Operator operator, int left, int right);

    int ite(int condition, int then, int otherwise);

    int exists(int f, int cube);

    int andExists(int left, int right, int cube);

    /** Some function, usually smaller, that agrees with {@code f} wherever {@code care} holds. */
    int simplify(int f, int care);

    /** Renames every current variable to its next one, or the reverse. */
    int shift(int f, boolean toNext);

    /** One satisfying assignment that mentions every variable of {@code cube}, preferring false. */
    int satisfyOne(int f, int cube);

    int retain(int f);

    void release(int f);

    /** The variable tested at the root of a non-constant diagram. */
    int root(int f);

    /** A handle without a reference of its own, only for reading on with {@link #root} and this method. */
    int child(int f, boolean value);

    /** For the time after a collection: what the running operation has made so far, without references. */
    int[] partialResults();

    int nodeCount(int f);

    /** The nodes of several diagrams, shared ones counted once. */
    int nodeCount(int[] diagrams);

    /** Takes time for every declared variable, however small the diagram. */
    BitSet support(int f);

    /** Called from another thread: ends the running operation by force. The kernel is useless afterwards. */
    void abort();

    @Override
    void close();
}
