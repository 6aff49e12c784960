package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.solve.ParitySolver;
import org.blindfold.internal.uniform.SolvedGame;

/** Plays in which the coalition tries its moves and the opponents answer by their winning strategy. */
final class OpponentPlays {
    private static final int MOST_PLAYS = 3;
    private static final int MOST_STEPS = 60;

    private final SolvedGame solved;
    private final Arena arena;
    private final List<ParitySolver.Step> strategy;

    OpponentPlays(SolvedGame solved) {
        this.solved = solved;
        this.arena = solved.arena();
        this.strategy = solved.solution().opponentSteps();
    }

    /** One play for each of the coalition's first few moves at a lost position. */
    List<Trace> from(Bdd position) {
        List<Trace> plays = new ArrayList<>();
        Bdd openings = position.and(arena.legalMoves());
        do {
            Bdd opening = openings.isEmpty() ? openings : arena.pickAction(openings);
            plays.add(play(position, opening));
            openings = openings.minus(opening);
        } while (plays.size() < MOST_PLAYS
                && !openings.isEmpty()
                && answers(position).isPresent());
        return plays;
    }

    /** Where the opponents steer from a position; nowhere in particular once the objective is missed. */
    private Optional<Bdd> answers(Bdd position) {
        return strategy.stream()
                .filter(step -> step.region().intersects(position))
                .map(ParitySolver.Step::target)
                .findFirst();
    }

    private Trace play(Bdd start, Bdd opening) {
        List<Bdd> positions = new ArrayList<>();
        List<Trace.Step> steps = new ArrayList<>();
        Bdd position = start;
        while (!positions.contains(position)) {
            Optional<Bdd> target = answers(position);
            Bdd moves = position.and(arena.legalMoves()).and(positions.isEmpty() ? opening : position);
            positions.add(position);
            if (target.isEmpty() || moves.isEmpty() || positions.size() > MOST_STEPS) {
                steps.add(
                        Trace.step(solved.game(), arena, position, arena.bdds().empty(), position, Map.of()));
                return new Trace(steps, -1);
            }
            // The coalition tries to get somewhere new.
            Bdd options = arena.post(moves).and(target.get());
            Bdd fresh = options.minus(arena.bdds().any(positions));
            Bdd next = arena.pick(fresh.isEmpty() ? options : fresh);
            steps.add(
                    Trace.step(solved.game(), arena, position, arena.actions(arena.into(moves, next)), next, Map.of()));
            position = next;
        }
        return new Trace(steps, positions.indexOf(position));
    }
}
