package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;

/**
 * The steps of a game as one coalition sees them, perhaps in product with automata or memories. A <i>position</i>
 * gives values to the state and to those extra fields; a <i>move</i> is a position with an action for each member.
 * The other agents and all nondeterminism are hostile. Results lie within the reachable states.
 *
 * <p>An arena lasts as long as the scope that it was made in.
 */
public final class Arena implements Predecessor {

    private final Base base;
    private final BddManager bdds;
    private final Scope owner;
    private final List<Field> fields;
    private final List<Part> extraParts;
    private final Images images;

    /** Whether the extra fields only watch the states. */
    private final boolean passive;

    private final Supplier<Optional<TurnPartition>> turns;
    private final Lazy<Bdd> positionCube;
    private final Lazy<Bdd> fieldCube;

    /**
     * What an arena shares with its products.
     *
     * @param turns whose turn it is where, if the game is turn-based
     * @param states those on which the steps are right
     * @param unblocked the states in which every agent has an action
     * @param protocols those of the coalition's members
     * @param legal the moves that they enable in those states
     */
    record Base(
            Images.Source steps,
            FixpointOrder order,
            Supplier<Optional<TurnPartition>> turns,
            Bdd states,
            Bdd unblocked,
            List<Bdd> protocols,
            Supplier<Bdd> legal,
            Bdd actionCube) {}

    Arena(Base base, Scope owner) {
        this(base, List.of(), List.of(), true, owner);
    }

    private Arena(Base base, List<Field> fields, List<Part> extraParts, boolean passive, Scope owner) {
        this.passive = passive;
        turns = new Lazy<>(() -> passive ? base.turns.get().map(this::inProduct) : Optional.empty());
        this.base = base;
        this.bdds = base.states.manager();
        this.owner = owner;
        this.fields = fields;
        this.extraParts = extraParts;
        images = new Images(base.steps, fields, extraParts, owner);
        positionCube = new Lazy<>(() -> owner.adopt(bdds.cube(images.positionVariables())));
        fieldCube = new Lazy<>(() -> owner.adopt(bdds.cube(Field.variablesOf(fields))));
    }

    /** The product with more fields, whose steps are constrained by {@code relations}. */
    public Arena extend(List<Field> moreFields, List<Bdd> relations) {
        return product(moreFields, relations, false);
    }

    /** As {@link #extend}, for fields that read no action and always have exactly one next value. */
    public Arena watchedBy(List<Field> moreFields, List<Bdd> relations) {
        return product(moreFields, relations, passive);
    }

    private TurnPartition inProduct(TurnPartition plain) {
        return plain.on(new Arena(plain.arena().base, fields, extraParts, true, owner));
    }

    private Arena product(List<Field> moreFields, List<Bdd> relations, boolean watching) {
        List<Field> allFields = new ArrayList<>(fields);
        allFields.addAll(moreFields);
        List<Part> parts = new ArrayList<>(extraParts);
        relations.forEach(relation -> parts.add(new Part(relation)));
        return new Arena(base, allFields, parts, watching, bdds.innermost());
    }

    public BddManager bdds() {
        return bdds;
    }

    /** All positions. */
    public Bdd positions() {
        return base.states;
    }

    /** The fields that this product adds to the state. */
    public List<Field> fields() {
        return fields;
    }

    /** The moves whose actions are enabled. There are none where any agent lacks an action. */
    public Bdd legalMoves() {
        return base.legal.get();
    }

    /** The legal moves at some positions, without a look at the others. */
    public Bdd legalMovesAt(Bdd positions) {
        return bdds.allWithin(positions.and(base.unblocked), base.protocols);
    }

    /** The positions that have one of {@code moves}. */
    public Bdd sources(Bdd moves) {
        return moves.exists(base.actionCube);
    }

    /** The states of the given positions. */
    public Bdd states(Bdd positions) {
        return positions.exists(fieldCube.get());
    }

    /** One of the given positions. */
    public Bdd pick(Bdd positions) {
        return positions.pick(positionCube());
    }

    /** The variables of a position, for quantifying. */
    public Bdd positionCube() {
        return positionCube.get();
    }

