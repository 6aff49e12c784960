package org.blindfold.internal.order;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.work.Context;

/**
 * Repairs an order in which a multiplexer has its data above its selector. A <i>selector</i> is a variable whose value
 * tells apart the cases of a disjunction, and the <i>data</i> are what those cases read. With the selector on top the
 * diagram is the sum of the cases; below the data, it must remember all of them (Bryant, 1986).
 */
final class Selectors {

    private final Map<Variable, Set<Variable>> data = new LinkedHashMap<>();

    private final Set<Variable> state;
    private final Context context;

    Selectors(Model model, Context context) {
        this.context = context;
        state = new HashSet<>(model.variables());
        for (Update update : model.updates()) {
            List<Condition> guards = new ArrayList<>();
            update.lines().forEach(line -> guards.add(line.guard()));
            visit(new Condition.Any(guards));
        }
    }

    private void visit(Condition condition) {
        if (condition instanceof Condition.Any
                && condition.operands().size() >= context.value(Threshold.SELECTOR_CASES)) {
            Map<Variable, Map<Long, List<Condition>>> cases = new LinkedHashMap<>();
            condition.operands().forEach(operand -> addTests(operand, operand, cases));
            cases.values().removeIf(byValue -> byValue.size() < context.value(Threshold.SELECTOR_CASES));
            Map<Variable, Integer> tested = new HashMap<>();
            cases.forEach((selector, byValue) -> tested.put(
                    selector, byValue.values().stream().mapToInt(List::size).sum()));
            // An action is quantified in every image, which costs more at the top than its place there gains.
            cases.keySet().retainAll(state);
            // Another selector is among the data only if far fewer cases test it.
            cases.forEach((selector, byValue) -> addData(
                    selector,
                    byValue.values(),
                    other -> 2 * tested.getOrDefault(other, 0) >= tested.getOrDefault(selector, 0)));
        }
        condition.operands().forEach(this::visit);
    }

    /** What all the cases read, such as a number that each compares with its own, selects among the rest as well. */
    private void addData(Variable selector, Collection<List<Condition>> cases, Predicate<Variable> isPeer) {
        Map<Variable, Integer> readers = new LinkedHashMap<>();
        for (List<Condition> same : cases) {
            Set<Variable> read = new LinkedHashSet<>();
            same.forEach(operand -> Condition.forEachVariable(operand, read::add));
            read.remove(selector);
            read.forEach(variable -> readers.merge(variable, 1, Integer::sum));
        }
        List<Variable> own = readers.keySet().stream()
                .filter(variable -> readers.getOrDefault(variable, 0) == 1 && !isPeer.test(variable))
                .toList();
        data.computeIfAbsent(selector, key -> new HashSet<>())
                .addAll(readers.keySet().stream().filter(isPeer.negate()).toList());
        readers.forEach((variable, count) -> {
            if (count == cases.size()) {
                data.computeIfAbsent(variable, key -> new HashSet<>()).addAll(own);
            }
        });
    }

    /** Files the case {@code whole} under each value that one of its conjuncts demands. */
    private static void addTests(Condition part, Condition whole, Map<Variable, Map<Long, List<Condition>>> cases) {
        if (part instanceof Condition.All) {
            part.operands().forEach(operand -> addTests(operand, whole, cases));
        } else if (part instanceof Condition.Is is) {
            addTest(is.variable(), is.code(), whole, cases);
        } else if (part instanceof Condition.Compare compare
                && compare.relation() == Condition.Relation.EQUAL
                && compare.left() instanceof Term.Value value
                && compare.right() instanceof Term.Literal literal) {
            addTest(value.variable(), literal.value() - value.variable().low(), whole, cases);
        }
    }

    private static void addTest(
            Variable variable, long code, Condition whole, Map<Variable, Map<Long, List<Condition>>> cases) {
        cases.computeIfAbsent(variable, key -> new TreeMap<>())
                .computeIfAbsent(code, key -> new ArrayList<>())
                .add(whole);
    }

    /** Moves each selector that has too much of its own data above it to just above the first of them. */
    void hoist(List<List<Variable>> order) {
        Map<Variable, Integer> selectors = new HashMap<>();
        data.values().forEach(read -> read.forEach(variable -> selectors.merge(variable, 1, Integer::sum)));
        data.forEach((selector, read) -> {
            int first = -1;
            int bits = 0;
            int place = 0;
            for (; !order.get(place).contains(selector); place++) {
                for (Variable variable : order.get(place)) {
                    if (read.contains(variable)
                            && selectors.getOrDefault(variable, 0) <= context.value(Threshold.MOST_SELECTORS)) {
                        first = first < 0 ? place : first;
                        bits += Field.width(variable.size());
                    }
                }
            }
            if (bits > context.value(Threshold.SELECTOR_DATA_BITS) && context.fires(Heuristic.SELECTORS)) {
                order.add(first, order.remove(place));
            }
        });
    }
}
