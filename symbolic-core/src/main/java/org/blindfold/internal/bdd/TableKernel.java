package org.blindfold.internal.bdd;

/** A kernel whose nodes stand in one table, which grows as {@link Growth} decides. */
public interface TableKernel extends Kernel {
    /** The present size of the table, free nodes included. */
    int tableNodes();
}
