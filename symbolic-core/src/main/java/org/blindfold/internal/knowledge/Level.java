package org.blindfold.internal.knowledge;

import java.util.List;
import java.util.function.UnaryOperator;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.View;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * Some members who act as one observer, with the rules of their knowledge-set game: what they can choose at a knowledge
 * set, and where that leads. Positions whose objective is met are left out of all sets.
 */
abstract class Level {
    final SolvedGame solved;
    final AllPlaysAutomaton automaton;
    final List<Integer> members;
    private final View view;

    /**
     * One way to act at a knowledge set.
     *
     * @param moves the joint action at each of its positions
     * @param images the successors of each of its labels
     */
    record Option(Bdd moves, List<Bdd> images) {}

    /** Some options, and the actions that are left for a later batch. */
    record Batch(List<Option> options, Bdd rest) {}

    /** What the level may see next, with the automaton's step. */
    record Observed(Bdd observation, AllPlaysAutomaton.Successor step) {}

    Level(SolvedGame solved, AllPlaysAutomaton automaton, List<Integer> members, View view) {
        this.solved = solved;
        this.automaton = automaton;
        this.members = members;
        this.view = view;
    }

    /** The set that stands for plays which begin at these positions. */
    abstract Bdd begin(Bdd positions);

    /** The positions of a set, without what the levels inside this one know there. */
    abstract Bdd positions(Bdd set);

    /** The successors of a part of a knowledge set, under the moves of one of its options. */
    abstract Bdd post(Bdd set, Bdd moves);

    /** The actions of this level and those outside it that can be safe at every position. */
    abstract Bdd actions(AllPlaysAutomaton.State state);

    /**
     * The options for some of {@code actions}, which is not empty. An option is left out only if another one is at
     * least as good: it has the same images or, where the automaton is monotone, smaller ones.
     */
    abstract Batch options(AllPlaysAutomaton.State state, Bdd actions);

    /** Splits a set by what this level sees. */
    final List<SolvedGame.Observation> observe(Bdd set) {
        Bdd plain = positions(set);
        List<SolvedGame.Observation> parts = solved.observe(plain, view);
        return plain.equals(set)
                ? parts
                : parts.stream()
                        .map(part -> new SolvedGame.Observation(part.states(), set.and(part.states())))
                        .toList();
    }

    /** The first knowledge sets of plays that begin at these positions. */
    final List<Observed> start(Bdd positions) {
        return observe(begin(positions)).stream()
                .map(part -> new Observed(
                        part.states(),
                        new AllPlaysAutomaton.Successor(automaton.start(part.positions()), AllPlaysAutomaton.NEUTRAL)))
                .toList();
    }

    final List<Observed> outcomes(AllPlaysAutomaton.State state, Option option) {
        List<Bdd> labels = state.labels();
        UnaryOperator<Bdd> image = label -> option.images.get(labels.indexOf(label));
        return observe(option.images.get(0)).stream()
                .map(part -> new Observed(part.states(), automaton.step(state, image, part.positions())))
                .toList();
    }
}
