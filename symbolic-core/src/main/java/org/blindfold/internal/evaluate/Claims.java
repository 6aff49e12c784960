package org.blindfold.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.automata.NormalForm;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.Truth;

/** Traces a decided formula back to the modal sub-formulas that its value rests on. */
public final class Claims {
    private final Evaluator evaluator;

    /** {@code formula}, which is no dual coalition, is known to have {@code value} in {@code states}. */
    public record Claim(Formula.Modal formula, boolean value, Bdd states) {}

    public Claims(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    public static boolean isPropositional(Formula formula) {
        return !formula.contains(part -> part instanceof Formula.Modal);
    }

    /** The operands of a conjunction or disjunction, those without modal operators first; a -> b is !a | b. */
    static List<Formula> cheapFirst(Formula.Connected formula) {
        List<Formula> cheap = new ArrayList<>();
        List<Formula> dear = new ArrayList<>();
        for (int i = 0; i < formula.operands().size(); i++) {
            Formula operand = formula.operands().get(i);
            boolean negated = i == 0 && formula.connective() == Formula.Connective.IMPLIES;
            (isPropositional(operand) ? cheap : dear).add(negated ? new Formula.Not(operand) : operand);
        }
        cheap.addAll(dear);
        return cheap;
    }

    /** The outermost claims that give {@code formula} its value, in those of {@code states} where it has that value. */
    public List<Claim> of(Formula formula, boolean value, Bdd states) {
        List<Claim> claims = new ArrayList<>();
        collect(formula, value, states, claims);
        return claims;
    }

    /** The claims inside {@code claim} that it may rest on, if the paths or classes that matter lie in {@code met}. */
    public List<Claim> inside(Claim claim, Bdd met) {
        Formula body = claim.value ? claim.formula.body() : new Formula.Not(claim.formula.body());
        List<Claim> claims = new ArrayList<>();
        new NormalForm(body).leaves().forEach(leaf -> collect(leaf, true, met, claims));
        return claims;
    }

    /** All the states that a claim can depend on, whatever its proof. */
    public Bdd horizon(Claim claim) {
        return claim.formula instanceof Formula.Epistemic epistemic
                ? new EpistemicOperator(evaluator.game(), epistemic).related(claim.states)
                : evaluator.future(claim.states);
    }

    /** Why {@code formula} has {@code value}: in all of {@code states} if it is true, else in the first. */
    public Reason reason(Formula formula, boolean value, Bdd states) {
        List<Reason> reasons = new ArrayList<>();
        for (Claim claim :
                of(formula, value, value ? states : evaluator.game().arena().pick(states))) {
            reasons.add(claim.value() == value ? reason(claim) : new Reason.Opposite(reason(claim)));
        }
        return reasons.isEmpty() ? Reason.Plain.INITIAL_LABELS : new Reason.Several(reasons);
    }

    /** The reason for a claim in the first of its states. */
    public Reason reason(Claim claim) {
        return evaluator.findings(claim.formula).proofs(claim.value).stream()
                .filter(proof -> proof.states().intersects(claim.states))
                .findFirst()
                .orElseThrow()
                .reason();
    }

    private Bdd where(Formula formula, boolean value, Bdd states) {
        Truth truth = evaluator.known(formula);
        return value
                ? states.and(truth.low())
                : states.and(evaluator.game().states()).minus(truth.high());
    }

    private void collect(Formula formula, boolean value, Bdd within, List<Claim> claims) {
        if (isPropositional(formula)) {
            return;
        }
        Bdd states = where(formula, value, within);
        if (states.isEmpty()) {
            return;
        }
        if (formula instanceof Formula.Not not) {
            collect(not.operand(), !value, states, claims);
        } else if (formula instanceof Formula.Strategic strategic && strategic.dual()) {
            collect(strategic.negated(), !value, states, claims);
        } else if (formula instanceof Formula.Modal modal) {
            claims.add(new Claim(modal, value, states));
        } else if (formula instanceof Formula.Connected connected) {
            if (connected.connective() == Formula.Connective.IFF) {
                for (Formula operand : connected.operands()) {
                    collect(operand, true, states, claims);
                    collect(operand, false, states, claims);
                }
                return;
            }
            boolean needsAll = (connected.connective() == Formula.Connective.AND) == value;
            for (Formula operand : cheapFirst(connected)) {
                collect(operand, value, states, claims);
                states = needsAll ? states : states.minus(where(operand, value, states));
            }
        }
    }
}
