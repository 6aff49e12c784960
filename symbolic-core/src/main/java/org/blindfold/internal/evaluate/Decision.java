package org.blindfold.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.reason.Reason;
import org.jspecify.annotations.Nullable;

/**
 * A verdict with the work behind it, from which evidence can be drawn while its scope is open.
 *
 * @param grounds for TRUE they cover the initial states, for FALSE one of them, and for UNKNOWN the open ones
 */
public record Decision(Formula formula, Verdict verdict, Reason reason, List<Ground> grounds) {
    /**
     * An evaluator that gives the formula its value in the initial states {@code states}.
     *
     * @param candidate the states of the deciding sub-model, if one was used
     * @param claims the outermost claims that the value rests on
     */
    public record Ground(
            Evaluator evaluator, Bdd states, @Nullable Bdd candidate, List<Claims.Claim> claims) {
        /** A ground on which no verdict rests. */
        public static Ground open(Evaluator evaluator, Bdd states) {
            return new Ground(evaluator, states, null, List.of());
        }

        /** One that gives {@code formula} its value in all of {@code states} if that is true, else in the first. */
        public static Ground of(
                Evaluator evaluator, Bdd states, @Nullable Bdd candidate, Formula formula, boolean value) {
            return new Ground(
                    evaluator,
                    states,
                    candidate,
                    new Claims(evaluator)
                            .of(
                                    formula,
                                    value,
                                    value ? states : evaluator.game().arena().pick(states)));
        }
    }

    /** A verdict with the reasons that its grounds give now; {@code invariant} if their claims are those of the body of an AG. */
    public static Decision of(Formula formula, boolean value, boolean invariant, List<Ground> grounds) {
        List<Reason> reasons = new ArrayList<>();
        if (invariant) {
            reasons.add(value ? Reason.Plain.INVARIANT_HOLDS : Reason.Plain.INVARIANT_FAILS);
        }
        for (Ground ground : grounds) {
            Claims claims = new Claims(ground.evaluator);
            reasons.addAll(invariant ? claims.nestedReasons(ground.claims) : claims.reasons(ground.claims, value));
        }
        Reason reason = reasons.isEmpty() ? Reason.Plain.INITIAL_LABELS : new Reason.Several(reasons);
        return new Decision(formula, value ? Verdict.TRUE : Verdict.FALSE, reason, grounds);
    }

    /** This decision, after some of its proofs were restated. */
    public Decision reworded() {
        if (!(reason instanceof Reason.Several several)) {
            return this;
        }
        Reason first = several.reasons().get(0);
        boolean invariant = first == Reason.Plain.INVARIANT_HOLDS || first == Reason.Plain.INVARIANT_FAILS;
        return of(formula, verdict == Verdict.TRUE, invariant, grounds);
    }
}
