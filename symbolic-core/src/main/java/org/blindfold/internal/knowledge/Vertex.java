package org.blindfold.internal.knowledge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.blindfold.internal.bdd.Bdd;
import org.jspecify.annotations.Nullable;

/** A knowledge set in the explored game, where the coalition picks a {@link Choice}. */
final class Vertex {
    /** What is proved of the knowledge set. */
    enum Status {
        OPEN,
        WON,
        LOST
    }

    /** An option that was explored: the opponents now pick one of the observations. */
    record Choice(int id, Bdd moves, List<Edge> edges) {
        boolean isWon() {
            for (Edge edge : edges) {
                if (edge.target.status != Status.WON) {
                    return false;
                }
            }
            return true;
        }

        boolean isLost() {
            for (Edge edge : edges) {
                if (edge.target.status == Status.LOST) {
                    return true;
                }
            }
            return false;
        }
    }

    /** An option with the sizes of the largest set that it may lead to and of all, and its choice once it is explored. */
    static final class Candidate {
        static final Comparator<Candidate> LEAST_DOUBT = Comparator.<Candidate>comparingDouble(
                        candidate -> candidate.largest)
                .thenComparingDouble(candidate -> candidate.total);

        final Level.Option option;
        final double largest;
        final double total;

        @Nullable
        Choice choice;

        Candidate(Level.Option option, double largest, double total) {
            this.option = option;
            this.largest = largest;
            this.total = total;
        }
    }

    /** One observation after a choice. */
    record Edge(Vertex target, int priority) {}

    final int id;
    final AllPlaysAutomaton.State state;
    final Antichains antichains;
    final InclusionTest.Signed known;
    final InclusionTest.Signed breakpoint;
    final List<Choice> choices = new ArrayList<>();

    /** The options found so far, each batch with the least doubt first. */
    final List<Candidate> candidates = new ArrayList<>();

    /** The actions that have not been made into options; null before the first are. */
    @Nullable
    Bdd untried;

    Status status = Status.OPEN;

    /** Once won: the choice to make, or null if the strategy of {@link #harder} is to be followed. */
    @Nullable
    Choice winningChoice;

    /** Once won by a choice: all the positions from which that strategy is known to win. */
    InclusionTest.Signed won;

    /** A vertex that subsumes this one, so that the coalition may play as if it were there. */
    @Nullable
    Vertex harder;

    /** A vertex that this one subsumes, so that the opponents may go on from there. */
    @Nullable
    Vertex easier;

    Vertex(int id, AllPlaysAutomaton.State state, Antichains antichains) {
        this.id = id;
        this.state = state;
        this.antichains = antichains;
        known = new InclusionTest.Signed(state.positions());
        breakpoint =
                state.breakpoint().equals(state.positions()) ? known : new InclusionTest.Signed(state.breakpoint());
        won = known;
    }

    boolean hasUntriedActions() {
        return untried == null || !untried.isEmpty();
    }

    boolean canGrow() {
        return hasUntriedActions() || choices.size() < candidates.size();
    }

    /** The won vertex whose choice is played here. */
    Vertex playedAs() {
        Vertex vertex = this;
        while (vertex.winningChoice == null) {
            vertex = Objects.requireNonNull(vertex.harder);
        }
        return vertex;
    }

    Choice plan() {
        return Objects.requireNonNull(playedAs().winningChoice);
    }
}
