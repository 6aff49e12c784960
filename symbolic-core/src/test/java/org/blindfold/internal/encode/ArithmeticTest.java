package org.blindfold.internal.encode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.testing.OnBackend;

/** The circuits against exact fractions, on every value of two variables. */
class ArithmeticTest extends OnBackend {
    private static Term term(Random random, List<Variable> variables, int depth) {
        if (depth == 0) {
            return random.nextInt(3) == 0
                    ? new Term.Literal(random.nextInt(9) - 4)
                    : new Term.Value(variables.get(random.nextInt(2)));
        }
        Term.Link link =
                new Term.Link("+-*/".charAt(random.nextInt(4)), term(random, variables, random.nextInt(depth)));
        return new Term.Chain(term(random, variables, depth - 1), List.of(link));
    }

    /** Doubles, rounded, are exact enough for such small numbers; what they leave undefined is 0. */
    private static double value(Term term, Map<Variable, Long> values) {
        if (term instanceof Term.Chain chain) {
            double left = value(chain.first(), values);
            double right = value(chain.links().get(0).operand(), values);
            double result =
                    switch (chain.links().get(0).operator()) {
                        case '+' -> left + right;
                        case '-' -> left - right;
                        case '*' -> left * right;
                        default -> left / right;
                    };
            return Double.isNaN(result) || Math.abs(result) < 1e-9 ? 0 : result;
        }
        return term instanceof Term.Literal literal ? literal.value() : values.get(((Term.Value) term).variable());
    }

    @Property(tries = 200, seed = "2")
    void comparisonsMatchExactArithmetic(@ForAll long seed) {
        Random random = new Random(seed);
        Variable x = Variable.integer("x", -3, random.nextInt(8) - 3);
        Variable y = Variable.integer("y", random.nextInt(3), 5);
        Term left = term(random, List.of(x, y), 3);
        Term right = term(random, List.of(x, y), 1);
        Condition.Relation relation = Condition.Relation.values()[random.nextInt(6)];
        Agent agent = new Agent(
                "a", Variable.enumeration("a", List.of("go")), new Agent.Variables(List.of()), List.of(), List.of(0));
        Model model =
                new Model(List.of(x, y), List.of(agent), List.of(), Condition.TRUE, Map.of(), Map.of(), List.of());
        try (BddManager bdds = open()) {
            ConditionEncoder encoder = new ConditionEncoder(bdds, new Layout(bdds, model, List.of()));
            Bdd circuit = encoder.encode(new Condition.Compare(relation, left, right));
            for (long i = x.low(); i <= x.high(); i++) {
                for (long j = y.low(); j <= y.high(); j++) {
                    double a = value(left, Map.of(x, i, y, j));
                    double b = value(right, Map.of(x, i, y, j));
                    String sign = a == b || Math.abs(a - b) < 1e-9 ? "=" : a < b ? "<" : ">";
                    assertThat(circuit.intersects(encoder.is(x, i - x.low()).and(encoder.is(y, j - y.low()))))
                            .as("%s %s %s at %d, %d", left, relation, right, i, j)
                            .isEqualTo(relation.symbol().contains(sign));
                }
            }
        }
    }
}
