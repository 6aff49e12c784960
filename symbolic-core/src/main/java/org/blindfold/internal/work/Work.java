package org.blindfold.internal.work;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Counts all that one engine does, in one unit: about the time that making one BDD node takes. An operation costs a
 * little even if it makes no node, and an image also pays for the diagrams that it passes over. SAT solvers, explicit
 * graphs and sifting convert their steps into the same unit. Unlike time, work is the same in every run.
 */
public final class Work {
    /** More than any run can do. */
    public static final long UNLIMITED = Long.MAX_VALUE / 4;

    /** What a step of a search costs, or of any loop over Java objects, whatever else it does. */
    public static final int PER_STEP = 10;

    private static final int PER_OPERATION = 3;

    private long nodesMade;
    private long passes;
    private long elsewhere;

    private Budget running = budget(UNLIMITED);
    private boolean abortable;
    /** How much had been done when the running budget was last charged, and how much will spend it. */
    private long settled;

    private long deadline = UNLIMITED;

    /** Ends the task of the running budget. */
    public static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Spent() {
            super(null, null, false, false);
        }
    }

    public long done() {
        return nodesMade + passes + elsewhere;
    }

    /** How hard the diagrams have been, for adapting to them: the work of making nodes, or of passes if that is more. */
    public long onDiagrams() {
        return Math.max(nodesMade, passes);
    }

    /** Takes the kernel's count of all the nodes that it has made. */
    public void setNodesMade(long nodes) {
        nodesMade = nodes;
    }

    public void countOperation() {
        passes += PER_OPERATION;
    }

    /** Counts a pass over nodes that exist already. */
    public void countPass(long nodes) {
        passes += nodes / 2;
    }

    /** Counts work without diagrams whose result must not be lost; the task ends at its next checkpoint instead. */
    public void count(long units) {
        elsewhere += units;
    }

    /** Counts work without diagrams, and is a checkpoint. */
    public void charge(long units) {
        count(units);
        checkpoint();
    }

    /** Ends the running task if its budget is spent. A search changes its state only after its checkpoints. */
    public void checkpoint() {
        if (done() >= deadline) {
            throw new Spent();
        }
    }

    /** Whether the running task may be stopped inside any operation. */
    public boolean isAbortable() {
        return abortable;
    }

    /** A budget that draws on no other. */
    public Budget budget(long units) {
        return new Budget(this, null, units);
    }

    /** The budget that pays for what is done now; outside every task, an unlimited one. */
    public Budget running() {
        return running;
    }

    /** Runs a fixpoint that all searches share to its end, at the cost of none of them. */
    public <T> T unlimited(Supplier<T> task) {
        return budget(UNLIMITED).run(() -> Optional.of(task.get())).orElseThrow();
    }

    <T> Optional<T> run(Budget budget, boolean mayAbort, Supplier<Optional<T>> task) {
        Budget outer = running;
        boolean outerAbortable = abortable;
        switchTo(budget, mayAbort);
        try {
            checkpoint();
            return task.get();
        } catch (Spent e) {
            return Optional.empty();
        } finally {
            switchTo(outer, outerAbortable);
        }
    }

    private void switchTo(Budget budget, boolean mayAbort) {
        settle();
        running = budget;
        abortable = mayAbort;
        deadline = done() + budget.left();
    }

    void settle() {
        running.use(done() - settled);
        settled = done();
    }
}
