package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.encode.Encoding;

/**
 * The image computations of an arena, each by a schedule of its own, and their cost. Every image is a checkpoint of the
 * running budget. They last as long as the scope that they were made in.
 */
final class Images {
    /** An image backwards passes over the whole relation, however small its result; but not at the cost of an operand. */
    private static final int RELATION_DISCOUNT = 3;

    private final BddManager bdds;
    private final Source source;
    private final Scope owner;
    private final List<Part> extraParts;
    private final BitSet positionVariables;
    private final Map<Kind, Schedule> schedules = new EnumMap<>(Kind.class);

    /** Which way an image goes, and what it keeps. */
    enum Kind {
        SUCCESSORS(true, false),
        SUCCESSORS_BY_ACTION(true, true),
        STEPS(true, true),
        PREDECESSORS(false, false),
        MOVES(false, true);

        final boolean forward;
        final boolean keepsActions;

        Kind(boolean forward, boolean keepsActions) {
            this.forward = forward;
            this.keepsActions = keepsActions;
        }
    }

    /**
     * The steps of the model for one coalition.
     *
     * @param parts the transition relation with all protocols, for going forwards or not
     */
    record Source(Encoding encoding, BitSet ownActions, Function<Boolean, List<Part>> parts) {}

    Images(Source source, List<Field> fields, List<Part> extraParts, Scope owner) {
        this.source = source;
        this.bdds = source.encoding.bdds();
        this.extraParts = extraParts;
        this.owner = owner;
        positionVariables = Field.variablesOf(fields);
        positionVariables.or(source.encoding.stateVariables());
    }

    BitSet positionVariables() {
        return positionVariables;
    }

    /** An image that may touch all of the relation. */
    Bdd sweep(Kind kind, Bdd operand) {
        bdds.work().countPass(schedule(kind).nodes() / RELATION_DISCOUNT);
        return of(kind, operand);
    }

    /** Going backwards, the operand is over the next variables; going forwards, the result is. */
    Bdd of(Kind kind, Bdd operand) {
        Schedule schedule = schedule(kind);

        bdds.context().statistics().countImage();
        return schedule.apply(operand.charged());
    }

    /** The steps of some moves over just the variables {@code kept}; empty if that takes more than {@code limit} nodes. */
    Optional<Bdd> steps(Bdd moves, BitSet kept, long limit) {
        BitSet quantified = Field.next(positionVariables);
        quantified.or(positionVariables);
        quantified.or(source.encoding.actionVariables());
        quantified.andNot(kept);
        List<Part> parts = new ArrayList<>(extraParts);
        parts.addAll(Schedule.order(source.parts.apply(true), positionVariables, quantified));
        bdds.context().statistics().countImage();
        return new Schedule(bdds, parts, quantified, bdds.innermost())
                .applyWithin(moves, limit)
                .map(Bdd::charged);
    }

    private Schedule schedule(Kind kind) {

        return schedules.computeIfAbsent(kind, this::plan);
    }

    /** An extra part comes next to the operand if it reads the same side of the step, and otherwise last. */
    private Schedule plan(Kind kind) {
        BitSet present = kind.forward ? positionVariables : Field.next(positionVariables);
        BitSet quantified = (BitSet) source.encoding.actionVariables().clone();
        if (kind.keepsActions) {
            quantified.andNot(source.ownActions);
        }
        if (kind != Kind.STEPS) {
            quantified.or(present);
        }
        BitSet nextState = Field.next(source.encoding.stateVariables());
        List<Part> parts = new ArrayList<>();
        List<Part> last = new ArrayList<>();
        for (Part part : extraParts) {
            (part.support().intersects(nextState) == kind.forward ? last : parts).add(part);
        }
        parts.addAll(Schedule.order(source.parts.apply(kind.forward), present, quantified));
        parts.addAll(last);
        return new Schedule(bdds, parts, quantified, owner);
    }
}
