package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;

/** Reachability and fair cycles in an arena, and single paths that show them. */
public final class Paths {
    private final Arena arena;
    private final BddManager bdds;

    /**
     * A path of single positions.
     *
     * @param loopTo the index that follows the last position, or -1 if the path is finite
     */
    public record Lasso(List<Bdd> positions, int loopTo) {}

    public Paths(Arena arena) {
        this.arena = arena;
        this.bdds = arena.bdds();
    }

    /** What is reachable from {@code from} by steps that start in {@code moves}: a least fixpoint, so exact. */
    public Bdd forward(Bdd from, Bdd moves) {
        try (Scope scope = bdds.scope()) {
            Bdd reached = from;
            for (Bdd frontier = from; !frontier.isEmpty(); scope.keepOnly(reached, frontier)) {
                Bdd taken = arena.order().first(frontier);
                Bdd fresh = arena.post(taken.and(moves)).minus(reached);
                frontier = fresh.or(frontier.minus(taken));
                reached = reached.or(fresh);
            }
            return scope.export(reached);
        }
    }

    /** {@code E (through U goal)}, as a least fixpoint. */
    public Bdd until(Bdd through, Bdd goal) {
        return until(through, goal, reached -> false);
    }

    /** As above, but returns the part found so far, all of which is correct, once that is {@code enough}. */
    public Bdd until(Bdd through, Bdd goal, Predicate<Bdd> enough) {
        try (Scope scope = bdds.scope()) {
            Bdd reached = goal;
            Bdd frontier = goal;
            Bdd candidates = through.minus(goal);
            while (!frontier.isEmpty() && !candidates.isEmpty() && !enough.test(reached)) {
                frontier = arena.pre(frontier, candidates);
                reached = reached.or(frontier);
                candidates = candidates.minus(frontier);
                scope.keepOnly(reached, frontier, candidates);
            }
            return scope.export(reached);
        }
    }

    /**
     * The positions with an infinite path inside {@code region} that meets every set of {@code recurring} infinitely
     * often. This is the greatest fixpoint of Emerson and Lei (1986): a position is dropped only if it cannot reach one of the
     * sets again, and from those that remain the sets can be toured for ever.
     */
    public Bdd fairCycles(Bdd region, List<Bdd> recurring) {
        if (recurring.isEmpty()) {
            return endless(region);
        }
        try (Scope scope = bdds.scope()) {
            Bdd kept = region;
            int stable = 0;
            for (int round = 0; stable < recurring.size() && !kept.isEmpty(); round++) {
                Bdd target = until(kept, kept.and(recurring.get(round % recurring.size())));
                Bdd next = arena.pre(target, kept);
                stable = next.equals(kept) ? stable + 1 : 0;
                kept = next;
                scope.keepOnly(kept);
            }
            return scope.export(kept);
        }
    }

    /** A position is dropped only once all its successors in the region have been, so what remains can go on for ever. */
    private Bdd endless(Bdd region) {
        return new Attractor(arena.order(), arena::pre).againstPlayer(region, region, kept -> false);
    }

    /** A shortest path from {@code from} to {@code goal} by steps that start in {@code through}; empty if none. */
    public List<Bdd> shortest(Bdd from, Bdd through, Bdd goal) {
        List<Bdd> rings = new ArrayList<>(List.of(from));
        Bdd reached = from;
        for (Bdd ring = from; !ring.intersects(goal); rings.add(ring)) {
            ring = arena.post(ring.and(through)).minus(reached);
            if (ring.isEmpty()) {
                return List.of();
            }
            reached = reached.or(ring);
        }
        return backtrack(rings, through, rings.get(rings.size() - 1).and(goal));
    }

    /** A path with one position from each ring, whose steps are among {@code moves}, that ends in {@code end}. */
    public List<Bdd> backtrack(List<Bdd> rings, Bdd moves, Bdd end) {
        List<Bdd> path = new ArrayList<>(List.of(arena.pick(end)));
        for (int i = rings.size() - 2; i >= 0; i--) {
            Bdd steps = arena.into(rings.get(i).and(moves), path.get(path.size() - 1));
            path.add(arena.pick(arena.sources(steps)));
        }
        Collections.reverse(path);
        return path;
    }

    /** A lasso from {@code from} inside {@code fair}, a result of {@link #fairCycles} for {@code recurring}. */
    public Lasso lasso(Bdd from, Bdd fair, List<Bdd> recurring) {
        Bdd anchor = arena.pick(from.and(fair));
        Bdd start = anchor;
        // A tour that cannot return has moved down to another strongly connected part, so this ends.
        while (true) {
            List<Bdd> cycle = new ArrayList<>(List.of(anchor));
            for (Bdd set : recurring) {
                if (cycle.stream().noneMatch(set::intersects)) {
                    cycle.addAll(shortest(arena.post(cycle.get(cycle.size() - 1)), fair, set.and(fair)));
                }
            }
            Bdd successors = arena.post(cycle.get(cycle.size() - 1)).and(fair);
            List<Bdd> back = shortest(successors, fair, anchor);
            if (!back.isEmpty()) {
                cycle.addAll(back.subList(0, back.size() - 1));
                List<Bdd> path = new ArrayList<>(shortest(start, fair, bdds.any(cycle)));
                Collections.rotate(cycle, -cycle.indexOf(path.remove(path.size() - 1)));
                int loopTo = path.size();
                path.addAll(cycle);
                return new Lasso(path, loopTo);
            }
            anchor = arena.pick(successors);
        }
    }
}
