package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a game as one coalition sees them, perhaps in product with automata or memories. A <i>position</i>
 * gives values to the state and to those extra fields; a <i>move</i> is a position with an action for each member.
 * The other agents and all nondeterminism are hostile. Results lie within the reachable states.
 *
 * <p>An arena lasts as long as the scope that it was made in.
 */
public final class Arena {
    private static final int MERGED_NODES = 100_000;

    private final Base base;
    private final BddManager bdds;
    private final Scope owner;
    private final List<Field> fields;
    private final List<Part> extraParts;
    private final BitSet positionVariables;

    /** Whether the extra fields only watch the states. */
    private final boolean passive;

    private final Supplier<Optional<Sides>> turns;
    private final Map<Image, Schedule> schedules = new EnumMap<>(Image.class);
    private int terms;
    private @Nullable Bdd positionCube;
    private @Nullable Bdd fieldCube;

    /** Which way an image goes, and what it keeps. */
    private enum Image {
        SUCCESSORS(true, false),
        SUCCESSORS_BY_ACTION(true, true),
        STEPS(true, true),
        PREDECESSORS(false, false),
        MOVES(false, true);

        final boolean forward;
        final boolean keepsActions;

        Image(boolean forward, boolean keepsActions) {
            this.forward = forward;
            this.keepsActions = keepsActions;
        }
    }

