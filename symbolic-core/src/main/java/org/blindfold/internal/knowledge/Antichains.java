package org.blindfold.internal.knowledge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.work.Context;
import org.blindfold.internal.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The decided knowledge sets of one observation. One strategy wins from every subset of a won set, and none from any
 * superset of a lost one, whatever the objective: these are the antichains of Chatterjee, Doyen, Henzinger and Raskin
 * (2006).
 */
final class Antichains {
    private static final int COMPARISONS_PER_UNIT = 5;

    /** All the states that look like this. */
    final Bdd states;

    private final Work work;
    private final InclusionTest inclusion;
    private final List<Vertex> won = new ArrayList<>();
    private final List<Vertex> lost = new ArrayList<>();

    Antichains(Bdd states, Context context) {
        this.states = states;
        work = context.work();
        inclusion = new InclusionTest(context);
    }

    /** Takes note of a vertex that was decided on its own merits. */
    void add(Vertex vertex) {
        (vertex.status == Vertex.Status.WON ? won : lost).add(vertex);
    }

    /** Decides an open vertex if an earlier one does. */
    void subsume(Vertex vertex) {
        if (vertex.status != Vertex.Status.OPEN) {
            return;
        }
        Vertex harder = latest(won, other -> inclusion.isSubset(vertex.known, other.won));
        if (harder != null) {
            vertex.harder = harder;
            vertex.status = Vertex.Status.WON;
        } else if (latest(lost, other -> inclusion.isSubset(other.known, vertex.known)) != null) {
            vertex.status = Vertex.Status.LOST;
        }
    }

    /** For a monotone automaton: whether {@code small} has no position, in its knowledge set or its breakpoint set, that {@code large} lacks. */
    boolean isEasier(Vertex small, Vertex large) {
        return inclusion.isSubset(small.known, large.known) && inclusion.isSubset(small.breakpoint, large.breakpoint);
    }

    /** The last of some vertices of this class that passes a test. */
    @Nullable
    Vertex latest(List<Vertex> vertices, Predicate<Vertex> test) {
        int index = vertices.size() - 1;
        while (index >= 0 && !test.test(vertices.get(index))) {
            index--;
        }
        work.charge((vertices.size() - index) / COMPARISONS_PER_UNIT);
        return index < 0 ? null : vertices.get(index);
    }
}
