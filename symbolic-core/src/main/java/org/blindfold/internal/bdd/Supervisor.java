package org.blindfold.internal.bdd;

import java.util.function.IntSupplier;
import org.blindfold.internal.work.Context;
import org.blindfold.internal.work.Work;

/**
 * Runs the operations that can make many nodes, and counts their work. It stops one when time is up or its budget is
 * spent, and starts it again if the order has changed meanwhile. A kernel can stop only when it collects garbage.
 */
final class Supervisor {
    private static final long NO_OPERATION = -1;

    private final Kernel kernel;
    private final Context context;
    private final Work work;
    private final Reordering reordering;
    private long operationStart = NO_OPERATION;
    private volatile boolean cancelled;

    Supervisor(Kernel kernel, Context context, Reordering reordering) {
        this.kernel = kernel;
        this.context = context;
        this.work = context.work();
        this.reordering = reordering;
        kernel.meter().stopWhen(this::shouldStop);
    }

    /** The operation must read its handles anew each time, as reordering changes them. */
    int run(IntSupplier operation) {
        work.countOperation();
        while (true) {
            // What an abortable task holds may be thrown away, so it is no guide to the order.
            if (work.isAbortable()) {
                work.checkpoint();
                kernel.collectAfter(work.running().left());
            } else {
                reordering.beforeOperation();
            }
            operationStart = work.onDiagrams();
            try {
                int result = operation.getAsInt();
                work.setNodesMade(kernel.meter().nodesMade());
                return result;
            } catch (Meter.Stopped e) {
                operationStart = NO_OPERATION;
                poll();
                reordering.afterOperation(true);
            } finally {
                operationStart = NO_OPERATION;
                reordering.afterOperation(false);
            }
        }
    }

    private boolean shouldStop() {
        work.setNodesMade(kernel.meter().nodesMade());
        context.statistics().sawLiveNodes(kernel.meter().nodesInUse());
        if (operationStart == NO_OPERATION) {
            return false;
        }
        return cancelled
                || (work.isAbortable()
                        ? work.running().isSpent()
                        : reordering.duringOperation(work.onDiagrams() - operationStart));
    }

    void setCancelled(boolean value) {
        cancelled = value;
    }

    boolean isCancelled() {
        return cancelled;
    }

    void poll() {
        if (cancelled) {
            throw new LimitReached(LimitReached.Kind.TIME);
        }
    }
}
