package org.blindfold.internal.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.tuning.Tuning;
import org.blindfold.internal.work.Context;

/** Variables that only one part of a file relates stand side by side, whichever part that is. */
class VariableOrderTest {
    private static final int PAIRS = 12;

    enum Place {
        INITIAL,
        LABEL,
        FAIRNESS,
        FORMULA
    }

    @Property
    void relatedVariablesAreNeighbours(@ForAll Place place) {
        List<Variable> variables = IntStream.range(0, 2 * PAIRS)
                .mapToObj(i -> Variable.integer("v" + i, 0, 3))
                .toList();
        Map<String, Condition> labels = new HashMap<>();
        variables.forEach(variable -> labels.put(variable.name(), new Condition.Is(variable, 0)));
        Condition equal = Condition.all(IntStream.range(0, PAIRS)
                .<Condition>mapToObj(i -> new Condition.Compare(
                        Condition.Relation.EQUAL,
                        new Term.Value(variables.get(i)),
                        new Term.Value(variables.get(PAIRS + i))))
                .toList());
        List<Formula> both = IntStream.range(0, PAIRS)
                .mapToObj(i -> Formula.and(new Formula.Atom("v" + i), new Formula.Atom("v" + (PAIRS + i))))
                .toList();
        labels.put("equal", place == Place.LABEL ? equal : Condition.TRUE);
        Agent agent = new Agent(
                "a", Variable.enumeration("a", List.of("go")), new Agent.Variables(List.of()), List.of(), List.of(0));
        Model model = new Model(
                variables,
                List.of(agent),
                List.of(),
                place == Place.INITIAL ? equal : Condition.TRUE,
                labels,
                Map.of(),
                place == Place.FAIRNESS ? both : List.of());
        List<Variable> order =
                VariableOrder.of(model, place == Place.FORMULA ? both : List.of(), new Context(Tuning.DEFAULT)).stream()
                        .flatMap(List::stream)
                        .toList();
        assertThat(IntStream.range(0, PAIRS))
                .allMatch(
                        i -> Math.abs(order.indexOf(variables.get(i)) - order.indexOf(variables.get(PAIRS + i))) == 1);
    }
}
