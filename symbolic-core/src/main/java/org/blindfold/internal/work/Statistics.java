package org.blindfold.internal.work;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Named;
import org.jspecify.annotations.Nullable;

/** Keeps an {@link Account} for each activity of one engine. Any thread may read them, also while the engine is stuck. */
public final class Statistics {
    private final Work work;
    private final Entry root = new Entry(Phase.EVALUATION, null);
    private Entry current = root;
    private long images;
    private long liveNodes;
    private @Nullable List<Account> frozen;

    /** What the engine is at: how many images that activity has taken, and the nodes last seen alive. */
    public record Moment(Named activity, long images, long liveNodes) {}

    private final class Entry {
        final Named activity;
        final @Nullable Entry whole;
        final List<Entry> parts = new ArrayList<>();
        final Map<Heuristic, Long> adaptations = new TreeMap<>();
        long nanoseconds;
        long units;
        long imagesTaken;
        long peakNodes;
        boolean open;

        Entry(Named activity, @Nullable Entry whole) {
            this.activity = activity;
            this.whole = whole;
        }

        /** Each total has the readings at its closings added, and those at its openings taken away. */
        void toggle() {
            int sign = open ? 1 : -1;
            nanoseconds += sign * System.nanoTime();
            units += sign * work.done();
            imagesTaken += sign * images;
            peakNodes = Math.max(peakNodes, liveNodes);
            open = !open;
        }

        Account account() {
            int running = open ? 1 : 0;
            return new Account(
                    activity,
                    Math.round((nanoseconds + running * System.nanoTime()) / 1e3) / 1e6,
                    units + running * work.done(),
                    imagesTaken + running * images,
                    peakNodes,
                    new TreeMap<>(adaptations),
                    parts.stream().map(Entry::account).toList());
        }
    }

    Statistics(Work work) {
        this.work = work;
    }

    /** Each outermost activity gets a new account; inside another, an activity has one for all its turns. */
    synchronized void open(Named activity) {
        Entry entry = null;
        for (Entry part : current.whole == null ? List.<Entry>of() : current.parts) {
            entry = part.activity.equals(activity) ? part : entry;
        }
        if (entry == null) {
            entry = new Entry(activity, current);
            current.parts.add(entry);
        }
        entry.toggle();
        current = entry;
    }

    synchronized void close() {
        current.toggle();
        current = Objects.requireNonNull(current.whole);
    }

    synchronized void fired(Heuristic heuristic) {
        current.adaptations.put(heuristic, current.adaptations.getOrDefault(heuristic, 0L) + 1);
    }

    public void countImage() {
        images++;
    }

    public synchronized void sawLiveNodes(long nodes) {
        liveNodes = nodes;
        for (Entry entry = current; entry != null; entry = entry.whole) {
            entry.peakNodes = Math.max(entry.peakNodes, nodes);
        }
    }

    /** The outermost accounts in the order of their opening, with what is still running counted up to now. */
    public synchronized List<Account> accounts() {
        return frozen != null ? frozen : root.account().parts();
    }

    /** The number of {@link #accounts}. */
    public synchronized int count() {
        return root.parts.size();
    }

    /** Ends the accounts, for an engine that is given up while it works. */
    public synchronized void freeze() {
        frozen = accounts();
    }

    /** Empty between activities. */
    public synchronized Optional<Moment> moment() {
        return current.open
                ? Optional.of(new Moment(current.activity, current.imagesTaken + images, liveNodes))
                : Optional.empty();
    }

    /** The heuristics that have taken effect so far. */
    public synchronized Set<Heuristic> adaptations() {
        Set<Heuristic> all = EnumSet.noneOf(Heuristic.class);
        root.account().all().forEach(account -> all.addAll(account.adaptations().keySet()));
        return all;
    }
}
