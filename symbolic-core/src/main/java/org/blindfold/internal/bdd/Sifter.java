package org.blindfold.internal.bdd;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Searches for an order in which a forest is smaller. It moves one block after the other up and down, and leaves each
 * where the forest was smallest (Rudell, 1993): first whole groups, then single bits. It goes on as long as that pays.
 */
final class Sifter {
    /** A block turns back once the forest has grown by this factor, or by the next while it passes another block. */
    private static final double MOST_GROWTH = 1.1;

    private static final double MOST_SWELLING = 1.5;

    /** So many steps may pass without a gain, in all or for each node. */
    private static final long PATIENCE = 6_000_000;

    private static final long PATIENCE_PER_NODE = 600;

    private final Forest forest;
    private final Blocks blocks;
    private final BooleanSupplier cancelled;
    private final int startSize;
    private final long reward;
    private final Set<Blocks.Block> done = new HashSet<>();
    private Deque<Blocks.Block> waiting;
    private boolean byGroups = true;
    private long allowance;
    private long lastGain;
    private long deadline;

    /** Each halving of the forest earns {@code reward} steps. */
    Sifter(Forest forest, Blocks blocks, long reward, BooleanSupplier cancelled) {
        this.forest = forest;
        this.blocks = blocks;
        this.reward = reward;
        this.cancelled = cancelled;
        startSize = forest.size();
        blocks.divide(true);
        waiting = byPromise();
    }

    /** Takes about so many steps, and those that it earns. */
    void sift(long steps) {
        allowance = steps;
        earn();
        pass();
        if (byGroups && waiting.isEmpty()) {
            byGroups = false;
            blocks.divide(false);
            done.clear();
            waiting = byPromise();
            pass();
        }
    }

    private void earn() {
        double halvings = Math.log((double) startSize / forest.size()) / Math.log(2);
        deadline = Math.min(allowance + (long) (reward * halvings), endOfPatience());
    }

    private long endOfPatience() {
        return lastGain + Math.max(PATIENCE, PATIENCE_PER_NODE * forest.size());
    }

    private boolean isSpent() {
        return forest.steps() > deadline || cancelled.getAsBoolean();
    }

    private void pass() {
        List<Blocks.Block> line = blocks.line();
        while (!waiting.isEmpty() && !isSpent()) {
            Blocks.Block block = waiting.pop();
            if (done.add(block)) {
                int at = line.indexOf(block);
                List<Blocks.Block> near = List.copyOf(line.subList(Math.max(0, at - 1), Math.min(line.size(), at + 2)));
                if (place(at)) {
                    // Where one block was out of place, its neighbours often are.
                    near.forEach(waiting::push);
                    lastGain = forest.steps();
                    earn();
                }
            }
        }
    }

    /**
     * There may be time for a few blocks only. Three kinds take turns: those that earlier searches moved furthest, the
     * widest, and any at all, since the widest often stand rightly and all together.
     */
    private Deque<Blocks.Block> byPromise() {
        List<Blocks.Block> strayed = new ArrayList<>(blocks.line());
        strayed.removeIf(block -> blocks.stray(block) == 0);
        strayed.sort(Comparator.comparingInt(block -> -blocks.stray(block)));
        List<Blocks.Block> widest = new ArrayList<>(blocks.line());
        widest.sort(Comparator.comparingDouble(block -> -blocks.width(block)));
        List<Blocks.Block> anywhere = new ArrayList<>(blocks.line());
        Collections.shuffle(anywhere, new Random(forest.size()));
        Deque<Blocks.Block> queue = new ArrayDeque<>();
        for (int i = 0; i < widest.size(); i++) {
            if (i < strayed.size()) {
                queue.add(strayed.get(i));
            }
            queue.add(widest.get(i));
            queue.add(anywhere.get(i));
        }
        return queue;
    }

    /**
     * Whether the block has moved. It does so only to save at least an average block's nodes: the first order knows more
     * of the model than today's diagrams show. The side with fewer nodes comes first, as the way back is cheaper.
     */
    private boolean place(int start) {
        List<Blocks.Block> line = blocks.line();
        int size = forest.size();
        int above = line.subList(0, start).stream().mapToInt(blocks::nodes).sum();
        int below = size - above - blocks.nodes(line.get(start));
        int toBeat = size - size / line.size();
        int best = start;
        int bestSize = size;
        int at = start;
        for (int direction : above < below ? new int[] {-1, 1} : new int[] {1, -1}) {
            if (isSpent() || bestSize * MOST_GROWTH * MOST_GROWTH < size) {
                break;
            }
            blocks.move(at, start);
            at = start;
            // The nodes behind the block stay as they are, so no place further on can have fewer.
            int behind = direction > 0 ? above : below;
            while (behind < toBeat && forest.size() <= bestSize * MOST_GROWTH && step(at, direction, bestSize)) {
                behind += blocks.nodes(line.get(at));
                at += direction;
                if (forest.size() < toBeat) {
                    best = at;
                    bestSize = forest.size();
                    toBeat = bestSize;
                }
            }
        }
        blocks.move(at, best);
        return best != start;
    }

    private boolean step(int at, int direction, int bestSize) {
        int upper = Math.min(at, at + direction);
        return upper >= 0
                && upper + 1 < blocks.line().size()
                && blocks.exchange(upper, () -> forest.size() > MOST_SWELLING * bestSize || isSpent());
    }
}
