package org.blindfold.internal.bdd;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.work.Context;
import org.blindfold.internal.work.Phase;
import org.jspecify.annotations.Nullable;

/**
 * Notices when the diagrams grow or the work on them drags on, between operations or inside one, and then sifts a copy
 * of them. The copy replaces them only if it is much smaller. A search that finds nothing takes a small share of the
 * work done so far; one that finds something earns more time. The order affects speed, and which element is picked.
 */
public final class Reordering {

    /** One unit of work takes as long as so many steps of sifting. */
    private static final int STEPS_PER_UNIT = 30;

    /** The steps that a search may take. */
    private static final long STEPS_PER_WORK = 10;

    private static final long STEPS_PER_NODE = 20;
    private static final long REWARD_PER_NODE = 300;
    private static final long MOST_REWARD_PER_WORK = 50;

    /** Steps are twice as slow in a forest of this size, which no processor's cache holds. */
    private static final int SLOW_NODES = 400_000;

    /** A better order must gain this much more if an operation has to start again for it. */
    private static final double MIDWAY_GAIN = 1.1;

    private static final int BYTES_PER_COPIED_NODE = 200;

    private final BddManager bdds;
    private final Context context;
    private final Kernel kernel;
    private final Order order;
    private long nextLook;
    private long tolerated;
    private long lastWork;
    private long lastSize;
    private int failures;
    private @Nullable Copy proposal;

    /** The first diagrams of the forest are those of {@code held}. */
    record Copy(List<Bdd> held, Forest forest, Blocks blocks) {}

    Reordering(BddManager bdds, Kernel kernel, Order order) {
        this.bdds = bdds;
        this.kernel = kernel;
        this.order = order;
        context = bdds.context();
    }

    /** Notes that a diagram is large on purpose, and no sign of a bad order. */
    public void tolerate(Bdd large) {
        int nodes = large.nodeCount();

        tolerated += nodes;
        lastSize += lastSize > 0 ? nodes : 0;
    }

    /** Replaces all diagrams if it is time to look for a better order, and one is found. */
    void beforeOperation() {
        long work = context.work().onDiagrams();
        if (work >= nextLook) {
            look(work, false).ifPresent(this::adopt);
        }
    }

    /** After a collection: whether the operation that has {@code made} so many nodes should start again in a better order. */
    boolean duringOperation(long made) {
        long work = context.work().onDiagrams();
        if (work >= nextLook && made >= Math.max(lastSize, context.value(Threshold.LONG_OPERATION_WORK))) {
            proposal = look(work, true).orElse(null);
        }
        return proposal != null;
    }

    /** A proposal fits only the diagrams that were held when it was made, so it is taken now or never. */
    void afterOperation(boolean stopped) {
        Copy found = proposal;
        proposal = null;
        if (found != null && stopped) {
            adopt(found);
        }
    }

    private Optional<Copy> look(long work, boolean midway) {
        List<Bdd> held = bdds.held();
        long size = midway ? kernel.meter().nodesInUse() : kernel.nodeCount(handles(held));
        context.statistics().sawLiveNodes(size);
        long fewest = Math.max(
                        context.value(Threshold.SIFTING_NODES),
                        context.value(Threshold.SIFTING_NODES_PER_BIT) * order.size())
                + (work < context.value(Threshold.TOLERANT_WORK) ? tolerated / 2 : 0);
        long kernelSize = size;
        long patience = context.value(Threshold.SIFTING_GROWTH) + failures;
        Optional<Copy> better = Optional.empty();
        long first = context.value(Threshold.SIFTING_WORK);
        if (work >= first
                && size >= fewest
                && (size >= patience * lastSize || work >= 2 * patience * lastWork)
                && fits(size)
                && context.allows(Heuristic.SIFTING)
                && (!midway || context.allows(Heuristic.SIFTING_MIDWAY))) {

            better = apart(() -> search(held, work, kernelSize, midway));
            failures = better.isPresent() ? 0 : failures + 1;
            size = better.isPresent() ? better.get().forest.size() : size;
            lastWork = work;
            lastSize = size;
        }
        // Looking takes a pass over what is held, so the work between looks keeps in step with that.
        nextLook = work
                + Math.max(Math.min(work, context.value(Threshold.NODE_COUNT_WORK)), (1 + failures) * size)
                + 10L * held.size();
        nextLook = work < first ? Math.min(first, nextLook + work) : nextLook;
        return better;
    }

    /** No search pays for this, as it serves them all. */
    private <T> T apart(Supplier<T> task) {
        return context.measure(Phase.REORDERING, () -> context.work().unlimited(task));
    }

    private boolean fits(long size) {
        return size <= Math.min(context.value(Threshold.MOST_SIFTED_NODES), bdds.maxBytes() / BYTES_PER_COPIED_NODE);
    }

    private Optional<Copy> search(List<Bdd> held, long work, long size, boolean midway) {
        long earned = (STEPS_PER_WORK * (work - lastWork) + STEPS_PER_NODE * size) / (1 + failures);
        long allowance = ((failures == 0 ? STEPS_PER_UNIT * context.value(Threshold.FIRST_SIFT_WORK) : 0) + earned)
                / (1 + size / SLOW_NODES);
        long reward = Math.max(Math.min(REWARD_PER_NODE * size, MOST_REWARD_PER_WORK * work), STEPS_PER_WORK * work);
        try {

            Copy copy = copy(held, midway ? partialResults() : new int[0]);
            int before = copy.forest.size();
            double wanted = before / (context.tuning().value(Threshold.SIFTING_GAIN) * (midway ? MIDWAY_GAIN : 1));
            new Sifter(copy.forest, copy.blocks, reward, bdds::isCancelled).sift(allowance);
            context.work().count(copy.forest.steps() / STEPS_PER_UNIT);
            return copy.forest.size() <= wanted && context.fires(midway ? Heuristic.SIFTING_MIDWAY : Heuristic.SIFTING)
                    ? Optional.of(copy)
                    : Optional.empty();
        } catch (OutOfMemoryError noRoomForACopy) {
            return Optional.empty();
        }
    }

    /** A slot of the kernel's stack can be stale, and then names a node that is either free or as good as any. */
    private int[] partialResults() {
        return Arrays.stream(kernel.partialResults())
                .filter(node -> node > Kernel.TRUE && kernel.child(node, false) >= 0)
                .toArray();
    }

    private static int[] handles(List<Bdd> held) {
        return held.stream().mapToInt(Bdd::handle).toArray();
    }

    Copy copy(List<Bdd> held, int[] more) {
        int[] roots = IntStream.concat(Arrays.stream(handles(held)), Arrays.stream(more))
                .toArray();
        Forest forest = new Forest(new NodeGraph(kernel, roots, level -> level), 2 * order.size());
        return new Copy(held, forest, new Blocks(forest, order));
    }

    /** The old diagrams and the new stand in the table together; {@link #fits} leaves room for that. */
    void adopt(Copy copy) {
        int[] oldPlaces = copy.blocks.places();
        int[] levels = new int[2 * order.size()];
        for (int level = 0; level < levels.length; level++) {
            levels[2 * oldPlaces[level / 2] + level % 2] = level;
        }
        bdds.replace(copy.held, copy.forest.rebuild(kernel, copy.held.size(), levels));
        order.rearrange(oldPlaces);
    }
}
