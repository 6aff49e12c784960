package org.blindfold.internal.picture;

import java.util.List;
import java.util.Optional;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.automata.ParityAutomaton;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.ControlledGame;
import org.blindfold.internal.strategy.Refusal;
import org.blindfold.internal.tuning.Threshold;

/**
 * Where the plays of a written strategy go until its objective is met. It lasts as long as the innermost scope.
 *
 * @param open the positions that the plays reach before that: states with the memories of the controllers and the automaton
 */
record StrategyPlays(Game game, ControlledGame controlled, Arena arena, Bdd open) {

    /** Empty if the plays are too many to follow. Throws a {@link Refusal} if the strategy does not fit the model. */
    static Optional<StrategyPlays> of(Evaluator evaluator, Certificate.Strategy strategy, Settings settings) {
        Game game = evaluator.game();
        ControlledGame controlled = new ControlledGame(game, strategy, settings.semantics());
        List<Integer> members = game.model().coalition(strategy.formula().names());
        Bdd starts = controlled.start(game.confusable(settings.unsureOfStart(members), controlled.from()));
        Objective objective = evaluator
                .goal(strategy.formula().body(), game.bdds().empty(), Evaluator.Depth.BOUNDS)
                .low();
        return game.context().budget(Threshold.SECOND_SEARCH_WORK).run(() -> {
            ParityAutomaton automaton = new ParityAutomaton(game, objective);
            Arena arena = controlled.arena().extend(automaton.fields(), automaton.updates());
            Bdd going = automaton.won().not();
            Bdd reached = new Paths(arena).forward(starts.and(automaton.start()), going);
            return Optional.of(new StrategyPlays(game, controlled, arena, reached.and(going)));
        });
    }

    /** The states that the plays can go to from {@code state}. */
    Bdd successors(Bdd state) {
        return arena.states(arena.post(open.and(state)));
    }

    /** The states of some positions or moves. */
    Bdd statesOf(Bdd moves) {
        return moves.project(game.variablesOf(game.model().variables()));
    }
}
