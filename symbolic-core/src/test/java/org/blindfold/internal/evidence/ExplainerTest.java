package org.blindfold.internal.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Oracle;
import org.blindfold.internal.testing.Table;

/** What an explanation says of a random game is true of its tables. */
class ExplainerTest extends OnBackend {
    private static final Pattern BLAME = Pattern.compile("(for example, )?(\\w) (cannot tell|sees the same)");
    private static final Pattern CONFUSION = Pattern.compile("(\\w) confuses plays ([\\d, ]+) up to step (\\d+)");

    private static int state(Trace.Step step) {
        return Integer.parseInt(Trace.name(step.state()).substring(1));
    }

    private static void assertIsPlay(Table table, Trace trace) {
        List<Trace.Step> steps = trace.steps();
        for (int i = 0; i < steps.size(); i++) {
            int next = i + 1 < steps.size() ? i + 1 : trace.loopTo();
            if (next >= 0) {
                Trace.Step step = steps.get(i);
                int joint = IntStream.range(0, 3)
                        .map(agent -> "y".equals(step.actions().get(Table.AGENTS.get(agent))) ? 1 << agent : 0)
                        .sum();
                assertThat(table.joints(state(step))).contains(joint);
                assertThat(table.successors.get(state(step)).get(joint)).contains(state(steps.get(next)));
            }
        }
    }

    /** What an agent sees up to a step, and what it does before. */
    private static List<String> history(Table table, String agent, Evidence.Play play, int end) {
        List<Trace.Step> steps = play.trace().steps();
        return IntStream.rangeClosed(0, end)
                .mapToObj(i -> table.observation[Table.AGENTS.indexOf(agent)][state(steps.get(i))]
                        + (i < end ? " " + steps.get(i).actions().get(agent) : ""))
                .toList();
    }

    private static Verdict verdict(Table table, Formula formula, Settings.Semantics semantics) {
        List<Verdict> verdicts = new ArrayList<>();
        with(
                table,
                checker -> verdicts.add(
                        checker.check(formula, settings(semantics, false)).verdict()));
        return verdicts.get(0);
    }

    private static void assertInformation(Table table, Formula formula, Evidence part) {
        assertThat(verdict(table, formula, Settings.Semantics.PERFECT_INFORMATION))
                .isEqualTo(Verdict.TRUE);
        if (!part.summary().contains("memory or information")) {
            assertThat(verdict(table, formula, Settings.Semantics.PERFECT_RECALL))
                    .isNotEqualTo(part.summary().contains("want of memory") ? Verdict.FALSE : Verdict.TRUE);
        }
        for (Matcher confusion = CONFUSION.matcher(String.join("\n", part.details())); confusion.find(); ) {
            String agent = confusion.group(1);
            int step = Integer.parseInt(confusion.group(3));
            assertThat(Stream.of(confusion.group(2).split(", "))
                            .map(number -> history(table, agent, part.plays().get(Integer.parseInt(number) - 1), step))
                            .distinct())
                    .hasSize(1);
        }
        Matcher blame = BLAME.matcher(part.summary());
        if (blame.find()) {
            String agent = blame.group(2);
            boolean recall = blame.group(3).equals("cannot tell");
            assertThat(part.plays().stream()
                            .map(play -> history(
                                    table, agent, play, play.trace().steps().size() - 1))
                            .map(seen -> recall ? seen : seen.subList(seen.size() - 1, seen.size()))
                            .distinct())
                    .hasSize(1);
            assertThat(part.plays())
                    .map(play -> play.caption().replaceAll(".* play ", ""))
                    .containsExactlyInAnyOrder("x after", "y after");
            if (blame.group(1) == null) {
                // The blame is right if it does not help that the other member sees everything.
                int[] other = table.observation[agent.equals("a") ? 1 : 0];
                boolean alike = IntStream.range(0, table.size)
                        .allMatch(s -> new Oracle(table, false, false)
                                .confusable(List.of(0), s)
                                .equals(new Oracle(table, false, false).confusable(List.of(1), s)));
                if (!alike) {
                    IntStream.range(0, table.size).forEach(s -> other[s] = s);
                    assertThat(verdict(table, formula, Settings.Semantics.PERFECT_RECALL))
                            .isNotEqualTo(Verdict.TRUE);
                }
            }
        }
    }

    /** Chance has the first move, so information matters most to goals that begin after the second. */
    private static Formula goal(Formulas formulas) {
        Formula later = formulas.path(formulas.random().nextInt(2), formulas::literal);
        return Formula.temporal(Formula.Tense.X, Formula.temporal(Formula.Tense.X, later));
    }

    @Property(tries = 800, seed = "65")
    void everyClaimOfAnExplanationIsTrue(@ForAll long seed, @ForAll boolean recall) {
        Random random = new Random(seed);
        Table table = new Table(random, 12, 2, random.nextInt(4) == 0);
        table.initial.remove(1);
        int members = 1 + random.nextInt(2);
        table.conceal(random, members);
        Formulas formulas = new Formulas(random);
        Formula formula = new Formula.Strategic(Table.AGENTS.subList(0, members), false, goal(formulas));
        Settings settings = settings(recall ? Settings.Semantics.PERFECT_RECALL : Settings.Semantics.MEMORYLESS, false);
        List<Evidence> parts = new ArrayList<>();
        with(
                table,
                checker -> parts.addAll(Explainer.explain(checker.game(), settings, checker.check(formula, settings))));
        for (Evidence part : parts) {
            part.plays().forEach(play -> assertIsPlay(table, play.trace()));
            if (part.kind() == Evidence.Kind.INFORMATION) {
                assertInformation(table, formula, part);
            } else if (part.kind() == Evidence.Kind.OPPONENTS) {
                assertThat(verdict(table, formula, Settings.Semantics.PERFECT_INFORMATION))
                        .isEqualTo(Verdict.FALSE);
            } else if (part.kind() == Evidence.Kind.STRATEGY
                    && part.details().stream().noneMatch(line -> line.contains("uses memory"))) {
                assertThat(verdict(table, formula, Settings.Semantics.MEMORYLESS))
                        .isEqualTo(Verdict.TRUE);
            }
        }
    }
}
