package org.blindfold.internal.bdd;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Notices when the diagrams grow or the work on them drags on, between operations or inside one, and then sifts a copy
 * of them. The copy replaces them only if it is much smaller. A search that finds nothing takes a small share of the
 * work done so far; one that finds something earns more time. The order affects speed, and which element is picked.
 */
final class Reordering {
    /** With less work or fewer nodes than these, a run is short in any order. Narrow diagrams have nothing to gain. */
    private static final int FIRST_LOOK = 200_000;

    private static final int FEWEST_NODES = 25_000;
    private static final int NODES_PER_BIT = 120;

    /** Until so much work is done, diagrams that are large on purpose count by half. */
    private static final int TOLERANT_WORK = 600_000;

    /** The steps of a search. Making a node takes as long as about thirty. */
    private static final long FIRST_STEPS = 3_000_000;

    private static final long STEPS_PER_WORK = 10;
    private static final long STEPS_PER_NODE = 20;
    private static final long REWARD_PER_NODE = 300;
    private static final long MOST_REWARD_PER_WORK = 50;

    /** What it may take to bring a forest into a given order. */
    private static final int MOST_SWELLING = 3;

    private static final long STEPS_PER_ARRANGED_NODE = 500;

    /** Steps are twice as slow in a forest of this size, which no processor's cache holds. */
    private static final int SLOW_NODES = 400_000;

    private static final int LONG_OPERATION = 100_000;
    private static final double WORTH_REPLACING = 0.66;
    private static final double WORTH_REPEATING_AN_OPERATION = 0.6;
    private static final int MOST_GROWTH_FOR_FIRST_ORDER = 8;
    private static final int BYTES_PER_COPIED_NODE = 200;
    private static final int MOST_COPIED_NODES = 8_000_000;

    private final BddManager bdds;
    private final Kernel kernel;
    private final Order order;
    private long nextLook = FIRST_LOOK;
    private long tolerated;
    private long lastWork;
    private long lastSize;
    private int failures;
    private boolean mayGoBack;
    private @Nullable Copy proposal;
    private @Nullable Study study;

    /** The first diagrams of the forest are those of {@code held}. */
    private record Copy(List<Bdd> held, Forest forest, Blocks blocks) {}

    Reordering(BddManager bdds, Kernel kernel, Order order) {
        this.bdds = bdds;
        this.kernel = kernel;
        this.order = order;
    }

    void tolerate(int nodes) {
        tolerated += nodes;
        lastSize += lastSize > 0 ? nodes : 0;
        if (study != null) {
            study.tolerate(nodes);
        }
    }

    /** Replaces all diagrams if it is time to look for a better order, and one is found. */
    void beforeOperation(long work) {
        if (work >= nextLook) {
            look(work, false).ifPresent(this::adopt);
        }
    }

    /** After a collection: whether the operation that has {@code made} so many nodes should start again in a better order. */
    boolean duringOperation(long work, long made) {
        if (work >= nextLook && made >= Math.max(lastSize, LONG_OPERATION)) {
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
        long fewest = Math.max(FEWEST_NODES, (long) NODES_PER_BIT * order.size())
                + (work < TOLERANT_WORK ? tolerated / 2 : 0);
        long patience = 2L + failures;
        Optional<Copy> better = Optional.empty();
        if (size >= fewest && (size >= patience * lastSize || work >= 2 * patience * lastWork) && fits(size)) {
            better = search(held, work, size, midway);
            failures = better.isPresent() ? 0 : failures + 1;
            size = better.isPresent() ? better.get().forest.size() : size;
            lastWork = work;
            lastSize = size;
        }
        // Looking takes a pass over what is held, so the work between looks keeps in step with that.
        nextLook = work + Math.max(FEWEST_NODES / 2, (1 + failures) * size) + 10L * held.size();
        return better;
    }

    private boolean fits(long size) {
        return size <= Math.min(MOST_COPIED_NODES, bdds.maxBytes() / BYTES_PER_COPIED_NODE);
    }

    private Optional<Copy> search(List<Bdd> held, long work, long size, boolean midway) {
        long earned = (STEPS_PER_WORK * (work - lastWork) + STEPS_PER_NODE * size) / (1 + failures);
        long allowance = ((failures == 0 ? FIRST_STEPS : 0) + earned) / (1 + size / SLOW_NODES);
        long reward = Math.max(Math.min(REWARD_PER_NODE * size, MOST_REWARD_PER_WORK * work), STEPS_PER_WORK * work);
        try {
            Optional<int[]> studied = study == null ? Optional.empty() : study.resume(size);
            study = study == null || study.isOver() ? null : study;
            Copy copy = copy(held, midway ? kernel.partialResults() : new int[0]);
            int before = copy.forest.size();
            double wanted = before * (midway ? WORTH_REPEATING_AN_OPERATION : WORTH_REPLACING);
            if (studied.isPresent()) {
                copy.blocks.arrange(
                        studied.get(),
                        () -> copy.forest.size() > (long) MOST_SWELLING * before
                                || copy.forest.steps() > STEPS_PER_ARRANGED_NODE * before
                                || bdds.isCancelled());
            } else {
                Sifter sifter = new Sifter(copy.forest, copy.blocks, reward, bdds::isCancelled);
                if (!sifter.sift(allowance) && study == null && before <= Study.MOST_NODES) {
                    study = new Study(copy.forest, copy.blocks, sifter, before);
                }
            }
            return copy.forest.size() <= wanted ? Optional.of(copy) : Optional.empty();
        } catch (OutOfMemoryError noRoomForACopy) {
            return Optional.empty();
        }
    }

    /** Returns to the first order, unless the diagrams then grow by much. */
    void goBack() {
        if (!mayGoBack) {
            return;
        }
        List<Bdd> held = bdds.held();
        if (fits((long) MOST_GROWTH_FOR_FIRST_ORDER * kernel.nodeCount(handles(held)))) {
            Copy copy = copy(held, new int[0]);
            long most = FEWEST_NODES + (long) MOST_GROWTH_FOR_FIRST_ORDER * copy.forest.size();
            if (copy.blocks.goHome(() -> copy.forest.size() > most || bdds.isCancelled())) {
                adopt(copy);
                lastSize = copy.forest.size();
                failures++;
            }
        }
        mayGoBack = false;
    }

    /** Takes an order by force, whatever it costs: for each place, the present place of the bit that goes there. */
    void impose(int[] places) {
        Copy copy = copy(bdds.held(), new int[0]);
        copy.blocks.arrange(places, () -> false);
        adopt(copy);
    }

    private static int[] handles(List<Bdd> held) {
        return held.stream().mapToInt(Bdd::handle).toArray();
    }

    private Copy copy(List<Bdd> held, int[] more) {
        int[] roots = IntStream.concat(Arrays.stream(handles(held)), Arrays.stream(more))
                .toArray();
        Forest forest = new Forest(new NodeGraph(kernel, roots, level -> level), 2 * order.size());
        return new Copy(held, forest, new Blocks(forest, order));
    }

    /** The old diagrams and the new stand in the table together; {@link #fits} leaves room for that. */
    private void adopt(Copy copy) {
        int[] oldPlaces = copy.blocks.places();
        int[] levels = new int[2 * order.size()];
        for (int level = 0; level < levels.length; level++) {
            levels[2 * oldPlaces[level / 2] + level % 2] = level;
        }
        bdds.replace(copy.held, copy.forest.rebuild(kernel, copy.held.size(), levels));
        order.rearrange(oldPlaces);
        mayGoBack = true;
        study = null;
    }
}
