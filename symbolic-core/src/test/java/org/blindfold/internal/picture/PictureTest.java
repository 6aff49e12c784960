package org.blindfold.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evidence.Evidence;
import org.blindfold.internal.evidence.Explainer;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Table;

/** What the pictures say of a random game is true of its tables. */
class PictureTest extends OnBackend {
    private static final List<String> ACTIONS = List.of("x", "y");
    private static final int HORIZON = 3;

    private static int state(Figure.Node node) {
        return Integer.parseInt(node.name().get(0).substring(1));
    }

    /** Whether a label, with its lines such as {@code a=x} and {@code or a=y, b=x}, allows a joint action. */
    private static boolean allows(Figure.Edge edge, int joint) {
        String label = edge.label().stream().map(Figure.Line::text).collect(Collectors.joining(", "));
        return Stream.of(label.split(", or "))
                .anyMatch(option -> Stream.of(option.split(", "))
                        .filter(term -> !term.isEmpty())
                        .allMatch(term -> term.substring(2)
                                .contains(ACTIONS.get(joint >> Table.AGENTS.indexOf(term.substring(0, 1)) & 1))));
    }

    @Property(tries = 150, seed = "15")
    void anArrowAllowsExactlyTheActionsThatLeadAlongIt(@ForAll long seed) {
        Table table = new Table(new Random(seed), 8, 3, true);
        with(table, checker -> {
            Figure.Graph graph = new ModelFigure(checker.game(), checker.game().reachable(), List.of(), 8).whole();
            for (int from = 0; from < graph.nodes().size(); from++) {
                int node = from;
                int state = state(graph.nodes().get(from));
                List<Figure.Edge> leaving = graph.edges().stream()
                        .filter(edge -> edge.from() == node)
                        .toList();
                assertThat(leaving).map(Figure.Edge::to).doesNotHaveDuplicates();
                if (leaving.toString().contains("or others")) {
                    continue;
                }
                for (int joint : table.joints(state)) {
                    assertThat(leaving.stream()
                                    .filter(edge -> allows(edge, joint))
                                    .map(edge -> state(graph.nodes().get(edge.to()))))
                            .containsExactlyInAnyOrderElementsOf(
                                    table.successors.get(state).get(joint));
                }
            }
        });
    }

    /** Whether words such as {@code s1|s2} or {@code not (s1|s2)} are true of a state. */
    private static boolean describes(String words, int state) {
        return !words.matches(".*\\bs\\d.*") || words.matches(".*\\bs" + state + "\\b.*") != words.contains("not ");
    }

    /** Checks the figure at one position of a play, and returns the rule that applies there. */
    private static Certificate.Rule assertShows(
            Figure.Graph graph, Certificate.Machine machine, int state, int memory) {
        Certificate.Rule rule = machine.rules().stream()
                .filter(each -> each.memory() == memory || each.memory() == Certificate.ANY)
                .filter(each -> each.when().admits(Map.of("state", "s" + state)))
                .findFirst()
                .orElseThrow();
        int node = graph.nodes().stream().map(Figure.Node::key).toList().indexOf("m" + memory);
        assertThat(graph.nodes().get(node).remarks()).allMatch(fact -> describes(fact, state));
        Set<String> drawn = new HashSet<>();
        for (Figure.Edge edge : graph.edges()) {
            edge.label().stream()
                    .collect(Collectors.toMap(Figure.Line::key, Figure.Line::text, (sees, does) -> sees + " " + does))
                    .values()
                    .stream()
                    .filter(line -> edge.from() == node && describes(line, state))
                    .forEach(line -> drawn.add(line.replaceAll(".* / ", "") + " "
                            + graph.nodes().get(edge.to()).key()));
        }
        assertThat(drawn).containsExactly(rule.action() + " m" + next(rule, memory));
        return rule;
    }

    private static int next(Certificate.Rule rule, int memory) {
        return rule.next() == Certificate.ANY ? memory : rule.next();
    }

    private static void follow(
            Table table, Figure.Graph graph, Certificate.Machine machine, List<Integer> play, int memory) {
        int state = play.get(play.size() - 1);
        Certificate.Rule rule = assertShows(graph, machine, state, memory);
        if (play.size() < HORIZON) {
            table.joints(state).stream()
                    .filter(joint -> ACTIONS.get(joint & 1).equals(rule.action()))
                    .flatMap(joint -> table.successors.get(state).get(joint).stream())
                    .distinct()
                    .forEach(successor -> {
                        List<Integer> longer = new ArrayList<>(play);
                        longer.add(successor);
                        follow(table, graph, machine, longer, next(rule, memory));
                    });
        }
    }

    /** The number of memory states that are drawn for the first agent, or 0 if it has no strategy. */
    private static int checkedMemory(Table table, Checker checker, Formula formula) {
        Settings settings = settings(Settings.Semantics.PERFECT_RECALL, false);
        Decision decision = checker.check(formula, settings);
        List<Evidence> parts = Explainer.explain(checker.game(), settings, decision);
        Picture.Scene scene =
                Picture.of(checker, settings, decision, parts).scenes().get(0);
        Certificate.Strategy strategy = parts.get(0).strategy();
        if (strategy == null) {
            return 0;
        }
        Figure.Graph graph = (Figure.Graph) scene.controllers().get(0);
        follow(table, graph, strategy.controllers().get(0), List.of(0), 0);
        // A step lights a memory state, a line and its arrow.
        assertThat(scene.plays().get(0).subList(0, HORIZON))
                .allSatisfy(moment -> assertThat(moment.controllers().get(0)).hasSize(3));
        return graph.nodes().size();
    }

    @Property(tries = 200, seed = "15")
    @StatisticsReport(onFailureOnly = true)
    void aControllerIsDrawnAsItPlaysAndKnowsOnlyWhatIsTrue(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 12, 3, false);
        table.conceal(random, 1);
        table.labels.put("p", table.states(state -> random.nextInt(4) > 0));
        Formula goal = new Formula.Atom("p");
        for (int step = 0; step < HORIZON; step++) {
            goal = Formula.temporal(Formula.TemporalOperator.X, goal);
        }
        Formula formula = new Formula.Strategic(List.of("a"), false, goal);
        with(table, checker -> Statistics.collect(checkedMemory(table, checker, formula) > 1));
        Statistics.coverage(coverage -> coverage.check(true).count(count -> count >= 5));
    }
}