    /** One joint action of the coalition that occurs in {@code moves}, all of which start from one position. */
    public Bdd pickAction(Bdd moves) {
        return actions(moves).pick(base.actionCube);
    }

    /** The coalition's joint actions that occur in {@code moves}. */
    public Bdd actions(Bdd moves) {
        return moves.exists(positionCube());
    }

    /** The order that suits fixpoints on these steps. */
    public FixpointOrder order() {
        return base.order;
    }

    public Attractor attractor() {
        return new Attractor(base.order, this);
    }

    /** The successors of some positions or moves. */
    public Bdd post(Bdd from) {
        return images.of(Images.Kind.SUCCESSORS, from).toCurrent();
    }

    /** The successors of some moves, each with the joint actions of the coalition that lead to it. */
    public Bdd postByAction(Bdd moves) {
        return images.of(Images.Kind.SUCCESSORS_BY_ACTION, moves).toCurrent();
    }

    /**
     * The steps of some moves as one relation over just the variables {@code kept}: current ones, next ones and the
     * coalition's actions. Empty if that takes more than {@code limit} nodes.
     */
    public Optional<Bdd> steps(Bdd moves, BitSet kept, long limit) {
        return images.steps(moves, kept, limit);
    }

    /** The positions in {@code care} with some successor in {@code target}. */
    public Bdd pre(Bdd target, Bdd care) {
        return images.sweep(
                        Images.Kind.PREDECESSORS,
                        base.order.relevant(target, care).toNext())
                .and(care);
    }

    /** The moves that may lead into {@code target}; outside the reachable states the result means nothing. */
    public Bdd mayReach(Bdd target) {
        return images.sweep(Images.Kind.MOVES, target.toNext());
    }

    /** The moves at a few {@code positions} that may lead into {@code target}; cheaper than {@link #mayReach}. */
    public Bdd into(Bdd positions, Bdd target) {
        return images.of(Images.Kind.MOVES, positions.and(target.toNext()));
    }

    /** Those of {@code moves} all of whose successors, if they have any, are in {@code target}. */
    public Bdd forcing(Bdd target, Bdd moves) {
        return moves.minus(mayReach(base.states.minus(target)));
    }

    /** The steps of some moves, as one relation for {@link #forcingBy}. It pays where the moves are at few positions. */
    public Bdd steps(Bdd moves) {
        return images.of(Images.Kind.STEPS, moves);
    }

    /** As {@link #forcing}, for moves whose {@code steps} are known. */
    public Bdd forcingBy(Bdd steps, Bdd target, Bdd moves) {
        Bdd next = bdds.cube(Field.next(images.positionVariables()));
        Bdd successors =
                steps.and(moves).exists(positionCube().and(base.actionCube)).toCurrent();
        return moves.minus(steps.andExists(successors.minus(target).toNext(), next));
    }

    @Override
    public Bdd controllable(Bdd target, Bdd candidates) {
        if (candidates.isEmpty()) {
            return candidates;
        }
        // Every step stays among the positions, so any legal move will do.
        if (target.equals(base.states)) {
            return candidates.and(base.unblocked);
        }
        Optional<TurnPartition> inTurns = turns.get();
        return inTurns.isPresent()
                ? inTurns.get().controllable(target, candidates)
                : controllableBy(target, legalMoves(), candidates);
    }

    /** The {@code candidates} at which one of {@code moves} forces the next position into {@code target}. */
    public Bdd controllableBy(Bdd target, Bdd moves, Bdd candidates) {
        if (candidates.isEmpty()) {
            return candidates;
        }
        try (Scope scope = bdds.scope()) {
            Bdd harmful = base.order.relevant(base.states, candidates).minus(target);
            Bdd harmless = mayReach(harmful).not();
            return scope.export(moves.andExists(harmless, base.actionCube).and(candidates));
        }
    }

    /** The positions at which {@code moves} has more than one value for {@code action}. */
    public Bdd withChoice(Bdd moves, Field action) {
        List<Bdd> free = new ArrayList<>();
        for (int bit = 0; bit < action.width(); bit++) {
            free.add(sources(moves.and(action.bit(bit))).and(sources(moves.minus(action.bit(bit)))));
        }
        return bdds.any(free);
    }
}
