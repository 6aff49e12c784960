package org.blindfold.internal.evaluate;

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
     */
    public record Ground(
            Evaluator evaluator, Bdd states, @Nullable Bdd candidate) {}
}
