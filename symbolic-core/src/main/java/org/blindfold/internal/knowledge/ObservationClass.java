package org.blindfold.internal.knowledge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Effort;
import org.jspecify.annotations.Nullable;

/**
 * The decided knowledge sets of one observation. One strategy wins from every subset of a won set, and none from any
 * superset of a lost one, whatever the objective: these are the antichains of Chatterjee, Doyen, Henzinger and Raskin
 * (2006).
 */
final class ObservationClass {
    private static final int COMPARISONS_PER_UNIT = 200;

    /** All the states that look like this. */
    final Bdd states;

    private final Effort effort;
    private final Subsumption subsumption;
    private final List<Vertex> won = new ArrayList<>();
    private final List<Vertex> lost = new ArrayList<>();

    ObservationClass(Bdd states, Effort effort) {
        this.states = states;
        this.effort = effort;
        subsumption = new Subsumption(effort);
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
        Vertex harder = latest(won, other -> subsumption.isSubset(vertex.known, other.won));
        if (harder != null) {
            vertex.harder = harder;
            vertex.status = Vertex.Status.WON;
        } else if (latest(lost, other -> subsumption.isSubset(other.known, vertex.known)) != null) {
            vertex.status = Vertex.Status.LOST;
        }
    }

    /** For a monotone automaton: whether {@code small} has no position and no debtor that {@code large} lacks. */
    boolean isEasier(Vertex small, Vertex large) {
        return subsumption.isSubset(small.known, large.known) && subsumption.isSubset(small.owing, large.owing);
    }

    /** The last of some vertices of this class that passes a test. */
    @Nullable
    Vertex latest(List<Vertex> vertices, Predicate<Vertex> test) {
        int index = vertices.size() - 1;
        while (index >= 0 && !test.test(vertices.get(index))) {
            index--;
        }
        effort.charge((vertices.size() - index) / COMPARISONS_PER_UNIT);
        return index < 0 ? null : vertices.get(index);
    }
}