    /**
     * What an arena shares with its products.
     *
     * @param parts the transition relation with all protocols, correct on {@code states}, for going forwards or not
     * @param turns whose turn it is where, if the game is played in turns
     * @param unblocked the states in which every agent has an action
     * @param protocols those of the coalition's members
     * @param legal the moves that they enable in those states
     */
    record Base(
            Function<Boolean, List<Part>> parts,
            Supplier<Optional<Sides>> turns,
            BitSet stateVariables,
            BitSet ownActions,
            BitSet allActions,
            Bdd states,
            Bdd unblocked,
            List<Bdd> protocols,
            Supplier<Bdd> legal,
            Bdd actionCube,
            Effort effort,
            Rent rent,
            Stages stages,
            Depths depths) {
        Base withoutDepths() {
            return new Base(
                    parts,
                    turns,
                    stateVariables,
                    ownActions,
                    allActions,
                    states,
                    unblocked,
                    protocols,
                    legal,
                    actionCube,
                    effort,
                    rent,
                    stages,
                    Depths.NONE);
        }
    }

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
        positionVariables = Field.variablesOf(fields);
        positionVariables.or(base.stateVariables);
    }

    /** The product with more fields, whose steps are constrained by {@code relations}. */
    public Arena extend(List<Field> moreFields, List<Bdd> relations) {
        return product(moreFields, relations, false);
    }

    /** As {@link #extend}, for fields that read no action and always have exactly one next value. */
    public Arena watchedBy(List<Field> moreFields, List<Bdd> relations) {
        return product(moreFields, relations, passive);
    }

    private Sides inProduct(Sides plain) {
        return plain.on(new Arena(plain.arena().base, fields, extraParts, true, owner));
    }

    private Arena product(List<Field> moreFields, List<Bdd> relations, boolean watching) {
        List<Field> allFields = new ArrayList<>(fields);
        allFields.addAll(moreFields);
        List<Part> parts = new ArrayList<>(extraParts);
        relations.forEach(relation -> parts.add(Part.of(relation)));
        return new Arena(base, allFields, parts, watching, bdds.innermost());
    }

    /** Some relations as fewer that mean the same together, for {@link #extend}. */
    public static List<Bdd> merged(BddManager bdds, List<Bdd> relations) {
        return Clusters.merge(bdds, relations.stream().map(Part::of).toList(), new BitSet(), MERGED_NODES).stream()
                .map(Part::relation)
                .toList();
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
        if (fieldCube == null) {
            fieldCube = owner.adopt(bdds.cube(Field.variablesOf(fields)));
        }
        return positions.exists(fieldCube);
    }

    /** One of the given positions. */
    public Bdd pick(Bdd positions) {
        return positions.pick(positionCube());
    }

    /** The variables of a position, for quantifying. */
    public Bdd positionCube() {
        if (positionCube == null) {
            positionCube = owner.adopt(bdds.cube(positionVariables));
        }
        return positionCube;
    }

    /** One joint action of the coalition that occurs in {@code moves}, all of which start from one position. */
    public Bdd pickAction(Bdd moves) {
        return actions(moves).pick(base.actionCube);
    }

    /** The coalition's joint actions that occur in {@code moves}. */
    public Bdd actions(Bdd moves) {
        return moves.exists(positionCube());
    }

    /** For an {@link Attractor} over sets that say nothing of some variables, and so have no depth. */
    public Arena withoutDepths() {
        return new Arena(base.withoutDepths(), fields, extraParts, passive, owner);
    }

    Rent rent() {
        return base.rent;
    }

    boolean isInTurns() {
        return turns.get().isPresent();
    }

    Depths depths() {
        return base.depths;
    }

    /** As {@link Stages#of}; a game with depths needs no stages. */
    Bdd stage(Bdd whole, Bdd growing, boolean first) {
        return base.depths.count() > 0 ? bdds.full() : base.stages.of(this, whole, growing, first);
    }

    /** The successors of some positions or moves. */
    public Bdd post(Bdd from) {
        return base.effort.charge(schedule(Image.SUCCESSORS).apply(from).toCurrent());
    }

    /** The successors of some moves, each with the joint actions of the coalition that lead to it. */
    public Bdd postByAction(Bdd moves) {
        return base.effort.charge(
                schedule(Image.SUCCESSORS_BY_ACTION).apply(moves).toCurrent());
    }

    /**
     * The steps of some moves as one relation over just the variables {@code kept}: current ones, next ones and the
     * coalition's actions. Empty if that takes more than {@code limit} nodes.
     */
    public Optional<Bdd> steps(Bdd moves, BitSet kept, int limit) {
        BitSet quantified = Field.next(positionVariables);
        quantified.or(positionVariables);
        quantified.or(base.allActions);
        quantified.andNot(kept);
        List<Part> parts = new ArrayList<>(extraParts);
        parts.addAll(Schedule.order(base.parts.apply(true), positionVariables, quantified));
        return new Schedule(bdds, parts, quantified, bdds.innermost())
                .applyWithin(moves, limit)
                .map(base.effort::charge);
    }

    /** The positions in {@code care} with some successor in {@code target}. */
    public Bdd pre(Bdd target, Bdd care) {
        Schedule backward = schedule(Image.PREDECESSORS);
        base.effort.chargeSweep(backward);
        return base.effort.charge(
                backward(backward, base.depths.relevant(target, care).toNext()).and(care));
    }

    /** The moves that may lead into {@code target}; outside the reachable states the result means nothing. */
    public Bdd mayReach(Bdd target) {
        base.effort.chargeSweep(toMoves());
        return base.effort.charge(backward(toMoves(), target.toNext()));
    }

    /** The moves at a few {@code positions} that may lead into {@code target}; cheaper than {@link #mayReach}. */
    public Bdd into(Bdd positions, Bdd target) {
        return backward(toMoves(), positions.and(target.toNext()));
    }

    private Schedule toMoves() {
        return schedule(Image.MOVES);
    }

    /** Those of {@code moves} all of whose successors, if they have any, are in {@code target}. */
    public Bdd forcing(Bdd target, Bdd moves) {
        return moves.minus(mayReach(base.states.minus(target)));
    }

    /** The steps of some moves, as one relation for {@link #forcingBy}. It pays where the moves are at few positions. */
    public Bdd steps(Bdd moves) {
        return base.effort.charge(schedule(Image.STEPS).apply(moves));
    }

    /** As {@link #forcing}, for moves whose {@code steps} are known. */
    public Bdd forcingBy(Bdd steps, Bdd target, Bdd moves) {
        Bdd next = bdds.cube(Field.next(positionVariables));
        Bdd successors = steps.and(moves).exists(bdds.cube(moveVariables())).toCurrent();
        return moves.minus(steps.andExists(successors.minus(target).toNext(), next));
    }

    private BitSet moveVariables() {
        BitSet variables = (BitSet) positionVariables.clone();
        variables.or(base.ownActions);
        return variables;
    }

    /** The {@code candidates} at which the coalition can force the next position into {@code target}. */
    public Bdd force(Bdd target, Bdd candidates) {
        if (candidates.isEmpty()) {
            return candidates;
        }
        // Every step stays among the positions, so any legal move will do.
        if (target.equals(base.states)) {
            return candidates.and(base.unblocked);
        }
        Optional<Sides> inTurns = turns.get();
        return inTurns.isPresent() ? inTurns.get().force(target, candidates) : force(target, legalMoves(), candidates);
    }

    /** The {@code candidates} at which one of {@code moves} forces the next position into {@code target}. */
    public Bdd force(Bdd target, Bdd moves, Bdd candidates) {
        if (candidates.isEmpty()) {
            return candidates;
        }
        try (Scope scope = bdds.scope()) {
            base.effort.chargeSweep(toMoves());
            Bdd harmless = base.effort
                    .charge(into(
                            candidates.prefix(),
                            base.depths.relevant(base.states, candidates).minus(target)))
                    .not();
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

    private Bdd backward(Schedule schedule, Bdd operand) {
        long before = bdds.work();
        Bdd image = schedule.apply(operand);
        base.rent.pay(bdds.work() - before);
        return image;
    }

    private Schedule schedule(Image image) {
        if (terms != base.rent.terms()) {
            terms = base.rent.terms();
            schedules.clear();
        }
        return schedules.computeIfAbsent(image, this::plan);
    }

    /** An extra part comes next to the operand if it reads the same side of the step, and otherwise last. */
    private Schedule plan(Image image) {
        BitSet present = image.forward ? positionVariables : Field.next(positionVariables);
        BitSet quantified = (BitSet) base.allActions.clone();
        if (image.keepsActions) {
            quantified.andNot(base.ownActions);
        }
        if (image != Image.STEPS) {
            quantified.or(present);
        }
        BitSet nextState = Field.next(base.stateVariables);
        List<Part> parts = new ArrayList<>();
        List<Part> last = new ArrayList<>();
        for (Part part : extraParts) {
            (part.support().intersects(nextState) == image.forward ? last : parts).add(part);
        }
        parts.addAll(Schedule.order(base.parts.apply(image.forward), present, quantified));
        parts.addAll(last);
        return new Schedule(bdds, parts, quantified, owner);
    }
}
