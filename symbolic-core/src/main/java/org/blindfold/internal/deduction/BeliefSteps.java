package org.blindfold.internal.deduction;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * The steps from an observation and some beliefs, before the beliefs are updated.
 *
 * @param hidden the variables of a position that the observer does not see
 * @param visible those that it sees, and those of its beliefs
 * @param meaning the pairs of beliefs and an open, winning position that they allow
 * @param allowed the actions that are safe at all the positions of an observation and beliefs
 * @param toPositions the open positions that those can lead to
 * @param toObservations what is seen of these
 */
record BeliefSteps(BitSet hidden, BitSet visible, Bdd meaning, Bdd allowed, Bdd toPositions, Bdd toObservations) {

    private static final int SINGLE_TRIALS = 6;

    /** For an observer of the variables {@code seen}; empty if the diagrams would be too large. */
    static Optional<BeliefSteps> of(SolvedGame solved, BitSet seen, List<Belief> beliefs) {
        Game game = solved.game();
        BddManager bdds = game.bdds();
        Arena arena = solved.arena();
        long most = game.context().value(Threshold.MOST_BELIEF_NODES);
        BitSet hidden = arena.positionCube().support();
        hidden.andNot(seen);
        BitSet visible = Field.variablesOf(
                beliefs.stream().flatMap(belief -> belief.fields().stream()).toList());
        visible.or(seen);
        Bdd alive = solved.open(solved.solution().winning());
        BitSet kept = Field.next(arena.positionCube().support());
        kept.or(visible);
        solved.members().forEach(member -> kept.or(game.action(member).variables()));
        Bdd hideNext = bdds.cube(Field.next(hidden));
        Bdd meaning = alive;
        double before = 0;
        for (int count = 0, trial = 0; count < beliefs.size(); count++) {
            // One operation cannot be stopped, so it is tried with ever more beliefs, and paid for ahead.
            if (count == trial) {
                double size = arena.steps(meaning, kept, most)
                        .map(tried -> (long) tried.nodeCount()
                                + tried.exists(hideNext).nodeCount())
                        .orElse(most);
                double expected = size * Math.pow(before == 0 ? 1 : Math.max(1, size / before), 2);
                if (expected >= most) {
                    return Optional.empty();
                }
                game.work().charge((long) expected);
                before = size;
                trial += trial < SINGLE_TRIALS ? 1 : trial;
            }
            meaning = meaning.and(beliefs.get(count).allows()).charged();
        }
        Bdd hide = bdds.cube(hidden);
        Bdd allowed = meaning.exists(hide)
                .minus(meaning.andExists(solved.solution().safeMoves().not(), hide))
                .charged();
        Bdd all = meaning;
        return arena.steps(meaning.and(allowed).charged(), kept, most).map(relation -> {
            Bdd open = relation.and(alive.toNext()).charged();
            return new BeliefSteps(hidden, visible, all, allowed, open, open.exists(hideNext));
        });
    }
}
