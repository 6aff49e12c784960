package org.blindfold.internal.evidence.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.automata.NormalForm;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Oracle;
import org.blindfold.internal.testing.PathOracle;
import org.blindfold.internal.testing.Table;

/** The warning about memory, against a game whose states carry the knowledge set of agent a. */
class HindsightTest extends OnBackend {
    private static final List<Integer> A = List.of(0);

    private record Position(int state, Set<Integer> known) {}

    /** The product of a table with what a thinks possible. */
    private static final class Product {
        private final Table table;
        private final List<Position> positions = new ArrayList<>();
        private final List<Set<Integer>> graph = new ArrayList<>();

        Product(Table table) {
            this.table = table;
            Oracle oracle = new Oracle(table, false, false);
            table.initial.forEach(start -> number(start, table.initial));
            for (int i = 0; i < positions.size(); i++) {
                Position from = positions.get(i);
                Set<Integer> successors = new HashSet<>();
                for (int action : table.enabled.get(0).get(from.state)) {
                    Set<Integer> possible = new HashSet<>();
                    from.known.forEach(state -> possible.addAll(oracle.after(state, A, action)));
                    oracle.after(from.state, A, action).forEach(next -> successors.add(number(next, possible)));
                }
                graph.add(successors);
            }
        }

        private int number(int state, Set<Integer> possible) {
            int[] sees = table.observation[0];
            Position position = new Position(state, table.states(s -> possible.contains(s) && sees[s] == sees[state]));
            if (!positions.contains(position)) {
                positions.add(position);
            }
            return positions.indexOf(position);
        }

        boolean knows(int position, Set<Integer> fact) {
            return fact.containsAll(positions.get(position).known);
        }

        /** Whether some path from each start meets {@code path}, whose leaves have no modal operator but K of a. */
        boolean somePath(Formula path, Oracle oracle) {
            NormalForm form = new NormalForm(path);
            Set<Integer> starts = PathOracle.exists(
                    graph, form.ltl(), (leaf, i) -> holds(form.leaves().get(leaf), i, oracle), List.of());
            return IntStream.range(0, table.initial.size()).allMatch(starts::contains);
        }

        private boolean holds(Formula formula, int i, Oracle oracle) {
            if (formula instanceof Formula.Epistemic knowledge) {
                return knows(i, oracle.holds(knowledge.body()));
            }
            if (formula instanceof Formula.Connected connected) {
                List<Boolean> values = connected.operands().stream()
                        .map(part -> holds(part, i, oracle))
                        .toList();
                return switch (connected.connective()) {
                    case AND -> !values.contains(false);
                    case OR -> values.contains(true);
                    case IMPLIES -> !values.get(0) || values.get(1);
                    case IFF -> values.get(0).equals(values.get(1));
                };
            }
            return formula instanceof Formula.Not not
                    ? !holds(not.operand(), i, oracle)
                    : oracle.holds(formula).contains(positions.get(i).state);
        }
    }

    private static Formula knows(Formula fact) {
        return new Formula.Epistemic(Formula.Modality.K, "a", fact);
    }

    private static Table table(Random random) {
        Table table = new Table(random, 7, 3, false);
        table.initial.add(random.nextInt(2));
        return table;
    }

    private static Review review(Checker checker, Formula formula) {
        return Review.of(checker, Settings.DEFAULT, checker.check(formula, Settings.DEFAULT));
    }

    @Property(tries = 400, seed = "63")
    void ignoranceDrawsAWarningJustIfSomeHistoryEndsIt(@ForAll long seed, @ForAll boolean listed) {
        Table table = table(new Random(seed));
        Product product = new Product(table);
        boolean withMemory =
                IntStream.range(0, product.positions.size()).anyMatch(i -> product.knows(i, table.labels.get("p")));
        Formula never = Formula.Quantified.of(
                true, Formula.temporal(Formula.TemporalOperator.G, new Formula.Not(knows(new Formula.Atom("p")))));
        with(listed ? table.model() : table.factored(), checker -> {
            Review review = review(checker, never);
            assertThat(review.warnings())
                    .hasSize(withMemory && review.decision().verdict() == Verdict.TRUE ? 1 : 0)
                    .allMatch(warning -> warning.contains("of a can tell more"));
        });
    }

    @Property(tries = 800, seed = "66")
    void aVerdictWithoutAWarningIsTheSameWithMemory(@ForAll long seed, @ForAll boolean listed) {
        Random random = new Random(seed);
        Table table = table(random);
        Formulas formulas = new Formulas(random);
        Formula path = formulas.path(2, () -> random.nextInt(3) == 0 ? formulas.literal() : knows(formulas.literal()));
        boolean withMemory = new Product(table).somePath(path, new Oracle(table, false, false));
        with(listed ? table.model() : table.factored(), checker -> {
            Review review = review(checker, Formula.Quantified.of(false, path));
            if ((review.decision().verdict() == Verdict.TRUE) != withMemory) {
                assertThat(review.warnings()).isNotEmpty();
            }
        });
    }
}
