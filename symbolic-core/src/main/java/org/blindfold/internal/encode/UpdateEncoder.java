package org.blindfold.internal.encode;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.model.Variable;

/** Updates as relations between a state, a joint action and the next values of their variables. */
public final class UpdateEncoder {
    private final BddManager bdds;
    private final Layout layout;
    private final ConditionEncoder conditions;
    private final Scope home;
    private final List<Overflow> overflows = new ArrayList<>();

    /** Where a line is enabled although {@code variable} cannot hold the value that it assigns. */
    public record Overflow(Variable variable, int sourceLine, Bdd moves) {}

    /** An update's relation, and the moves for which one of its lines is enabled. */
    public record Encoded(Bdd relation, Bdd enabled) {}

    /** Some lines: where one is enabled, and what they do to the variables that any of them assigns. */
    private record Lines(Bdd enabled, Bdd relation, Set<Variable> assigned) {}

    public UpdateEncoder(BddManager bdds, Layout layout, ConditionEncoder conditions) {
        this.bdds = bdds;
        this.layout = layout;
        this.conditions = conditions;
        this.home = bdds.innermost();
    }

    /** The possible overflows of the updates encoded so far, reachable or not. */
    public List<Overflow> overflows() {
        return overflows;
    }

    public Encoded encode(Update update) {
        try (Scope scope = bdds.scope()) {
            Set<Variable> all = new LinkedHashSet<>(update.variables());
            Bdd idle = unchanged(all, Set.of());
            if (update.lines().isEmpty()) {
                return new Encoded(scope.export(idle), bdds.empty());
            }
            Lines lines = encode(update.lines());
            Bdd relation = lines.enabled.ite(lines.relation.and(unchanged(all, lines.assigned)), idle);
            return new Encoded(scope.export(relation), scope.export(lines.enabled));
        }
    }

    /** Halving the list adds each frame condition once for a run of lines, not once for each line. */
    private Lines encode(List<Update.Line> lines) {
        try (Scope scope = bdds.scope()) {
            Lines result;
            if (lines.size() == 1) {
                result = encode(lines.get(0));
            } else {
                Lines left = encode(lines.subList(0, lines.size() / 2));
                Lines right = encode(lines.subList(lines.size() / 2, lines.size()));
                Set<Variable> assigned = new LinkedHashSet<>(left.assigned);
                assigned.addAll(right.assigned);
                Bdd relation = left.relation
                        .and(unchanged(assigned, left.assigned))
                        .or(right.relation.and(unchanged(assigned, right.assigned)));
                result = new Lines(left.enabled.or(right.enabled), relation, assigned);
            }
            scope.export(result.enabled);
            scope.export(result.relation);
            return result;
        }
    }

    private Lines encode(Update.Line line) {
        Bdd guard = conditions.encode(line.guard());
        List<Bdd> effects = new ArrayList<>();
        Set<Variable> assigned = new LinkedHashSet<>();
        for (Assignment assignment : line.assignments()) {
            Bdd effect = effect(assignment);
            effects.add(effect);
            assigned.add(assignment.target());
            if (assignment instanceof Assignment.Arithmetic) {
                Bdd fits = effect.exists(
                        bdds.cube(Field.next(layout.field(assignment.target()).variables())));
                Bdd moves = guard.minus(fits);
                if (!moves.isEmpty()) {
                    overflows.add(new Overflow(assignment.target(), line.sourceLine(), home.adopt(moves)));
                }
            }
        }
        return new Lines(guard, guard.and(bdds.all(effects)), assigned);
    }

    private Bdd effect(Assignment assignment) {
        Variable target = assignment.target();
        if (assignment instanceof Assignment.Fixed fixed) {
            return layout.field(target).willBe(fixed.code());
        }
        if (assignment instanceof Assignment.Logical logical) {
            return layout.field(target).willBe(1).iff(conditions.encode(logical.value()));
        }
        if (assignment instanceof Assignment.Copy copy) {
            return conditions.sameName(target, true, copy.source());
        }
        Fraction value = conditions.term(((Assignment.Arithmetic) assignment).value());
        return conditions
                .value(target, true)
                .compare(Condition.Relation.EQUAL, value)
                .and(conditions.valid(target).toNext());
    }

    private Bdd unchanged(Set<Variable> variables, Set<Variable> except) {
        List<Bdd> frames = new ArrayList<>();
        for (Variable variable : variables) {
            if (!except.contains(variable)) {
                frames.add(layout.field(variable).unchanged());
            }
        }
        return bdds.all(frames);
    }
}
