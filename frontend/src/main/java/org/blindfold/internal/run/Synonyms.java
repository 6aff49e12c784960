package org.blindfold.internal.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;

/**
 * Gives one spelling, the first that it meets, to strategic formulas that say the same. They do if their trees are equal
 * once labels are replaced by their conditions and groups by their members, up to the order and grouping of conjuncts
 * and disjuncts and the direction of comparisons. Each of these keeps the meaning, so the replacement is sound.
 */
final class Synonyms {
    private final Model model;
    private final Map<Object, Formula.Strategic> first = new HashMap<>();

    /** A conjunction if {@code all}, else a disjunction. */
    private record Junction(boolean all, Set<Object> operands) {}

    private record Negation(Object operand) {}

    /** The {@code model} must define what the formulas write in place. */
    Synonyms(Model model) {
        this.model = model;
    }

    Formula respell(Formula formula) {
        if (formula instanceof Formula.Strategic strategic) {
            return respell(strategic);
        }
        return formula.with(formula.operands().stream().map(this::respell).toList());
    }

    Formula.Strategic respell(Formula.Strategic formula) {
        Formula.Strategic inner = new Formula.Strategic(formula.names(), formula.dual(), respell(formula.body()));
        // A dual formula is decided by the strategies for the one that it negates.
        Formula.Strategic plain = inner.dual() ? inner.negated() : inner;
        Formula.Strategic known = first.computeIfAbsent(meaning(plain), key -> plain);
        if (known.equals(plain)) {
            return inner;
        }
        return inner.dual() ? new Formula.Strategic(known.names(), true, new Formula.Not(known.body())) : known;
    }

    /** A value that is equal for formulas that say the same. */
    private Object meaning(Formula formula) {
        List<Object> operands = formula.operands().stream().map(this::meaning).toList();
        if (formula instanceof Formula.Atom atom && model.labels().containsKey(atom.name())) {
            return meaning(Objects.requireNonNull(model.labels().get(atom.name())));
        } else if (formula instanceof Formula.Not) {
            return new Negation(operands.get(0));
        } else if (formula instanceof Formula.Connected connected) {
            return switch (connected.connective()) {
                case AND, OR -> junction(connected.connective() == Formula.Connective.AND, operands);
                case IFF, IMPLIES -> List.of(connected.connective(), operands);
            };
        } else if (formula instanceof Formula.Temporal temporal) {
            return List.of(temporal.operator(), operands);
        } else if (formula instanceof Formula.Quantified quantified) {
            return List.of(quantified.universal(), quantified.ctl(), operands);
        } else if (formula instanceof Formula.Strategic strategic) {
            return List.of(model.coalition(strategic.names()), strategic.dual(), operands);
        } else if (formula instanceof Formula.Epistemic known) {
            Object who = known.modality().ofGroup() ? model.coalition(List.of(known.name())) : known.name();
            return List.of(known.modality(), who, operands);
        }
        return formula;
    }

    private static Object meaning(Condition condition) {
        List<Object> operands =
                condition.operands().stream().map(Synonyms::meaning).toList();
        if (condition instanceof Condition.Not) {
            return new Negation(operands.get(0));
        } else if (condition instanceof Condition.All || condition instanceof Condition.Any) {
            return junction(condition instanceof Condition.All, operands);
        } else if (condition instanceof Condition.Is is
                && is.variable().type() == Variable.Type.BOOLEAN
                && is.code() == 0) {
            return new Negation(new Condition.Is(is.variable(), 1));
        } else if (condition instanceof Condition.Compare compare) {
            Condition.Relation relation = compare.relation();
            // The two pairs say whether it holds when the first is the smaller; that is the same from either side.
            return Set.copyOf(List.of(
                    relation.holds(0),
                    List.of(compare.left(), compare.right(), relation.holds(-1)),
                    List.of(compare.right(), compare.left(), relation.holds(1))));
        }
        return condition;
    }

    private static Junction junction(boolean all, List<Object> operands) {
        Set<Object> flat = new HashSet<>();
        for (Object operand : operands) {
            flat.addAll(operand instanceof Junction inner && inner.all == all ? inner.operands : Set.of(operand));
        }
        return new Junction(all, flat);
    }
}
