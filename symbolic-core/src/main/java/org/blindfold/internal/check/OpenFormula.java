package org.blindfold.internal.check;

import java.util.List;
import java.util.Set;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.tuning.Technique;
import org.jspecify.annotations.Nullable;

/** The innermost strategic sub-formula that keeps a verdict unknown, with what is known of it. */
public record OpenFormula(Formula formula, Truth truth, Set<Technique> tried) {
    /** {@code formula} should be open in some of {@code states}. */
    public static OpenFormula find(Evaluator evaluator, Formula formula, Bdd states) {
        OpenFormula found = search(evaluator, formula, states);
        return found != null ? found : new OpenFormula(formula, evaluator.known(formula), Set.of());
    }

    private static @Nullable OpenFormula search(Evaluator evaluator, Formula formula, Bdd states) {
        Bdd open = formula.isState() ? states.and(evaluator.known(formula).open()) : states;
        if (open.isEmpty()) {
            return null;
        }
        Bdd inner = formula instanceof Formula.Modal ? evaluator.game().states() : open;
        for (Formula operand : formula.operands()) {
            OpenFormula found = search(evaluator, operand, inner);
            if (found != null) {
                return found;
            }
        }
        if (formula instanceof Formula.Strategic strategic) {
            Findings findings = evaluator.findings(strategic.dual() ? strategic.negated() : strategic);
            return new OpenFormula(formula, evaluator.known(formula), findings.tried());
        }
        return null;
    }

    public Reason.Open reason() {
        return new Reason.Open(formula, List.copyOf(tried));
    }
}
