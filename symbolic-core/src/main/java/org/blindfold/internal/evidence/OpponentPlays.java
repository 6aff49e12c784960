package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blindfold.internal.automata.ParityAutomaton;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Predecessor;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.solve.ParitySolver;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.SolvedGame;
import org.blindfold.internal.work.Budget;

/**
 * Plays in which the coalition tries its moves and the opponents answer by their winning strategy. They spoil the
 * objective as soon as they can, and each step changes as little as it can, so bystanders stay out of the way.
 */
final class OpponentPlays {
    private static final int MOST_PLAYS = 3;
    private static final int MOST_STEPS = 60;
    private static final int STEPS_WITHOUT_HOPE = 3;
    private static final int MOST_VARIABLES_TO_KEEP = 1_000;

    private final Game game;
    private final Arena arena;
    private final List<ParitySolver.Rank> strategy;
    private final BitSet ownActions;
    private final Bdd hopeful;

    OpponentPlays(SolvedGame solved) {
        this.game = solved.game();
        this.arena = solved.arena();
        this.strategy = solved.solution().opponentSteps();
        ownActions = game.actionVariables(solved.members());
        Budget budget = game.context().budget(Threshold.EVIDENCE_WORK);
        hopeful = budget.run(() -> Optional.of(hopeful(solved))).orElse(arena.positions());
    }

    /** The positions from which the objective is met if the opponents help. */
    private Bdd hopeful(SolvedGame solved) {
        ParityAutomaton automaton = solved.parity().automaton();
        Bdd won = solved.solution().winning();
        Predecessor step = (target, candidates) -> game.endings().any()
                ? arena.pre(target, candidates).or(arena.controllable(target, candidates))
                : arena.pre(target, candidates);
        return new ParitySolver(arena.order(), automaton.priorities(), 0, step)
                .winning(arena.positions().minus(won).minus(automaton.lost()), won)
                .or(won);
    }

    /** One play for each of the coalition's first few moves at a lost position. */
    List<Evidence.Play> from(Bdd position) {
        List<Evidence.Play> plays = new ArrayList<>();
        Bdd openings = position.and(arena.legalMoves());
        do {
            List<Bdd> played = new ArrayList<>();
            Trace trace = play(position, openings, played);
            boolean spoilt = trace.loopTo() < 0 && !played.isEmpty() && played.size() < MOST_STEPS;
            plays.add(new Evidence.Play(
                    (plays.isEmpty() ? "for example" : "or, after another first move")
                            + (spoilt ? ", this play misses it whatever follows" : ""),
                    trace));
            openings = played.isEmpty() ? game.bdds().empty() : openings.minus(played.get(0));
        } while (plays.size() < MOST_PLAYS && !openings.isEmpty());
        return plays;
    }

    /** Where the opponents steer from a position; nowhere in particular once the objective is missed. */
    private Optional<Bdd> answers(Bdd position) {
        return strategy.stream()
                .filter(step -> step.region().intersects(position))
                .map(ParitySolver.Rank::target)
                .findFirst();
    }

    /** Adds the coalition's actions to {@code played}. */
    private Trace play(Bdd start, Bdd openings, List<Bdd> played) {
        List<Bdd> positions = new ArrayList<>();
        List<Trace.Step> steps = new ArrayList<>();
        Bdd position = start;
        for (int hopeless = 0; !positions.contains(position); ) {
            Optional<Bdd> target = answers(position);
            Bdd moves = positions.isEmpty() ? openings : position.and(arena.legalMoves());
            positions.add(position);
            hopeless += hopeful.intersects(position) ? 0 : 1;
            if (target.isEmpty() || moves.isEmpty() || positions.size() > MOST_STEPS || hopeless > STEPS_WITHOUT_HOPE) {
                steps.add(Trace.step(game, arena, position, game.bdds().empty(), position, Map.of()));
                return new Trace(steps, -1);
            }
            moves = ifAny(moves, arena.into(position, hopeful));
            Bdd visited = game.bdds().any(positions).and(target.get());
            if (hopeless == 0) {
                // The coalition tries a move that gets it somewhere new, and else the opponents close the loop.
                moves = ifAny(moves, arena.into(position, visited).not());
            }
            Bdd options = arena.post(moves).and(target.get());
            if (hopeless == 0) {
                options = ifAny(ifAny(options, hopeful.not()), visited);
            }
            Bdd next = nearest(options, position);
            Bdd joint = leastAction(arena.actions(arena.into(moves, next)), position, next);
            played.add(joint.project(ownActions));
            steps.add(Trace.step(game, arena, position, joint, next, Map.of()));
            position = next;
        }
        return new Trace(steps, positions.indexOf(position));
    }

    private static Bdd ifAny(Bdd set, Bdd preferred) {
        Bdd part = set.and(preferred);
        return part.isEmpty() ? set : part;
    }

    /** The option in which the variables that are declared last keep their values, and the others have their least. */
    private Bdd nearest(Bdd options, Bdd position) {
        List<Variable> variables = game.model().variables();
        if (variables.size() > MOST_VARIABLES_TO_KEEP) {
            return arena.pick(options);
        }
        BitSet before = position.graph().firstAssignment();
        try (Scope scope = game.bdds().scope()) {
            Bdd rest = options;
            for (int i = variables.size() - 1; i >= 0; i--) {
                Field field = game.field(variables.get(i));
                Bdd kept = rest.and(field.is(field.read(before)));
                rest = kept.isEmpty() ? rest.and(field.is(field.least(rest))) : kept;
                scope.keepOnly(rest);
            }
            return scope.export(arena.pick(rest));
        }
    }

    /** The first joint action of all agents that makes a step, with the coalition playing one of {@code own}. */
    private Bdd leastAction(Bdd own, Bdd position, Bdd next) {
        Arena all = game.arena(game.everyone());
        Bdd joint = all.actions(all.into(arena.states(position), arena.states(next)))
                .and(own);
        for (int agent : game.everyone()) {
            joint = joint.and(game.action(agent).is(game.action(agent).least(joint)));
        }
        return joint;
    }
}
