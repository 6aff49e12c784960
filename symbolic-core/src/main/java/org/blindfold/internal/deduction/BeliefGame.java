package org.blindfold.internal.deduction;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.ParitySolver;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Controller;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.MemoryVariables;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * The game on an observation and some {@link Belief}s, in which the observer has perfect information (Bonet and
 * Geffner, 2014). Such a pair stands for all the open, winning positions that it allows.
 *
 * <p>An action is allowed only if it is safe at all those positions, and the next beliefs allow all their successors
 * with the next observation; so the real position is always one of them. A pair has the worst of their priorities: the
 * least odd one, or else the greatest even one. Hence a play that is won here is won in the model.
 */
final class BeliefGame {

    private final SolvedGame solved;
    private final Game game;
    private final BddManager bdds;
    private final Scope owner;
    private final List<Belief> beliefs;
    private final BitSet hidden;
    private final BitSet visible;
    private final Bdd meaning;
    private final Bdd allowed;
    private final Bdd steps;
    private final Bdd observed;

    /** The steps between pairs, with the updates of the first {@link #updated} beliefs. */
    private Bdd relation;

    private int updated;

    /** The game lasts as long as {@code owner}. */
    BeliefGame(SolvedGame solved, List<Belief> beliefs, BeliefSteps steps, Scope owner) {
        this.solved = solved;
        this.game = solved.game();
        this.bdds = game.bdds();
        this.owner = owner;
        this.beliefs = beliefs;
        hidden = steps.hidden();
        visible = steps.visible();
        meaning = owner.adopt(steps.meaning());
        allowed = owner.adopt(steps.allowed());
        this.steps = owner.adopt(steps.toPositions());
        observed = owner.adopt(steps.toObservations());
        relation = owner.adopt(observed.copy());
    }

    boolean isComplete() {
        return updated == beliefs.size();
    }

    boolean isTooLarge() {
        return isTooLarge(relation);
    }

    private boolean isTooLarge(Bdd steps) {
        return steps.nodeCount() > game.context().value(Threshold.MOST_BELIEF_NODES);
    }

    /** Finds how one more belief changes, by one quantification of the steps. */
    void addUpdate() {
        Belief belief = beliefs.get(updated);
        BitSet others = (BitSet) hidden.clone();
        others.andNot(belief.about().variables());
        Bdd possible = steps.exists(bdds.cube(Field.next(others))).charged();
        Bdd narrower = relation;
        // One small conjunct at a time, since a single operation cannot be stopped.
        for (Bdd update : belief.of(possible.simplify(observed), true)) {
            narrower = isTooLarge(narrower) ? narrower : narrower.and(update).charged();
        }
        Bdd before = relation;
        relation = owner.adopt(narrower.copy());
        owner.discard(before);
        updated++;
    }

    /** A win from all of {@code starts}, if the complete game has one. */
    Optional<Finding.Win> solve(Bdd starts) {
        Bdd positions = solved.open(solved.parity().start(starts));
        Bdd first = bdds.all(beliefs.stream()
                .flatMap(belief -> belief.of(only(positions, belief.about()), false).stream())
                .toList());
        Bdd start = positions.exists(bdds.cube(hidden)).and(first);
        Bdd moves = winningMoves(meaning.exists(bdds.cube(hidden)));
        if (!solved.arena().sources(moves).contains(start)) {
            return Optional.empty();
        }
        Bdd chosen = oneAction(moves);
        BitSet memory = Field.variablesOf(
                beliefs.stream().flatMap(belief -> belief.fields().stream()).toList());
        Bdd visited = solved.visited(starts, List.of(meaning.andExists(chosen, bdds.cube(memory))));
        return Optional.of(new Finding.Win(new Reason.Won(Technique.BELIEFS), starts, visited, () -> {
            Bdd played = chosen.and(reach(start, relation.and(chosen)));
            Bdd taken = relation.and(played);
            return solved.members().stream()
                    .map(member -> controller(member, first, played, taken))
                    .toList();
        }));
    }

    private Bdd only(Bdd positions, Field field) {
        BitSet others = positions.support();
        others.andNot(field.variables());
        return positions.exists(bdds.cube(others));
    }

    /** The least fixpoint of the successor operator. */
    private Bdd reach(Bdd start, Bdd by) {
        try (Scope scope = bdds.scope()) {
            Bdd cube = bdds.cube(visible);
            Bdd edges = solved.arena().sources(by);
            Bdd reached = start;
            for (Bdd frontier = start; !frontier.isEmpty(); scope.keepOnly(cube, edges, reached, frontier)) {
                frontier = frontier.andExists(edges, cube)
                        .toCurrent()
                        .minus(reached)
                        .charged();
                reached = reached.or(frontier);
            }
            return scope.export(reached);
        }
    }

    private Bdd winningMoves(Bdd region) {
        Bdd next = bdds.cube(Field.next(visible));
        BinaryOperator<Bdd> forcing = (target, candidates) -> candidates
                .and(allowed)
                .minus(relation.andExists(region.minus(target).toNext(), next))
                .charged();
        ParitySolver solver = new ParitySolver(
                solved.arena().order().over(visible),
                priorities(region),
                0,
                (target, candidates) -> solved.arena().sources(forcing.apply(target, candidates)));
        return bdds.any(solver.strategy(region, bdds.empty()).stream()
                .map(step -> forcing.apply(step.target(), step.region()))
                .toList());
    }

    private List<Bdd> priorities(Bdd region) {
        List<Bdd> real = solved.parity().automaton().priorities();
        Bdd[] worst = new Bdd[real.size()];
        Bdd rest = region;
        for (int priority : solved.parity().automaton().worstFirst()) {
            worst[priority] = rest.and(meaning.andExists(real.get(priority), bdds.cube(hidden)));
            rest = rest.minus(worst[priority]);
        }
        return List.of(worst);
    }

    /** The least joint action of each position. */
    private Bdd oneAction(Bdd moves) {
        Bdd chosen = moves;
        for (int member : solved.members()) {
            for (int bit = 0; bit < game.action(member).width(); bit++) {
                Bdd zero = chosen.minus(game.action(member).bit(bit));
                chosen = solved.arena().sources(zero).ite(zero, chosen).charged();
            }
        }
        return chosen;
    }

    /** All members see the same, so each can do without the variables and actions of the others. */
    private Controller controller(int member, Bdd first, Bdd played, Bdd taken) {
        BitSet foreign = game.variablesOf(game.model().variables());
        foreign.andNot(
                game.variablesOf(game.model().agents().get(member).sight().variables()));
        foreign.or(Field.next(foreign));
        solved.members().stream()
                .filter(other -> other != member)
                .forEach(other -> foreign.or(game.action(other).variables()));
        Bdd cube = bdds.cube(foreign);
        Field action = game.action(member);
        Bdd own = played.exists(cube);
        List<Controller.Rule> rules = action.listValues(own).stream()
                .map(code -> new Controller.Rule(solved.arena().sources(own.and(action.is(code))), code, 0))
                .toList();
        List<MemoryVariables.Entry> entries = beliefs.stream()
                .flatMap(belief -> belief.entries(first).stream())
                .toList();
        return new Controller(member, List.of(rules), new MemoryVariables(entries, taken.exists(cube)));
    }
}
