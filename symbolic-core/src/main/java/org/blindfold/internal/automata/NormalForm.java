package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaKey;

/** A path formula in negation normal form, whose leaves are its maximal state formulas. */
public final class NormalForm {
    private final List<Formula> leaves = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final IdentityHashMap<Formula, Ltl> positives = new IdentityHashMap<>();
    private final IdentityHashMap<Formula, Ltl> negatives = new IdentityHashMap<>();
    private final Map<Ltl, Ltl> shared = new HashMap<>();
    private final Ltl ltl;

    public NormalForm(Formula path) {
        ltl = convert(path, true);
    }

    public Ltl ltl() {
        return ltl;
    }

    /** The state formula of each leaf, by number. A formula and its negation are different leaves. */
    public List<Formula> leaves() {
        return leaves;
    }

    /** An equivalence or a weak until names an operand twice. Equal parts are one object, so the result stays small. */
    private Ltl convert(Formula formula, boolean positive) {
        IdentityHashMap<Formula, Ltl> known = positive ? positives : negatives;
        Ltl converted = known.get(formula);
        if (converted == null) {
            converted = shared.computeIfAbsent(translate(formula, positive), same -> same);
            known.put(formula, converted);
        }
        return converted;
    }

    private Ltl translate(Formula formula, boolean positive) {
        if (formula.isState()) {
            return leaf(positive ? formula : new Formula.Not(formula));
        }
        if (formula instanceof Formula.Not not) {
            return convert(not.operand(), !positive);
        }
        if (formula instanceof Formula.Connected connected) {
            return connect(connected, positive);
        }
        Formula.Temporal temporal = (Formula.Temporal) formula;
        Ltl.Kind until = positive ? Ltl.Kind.UNTIL : Ltl.Kind.RELEASE;
        Ltl.Kind release = positive ? Ltl.Kind.RELEASE : Ltl.Kind.UNTIL;
        Formula first = temporal.first();
        Formula last = temporal.last();
        return switch (temporal.operator()) {
            case X -> Ltl.of(Ltl.Kind.NEXT, convert(first, positive));
            case F -> Ltl.of(until, convert(first, positive));
            case G -> Ltl.of(release, convert(first, positive));
            case U -> Ltl.of(until, convert(first, positive), convert(last, positive));
            case R -> Ltl.of(release, convert(first, positive), convert(last, positive));
            case W -> Ltl.of(release, convert(last, positive), convert(Formula.or(first, last), positive));
        };
    }

    private Ltl connect(Formula.Connected connected, boolean positive) {
        List<Formula> operands = connected.operands();
        Formula left = operands.get(0);
        Formula right = operands.get(1);
        if (connected.connective() == Formula.Connective.IMPLIES) {
            return convert(Formula.or(new Formula.Not(left), right), positive);
        }
        if (connected.connective() == Formula.Connective.IFF) {
            Formula neither = Formula.and(new Formula.Not(left), new Formula.Not(right));
            return convert(Formula.or(Formula.and(left, right), neither), positive);
        }
        boolean all = connected.connective() == Formula.Connective.AND;
        List<Formula> states = new ArrayList<>();
        List<Ltl> converted = new ArrayList<>();
        for (Formula operand : operands) {
            if (operand.isState()) {
                states.add(operand);
            } else {
                converted.add(convert(operand, positive));
            }
        }
        if (!states.isEmpty()) {
            converted.add(0, convert(Formula.junction(all, states), positive));
        }
        return Ltl.junction(all == positive ? Ltl.Kind.AND : Ltl.Kind.OR, converted);
    }

    private Ltl leaf(Formula formula) {
        return Ltl.leaf(numbers.computeIfAbsent(FormulaKey.of(formula), key -> {
            leaves.add(formula);
            return leaves.size() - 1;
        }));
    }
}
