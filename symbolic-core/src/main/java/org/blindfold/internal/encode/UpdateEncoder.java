package org.blindfold.internal.encode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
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
    private final List<Risk> risks = new ArrayList<>();

    /** The states in which a line is enabled although {@code variable} cannot hold the value that it assigns. */
    public record Overflow(Variable variable, int sourceLine, Bdd moves) {}

    /** The {@code moves}, reachable or not, for which one of some lines overflows. */
    private record Risk(Variable variable, List<Update.Line> lines, Bdd moves) {}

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

    /** The overflows of the updates encoded so far, by line, given the states that have one of some moves. */
    public List<Overflow> overflows(UnaryOperator<Bdd> statesWith) {
        List<Overflow> overflows = new ArrayList<>();
        for (Risk risk : risks) {
            try (Scope scope = bdds.scope()) {
                if (statesWith.apply(risk.moves).isEmpty()) {
                    continue;
                }
                for (Update.Line line : risk.lines) {
                    Bdd states = statesWith.apply(risk.moves.and(conditions.encode(line.guard())));
                    if (!states.isEmpty()) {
                        overflows.add(new Overflow(risk.variable, line.sourceLine(), scope.export(states)));
                    }
                    scope.keepOnly();
                }
            }
        }
        overflows.sort(Comparator.comparingInt(Overflow::sourceLine));
        return overflows;
    }

    public Encoded encode(Update update) {
        try (Scope scope = bdds.scope()) {
            Set<Variable> all = new LinkedHashSet<>(update.variables());
            Bdd idle = unchanged(all, Set.of());
            if (update.lines().isEmpty()) {
                return new Encoded(scope.export(idle), bdds.empty());
            }
            Lines lines = encode(alike(update.lines()));
            Bdd relation = lines.enabled.ite(lines.relation.and(unchanged(all, lines.assigned)), idle);
            return new Encoded(scope.export(relation), scope.export(lines.enabled));
        }
    }

    /** Groups lines by their assignments. A reader gives equal ones as one object; if it does not, only time is lost. */
    private static List<List<Update.Line>> alike(List<Update.Line> lines) {
        IdentityHashMap<Assignment, Integer> numbers = new IdentityHashMap<>();
        Map<List<Integer>, List<Update.Line>> groups = new LinkedHashMap<>();
        for (Update.Line line : lines) {
            List<Integer> key = new ArrayList<>();
            for (Assignment assignment : line.assignments()) {
                key.add(numbers.computeIfAbsent(assignment, fresh -> numbers.size()));
            }
            groups.computeIfAbsent(key, fresh -> new ArrayList<>()).add(line);
        }
        return List.copyOf(groups.values());
    }

    /** Halving the list adds each frame condition once for a run of lines, not once for each line. */
    private Lines encode(List<List<Update.Line>> lines) {
        try (Scope scope = bdds.scope()) {
            Lines result;
            if (lines.size() == 1) {
                result = encodeAlike(lines.get(0));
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

    /** Lines with the same assignments act as one, whose guard is the disjunction of theirs. */
    private Lines encodeAlike(List<Update.Line> lines) {
        Bdd guard = conditions.encode(
                Condition.any(lines.stream().map(Update.Line::guard).toList()));
        List<Bdd> effects = new ArrayList<>();
        Set<Variable> assigned = new LinkedHashSet<>();
        for (Assignment assignment : lines.get(0).assignments()) {
            Bdd effect = effect(assignment);
            effects.add(effect);
            assigned.add(assignment.target());
            if (assignment instanceof Assignment.Arithmetic) {
                Bdd fits = effect.exists(
                        bdds.cube(Field.next(layout.field(assignment.target()).variables())));
                Bdd moves = guard.minus(fits);
                if (!moves.isEmpty()) {
                    risks.add(new Risk(assignment.target(), lines, home.adopt(moves)));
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
        return conditions.becomes(target, ((Assignment.Arithmetic) assignment).value());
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
