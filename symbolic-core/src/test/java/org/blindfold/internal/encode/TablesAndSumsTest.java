package org.blindfold.internal.encode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** The encodings of long disjunctions and long sums, against evaluating them on every valuation. */
class TablesAndSumsTest extends OnBackend {
    private static final List<Variable> VARIABLES =
            List.of(Variable.integer("x", -2, 2), Variable.integer("y", 3, 5), Variable.integer("z", 0, 3));

    /** A term, and its value given the codes of the variables. */
    private record Summand(Term term, ToLongFunction<int[]> value) {}

    private static Stream<int[]> valuations() {
        return IntStream.range(0, 5 * 3 * 4).mapToObj(i -> new int[] {i % 5, i / 5 % 3, i / 15});
    }

    private static void withEncoder(BiConsumer<BddManager, ConditionEncoder> test) {
        Agent agent = new Agent(
                "a", Variable.enumeration("a", List.of("go")), new Agent.Variables(List.of()), List.of(), List.of(0));
        Model model = new Model(VARIABLES, List.of(agent), List.of(), Condition.TRUE, Map.of(), Map.of(), List.of());
        try (BddManager bdds = open()) {
            test.accept(bdds, new ConditionEncoder(bdds, new Layout(bdds, model, List.of())));
        }
    }

    private static Bdd point(ConditionEncoder encoder, int[] codes) {
        return IntStream.range(0, codes.length)
                .mapToObj(i -> encoder.is(VARIABLES.get(i), codes[i]))
                .reduce(Bdd::and)
                .orElseThrow();
    }

    private static Summand summand(Random random) {
        int index = random.nextInt(VARIABLES.size());
        Variable variable = VARIABLES.get(index);
        long factor = random.nextInt(20) == 0 ? 1L << 50 : random.nextInt(9) - 4;
        Term number = new Term.Literal(factor);
        Term value = new Term.Value(variable);
        Condition test = new Condition.Is(variable, 1);
        return switch (random.nextInt(5)) {
            case 0 -> new Summand(number, codes -> factor);
            case 1 -> new Summand(value, codes -> codes[index] + variable.low());
            case 2 -> new Summand(product(number, value), codes -> factor * (codes[index] + variable.low()));
            case 3 -> new Summand(product(value, number), codes -> factor * (codes[index] + variable.low()));
            default ->
                new Summand(
                        new Term.Select(List.of(
                                new Term.Option(test, number),
                                new Term.Option(new Condition.Not(test), new Term.Literal(0)))),
                        codes -> codes[index] == 1 ? factor : 0);
        };
    }

    private static Term product(Term left, Term right) {
        return new Term.Chain(left, List.of(new Term.Link('*', right)));
    }

    private static Summand sum(Random random, int length) {
        Summand first = summand(random);
        List<Term.Link> links = new ArrayList<>();
        ToLongFunction<int[]> total = first.value;
        for (int i = 1; i < length; i++) {
            Summand next = random.nextInt(6) == 0 ? sum(random, 2) : summand(random);
            int sign = random.nextBoolean() ? 1 : -1;
            links.add(new Term.Link(sign > 0 ? '+' : '-', next.term));
            ToLongFunction<int[]> before = total;
            total = codes -> before.applyAsLong(codes) + sign * next.value.applyAsLong(codes);
        }
        return new Summand(new Term.Chain(first.term, links), total);
    }

    @Property(tries = 200, seed = "1")
    void longSumsCompareAsNumbersDo(@ForAll long seed, @ForAll Condition.Relation relation) {
        Random random = new Random(seed);
        Summand left = sum(random, 6);
        Summand right = sum(random, 2);
        withEncoder((bdds, encoder) -> {
            Bdd holds = encoder.encode(new Condition.Compare(relation, left.term, right.term));
            assertThat(valuations()).allMatch(codes -> {
                long difference = left.value.applyAsLong(codes) - right.value.applyAsLong(codes);
                String sign = difference == 0 ? "=" : difference < 0 ? "<" : ">";
                return holds.intersects(point(encoder, codes))
                        == relation.symbol().contains(sign);
            });
        });
    }

    @Property(tries = 100, seed = "2")
    void aLongSumIsAssignedOnlyWhereItFits(@ForAll long seed) {
        Summand sum = sum(new Random(seed), 6);
        Variable target = VARIABLES.get(0);
        withEncoder((bdds, encoder) -> {
            Bdd step = encoder.becomes(target, sum.term);
            valuations().forEach(codes -> {
                long code = sum.value.applyAsLong(codes) - target.low();
                Bdd next = code >= 0 && code < target.size()
                        ? encoder.is(target, code).toNext()
                        : bdds.empty();
                assertThat(step.and(point(encoder, codes))).isEqualTo(next.and(point(encoder, codes)));
            });
        });
    }

    @Property(tries = 200, seed = "3")
    void aTableIsTheDisjunctionOfItsRows(@ForAll long seed) {
        Random random = new Random(seed);
        List<Condition> cells = VARIABLES.stream()
                .flatMap(variable -> Stream.<Condition>of(
                        new Condition.Is(variable, 0),
                        new Condition.Is(variable, 2),
                        new Condition.Not(new Condition.Is(variable, 1))))
                .toList();
        List<Condition> rows = IntStream.range(0, 16)
                .mapToObj(row ->
                        Condition.all(random.ints(random.nextInt(30) == 0 ? 1 : 3 + random.nextInt(3), 0, cells.size())
                                .mapToObj(cells::get)
                                .toList()))
                .toList();
        withEncoder((bdds, encoder) -> assertThat(Cases.encode(bdds, rows, encoder::encode))
                .contains(bdds.any(rows.stream().map(encoder::encode).toList())));
    }
}
