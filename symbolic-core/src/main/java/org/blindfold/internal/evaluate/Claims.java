package org.blindfold.internal.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blindfold.internal.automata.NormalForm;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaKey;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.Truth;

/** Traces a decided formula back to the modal sub-formulas that its value rests on. */
public final class Claims {
    private final Evaluator evaluator;

    /** {@code formula}, which is no dual coalition, is known to have {@code value} in {@code states}. */
    public record Claim(Formula.Modal formula, boolean value, Bdd states) {
        private String key() {
            return (value ? "+" : "-") + FormulaKey.of(formula);
        }
    }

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
        Bdd none = states.manager().empty();
        collect(formula, value ? states : none, value ? none : states, claims);
        return claims;
    }

    /** The claims inside {@code claim} that it may rest on, if the paths or classes that matter lie in {@code met}. */
    public List<Claim> inside(Claim claim, Bdd met) {
        Formula body = claim.value ? claim.formula.body() : new Formula.Not(claim.formula.body());
        List<Claim> claims = new ArrayList<>();
        new NormalForm(body).leaves().forEach(leaf -> claims.addAll(of(leaf, true, met)));
        return claims;
    }

    /**
     * Visits the given claims and then those that {@code visit} returns for each, outermost first. No sub-formula is
     * visited twice for one value and state, however many equivalences lead to it.
     */
    public static void walk(List<Claim> roots, Function<Claim, List<Claim>> visit) {
        walk(roots, visit, new HashMap<>());
    }

    private static void walk(List<Claim> claims, Function<Claim, List<Claim>> visit, Map<String, Bdd> seen) {
        for (Claim claim : claims) {
            Bdd before = seen.get(claim.key());
            Bdd fresh = before == null ? claim.states : claim.states.minus(before);
            if (!fresh.isEmpty()) {
                seen.merge(claim.key(), fresh, Bdd::or);
                walk(visit.apply(new Claim(claim.formula, claim.value, fresh)), visit, seen);
            }
        }
    }

    /** The given claims and the strategic ones nested in those that {@code enters} accepts, one for each formula and value. */
    public List<Claim> closure(List<Claim> roots, Predicate<Claim> enters) {
        Map<String, Claim> merged = new LinkedHashMap<>();
        walk(roots, claim -> {
            merged.merge(
                    claim.key(), claim, (old, more) -> new Claim(old.formula, old.value, old.states.or(more.states)));
            return enters.test(claim) ? nested(claim) : List.of();
        });
        return List.copyOf(merged.values());
    }

    /** The claims inside {@code claim}, if some coalition occurs there. */
    private List<Claim> nested(Claim claim) {
        if (!claim.formula.body().contains(part -> part instanceof Formula.Strategic)) {
            return List.of();
        }
        Bdd met = claim.states.manager().empty();
        Bdd rest = claim.states;
        for (Findings.Proof proof : proofs(claim)) {
            Bdd visited = proof.visited();
            if (visited != null) {
                met = met.or(visited);
                rest = rest.minus(proof.states());
            }
        }
        return inside(claim, rest.isEmpty() ? met : met.or(horizon(new Claim(claim.formula, claim.value, rest))));
    }

    /** The proofs that cover some of a claim's states. */
    public List<Findings.Proof> proofs(Claim claim) {
        return evaluator.findings(claim.formula).proofs(claim.value).stream()
                .filter(proof -> proof.states().intersects(claim.states))
                .toList();
    }

    /** All the states that a claim can depend on, whatever its proof. */
    public Bdd horizon(Claim claim) {
        return claim.formula instanceof Formula.Epistemic epistemic
                ? new EpistemicOperator(evaluator.game(), epistemic).related(claim.states)
                : evaluator.future(claim.states);
    }

    /** Why a formula has {@code value}, if it rests on {@code roots}: by every method used, nested coalitions included. */
    public List<Reason> reasons(List<Claim> roots, boolean value) {
        List<Reason> reasons = new ArrayList<>();
        for (Claim claim : roots) {
            proofs(claim)
                    .forEach(proof ->
                            reasons.add(claim.value == value ? proof.reason() : new Reason.Opposite(proof.reason())));
        }
        reasons.addAll(nestedReasons(
                roots.stream().flatMap(root -> nested(root).stream()).toList()));
        return reasons;
    }

    /** The reasons for the coalitions among {@code claims} and inside them. */
    public List<Reason> nestedReasons(List<Claim> claims) {
        List<Reason> reasons = new ArrayList<>();
        for (Claim claim : closure(claims, any -> true)) {
            if (claim.formula instanceof Formula.Strategic) {
                proofs(claim).forEach(proof -> reasons.add(new Reason.Nested(proof.reason())));
            }
        }
        return reasons;
    }

    /** The reason for a claim in the first of its states. */
    public Reason reason(Claim claim) {
        return proofs(claim).get(0).reason();
    }

    private Bdd where(Formula formula, boolean value, Bdd states) {
        if (states.isEmpty()) {
            return states;
        }
        Truth truth = evaluator.known(formula);
        return value
                ? states.and(truth.low())
                : states.and(evaluator.game().states()).minus(truth.high());
    }

    /** One descent serves both values, since an equivalence needs both of each operand. */
    private void collect(Formula formula, Bdd ifTrue, Bdd ifFalse, List<Claim> claims) {
        if (isPropositional(formula)) {
            return;
        }
        Bdd holds = where(formula, true, ifTrue);
        Bdd fails = where(formula, false, ifFalse);
        if (holds.isEmpty() && fails.isEmpty()) {
            return;
        }
        if (formula instanceof Formula.Not not) {
            collect(not.operand(), fails, holds, claims);
        } else if (formula instanceof Formula.Strategic strategic && strategic.dual()) {
            collect(strategic.negated(), fails, holds, claims);
        } else if (formula instanceof Formula.Modal modal) {
            Stream.of(new Claim(modal, true, holds), new Claim(modal, false, fails))
                    .filter(claim -> !claim.states.isEmpty())
                    .forEach(claims::add);
        } else if (formula instanceof Formula.Connected connected) {
            if (connected.connective() == Formula.Connective.IFF) {
                Bdd either = holds.or(fails);
                connected.operands().forEach(operand -> collect(operand, either, either, claims));
                return;
            }
            for (Formula operand : cheapFirst(connected)) {
                collect(operand, holds, fails, claims);
                if (connected.connective() == Formula.Connective.AND) {
                    fails = fails.minus(where(operand, false, fails));
                } else {
                    holds = holds.minus(where(operand, true, holds));
                }
            }
        }
    }
}
