package org.blindfold.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;

/**
 * The fixpoint for one until or release over leaves, kept so that a strategy needs no second one.
 *
 * @param rings for an until, the states that each round added to the goal
 */
public record Layers(Objective objective, Bdd winning, List<Bdd> rings) {
    public boolean isFor(Objective other) {
        return objective.ltl().equals(other.ltl()) && objective.leaves().equals(other.leaves());
    }

    /** Gives all its diagrams to {@code keeper}. */
    public void keepBy(Consumer<Bdd> keeper) {
        objective.leaves().forEach(keeper);
        keeper.accept(winning);
        rings.forEach(keeper);
    }

    /** While it is contested, such an objective is as it was at the start; so the state alone says how to win. */
    List<ParitySolver.Step> steps(Bdd contested) {
        if (objective.ltl().kind() == Ltl.Kind.RELEASE) {
            return List.of(new ParitySolver.Step(winning.and(contested), winning));
        }
        List<ParitySolver.Step> steps = new ArrayList<>();
        Bdd nearer = objective.states(objective.ltl().last());
        for (Bdd ring : rings) {
            steps.add(new ParitySolver.Step(ring.and(contested), nearer));
            nearer = nearer.or(ring);
        }
        return steps;
    }
}
