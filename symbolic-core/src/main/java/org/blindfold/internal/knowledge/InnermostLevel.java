package org.blindfold.internal.knowledge;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.View;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.SolvedGame;

/** The level that sees the most, or the only one. It knows all the actions, so an option is one joint action. */
final class InnermostLevel extends Level {

    private final Arena arena;
    private final Bdd setCube;

    InnermostLevel(SolvedGame solved, AllPlaysAutomaton automaton, List<Integer> members, View view) {
        super(solved, automaton, members, view);
        arena = solved.arena();
        setCube = arena.positionCube().and(automaton.phaseCube());
    }

    @Override
    Bdd begin(Bdd positions) {
        return positions;
    }

    @Override
    Bdd positions(Bdd set) {
        return set;
    }

    @Override
    Bdd post(Bdd set, Bdd moves) {
        return solved.open(arena.post(set.and(moves)));
    }

    @Override
    Bdd actions(AllPlaysAutomaton.State state) {
        return solved.actionsForAll(state.positions(), solved.solution().safeMoves());
    }

    /** One image for all actions together; each option then strikes out all the actions that it is as good as. */
    @Override
    Batch options(AllPlaysAutomaton.State state, Bdd actions) {
        List<Bdd> byAction = state.labels().stream()
                .map(label -> solved.open(arena.postByAction(label.and(actions))))
                .toList();
        List<Option> options = new ArrayList<>();
        Bdd rest = actions;
        Bdd candidates = rest;
        while (!rest.isEmpty() && options.size() < Math.max(1, solved.context().value(Threshold.OPTION_BATCH))) {
            Bdd action = arena.pickAction(candidates);
            List<Bdd> images = new ArrayList<>();
            Bdd noBetter = rest;
            Bdd noWorse = rest;
            for (Bdd all : byAction) {
                Bdd image = arena.sources(all.and(action)).charged();
                images.add(image);
                if (!rest.equals(action)) {
                    noBetter = noBetter.minus(image.minus(all).exists(setCube));
                    noWorse = noWorse.minus(all.minus(image).exists(setCube));
                }
            }
            candidates = automaton.isMonotone()
                    ? noWorse.minus(noBetter)
                    : arena.bdds().empty();
            if (candidates.isEmpty()) {
                options.add(new Option(action, images));
                rest = rest.minus(automaton.isMonotone() ? noBetter : noBetter.and(noWorse));
                candidates = rest;
            }
        }
        return new Batch(options, rest);
    }
}
