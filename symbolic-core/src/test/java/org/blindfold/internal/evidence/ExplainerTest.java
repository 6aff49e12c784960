package org.blindfold.internal.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.automata.NormalForm;
import org.blindfold.internal.bdd.Backend;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.Cube;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.KnowledgeOracle;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Oracle;
import org.blindfold.internal.testing.PathOracle;
import org.blindfold.internal.testing.Plays;
import org.blindfold.internal.testing.Replay;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.tuning.Tuning;
import org.blindfold.internal.work.Context;

/**
 * What an explanation says of a random game is true of its tables. To encode a game costs more than to explain a formula
 * in it, so each game is asked several questions.
 */
class ExplainerTest extends OnBackend {
    private static final Pattern BLAME = Pattern.compile("(for example, )?\\b(\\w) (cannot tell|sees the same)");
    private static final Pattern CONFUSION = Pattern.compile("(\\w) confuses plays ([\\d, ]+) up to step (\\d+)");

    private static final List<Settings> UNIFORM =
            List.of(settings(Settings.Semantics.PERFECT_RECALL, false), settings(Settings.Semantics.MEMORYLESS, false));

    private static int state(Trace.Step step) {
        return Plays.number(step.state());
    }

    /** What an agent sees up to a step, and what it does before. */
    private static List<String> history(Table table, String agent, Evidence.Play play, int end) {
        List<Trace.Step> steps = play.trace().steps();
        return IntStream.rangeClosed(0, end)
                .mapToObj(i -> table.observation[Table.AGENTS.indexOf(agent)][state(steps.get(i))]
                        + (i < end ? " " + steps.get(i).actions().get(agent) : ""))
                .toList();
    }

    private static Verdict verdict(Checker checker, Formula formula, Settings.Semantics semantics) {
        return checker.check(formula, settings(semantics, false)).verdict();
    }

    private static void assertInformation(Table table, Checker checker, Formula formula, Evidence part) {
        assertThat(verdict(checker, formula, Settings.Semantics.PERFECT_INFORMATION))
                .isEqualTo(Verdict.TRUE);
        if (!part.summary().contains("memory or information")) {
            assertThat(verdict(checker, formula, Settings.Semantics.PERFECT_RECALL))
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
                    .containsOnly("x after", "y after");
            if (blame.group(1) == null) {
                // The blame is right if it does not help that the other member sees everything.
                int[] other = table.observation[agent.equals("a") ? 1 : 0];
                boolean alike = IntStream.range(0, table.size)
                        .allMatch(s -> new Oracle(table, false, false)
                                .confusable(List.of(0), s)
                                .equals(new Oracle(table, false, false).confusable(List.of(1), s)));
                if (!alike) {
                    int[] before = other.clone();
                    Arrays.setAll(other, s -> s);
                    // The caller's manager is still open, and BuDDy has only one.
                    try (BddManager bdds = Backend.JAVA.open(true, 1L << 30, new Context(Tuning.DEFAULT))) {
                        assertThat(verdict(
                                        new Checker(bdds, table.model()), formula, Settings.Semantics.PERFECT_RECALL))
                                .isNotEqualTo(Verdict.TRUE);
                    }
                    Arrays.setAll(other, s -> before[s]);
                }
            }
        }
    }

    private static List<Evidence> explain(Checker checker, Formula formula, Settings settings) {
        return Explainer.explain(checker.game(), settings, checker.check(formula, settings));
    }

    private static List<Integer> states(Evidence.Play play) {
        return play.trace().steps().stream().map(ExplainerTest::state).toList();
    }

    /** Chance has the first move, so information matters most to goals that begin after the second. */
    private static Formula goal(Formulas formulas) {
        Formula later = formulas.path(formulas.random().nextInt(2), formulas::literal);
        return Formula.temporal(Formula.TemporalOperator.X, Formula.temporal(Formula.TemporalOperator.X, later));
    }

    @Property(tries = 100, seed = "65")
    void everyClaimOfAnExplanationIsTrue(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 12, 2, random.nextInt(4) == 0);
        table.initial.remove(1);
        int members = 1 + random.nextInt(2);
        table.conceal(random, members);
        Formulas formulas = new Formulas(random);
        with(table, checker -> {
            for (int question = 0; question < 8; question++) {
                Formula formula = new Formula.Strategic(Table.AGENTS.subList(0, members), false, goal(formulas));
                assertClaims(table, checker, formula, UNIFORM.get(question % 2));
            }
        });
    }

    private static void assertClaims(Table table, Checker checker, Formula formula, Settings settings) {
        for (Evidence part : explain(checker, formula, settings)) {
            part.plays().forEach(play -> Plays.assertReal(table, play.trace()));
            if (part.kind() == Evidence.Kind.INFORMATION) {
                assertInformation(table, checker, formula, part);
            } else if (part.kind() == Evidence.Kind.OPPONENTS) {
                assertThat(verdict(checker, formula, Settings.Semantics.PERFECT_INFORMATION))
                        .isEqualTo(Verdict.FALSE);
            } else if (part.kind() == Evidence.Kind.STRATEGY
                    && part.details().stream().noneMatch(line -> line.contains("uses memory"))) {
                assertThat(verdict(checker, formula, Settings.Semantics.MEMORYLESS))
                        .isEqualTo(Verdict.TRUE);
            }
        }
    }

    /** Chance picks an inner state. There one action of a leads on, or to p; the other to any state, or into a trap. */
    private static Table guessing(int seed) {
        Random random = new Random(seed * 7919L);
        Table table = Table.ofSize(random, 7, 2);
        int goal = 5;
        int trap = 6;
        table.enabled.set(0, Collections.nCopies(table.size, List.of(0, 1)));
        table.labels.put("p", Set.of(goal));
        for (int state = 0; state < table.size; state++) {
            int right = random.nextInt(2);
            List<Set<Integer>> targets = state == 0 || state >= goal
                    ? Collections.nCopies(2, state == 0 ? Set.of(1, 2, 3) : Set.of(state == goal ? 0 : trap))
                    : List.of(
                            Set.of(random.nextBoolean() ? goal : state + 1),
                            Set.of(random.nextInt(4) == 0 ? trap : random.nextInt(goal)));
            table.successors.set(
                    state,
                    IntStream.range(0, Table.JOINT_ACTIONS)
                            .mapToObj(joint -> targets.get((joint & 1) ^ right))
                            .toList());
        }
        return table;
    }

    /** In a game for {@code G F p} the past does not matter, so the oracles can play on from the ends of the histories. */
    @Example
    void noOneActionServesTheHistoriesOfADilemma() {
        Formula recurs = Formula.temporal(
                Formula.TemporalOperator.G, Formula.temporal(Formula.TemporalOperator.F, new Formula.Atom("p")));
        Formula formula = new Formula.Strategic(List.of("a"), false, recurs);
        Set<String> kinds = new TreeSet<>();
        for (int seed = 0; seed < 200; seed++) {
            Table table = guessing(seed);
            try (BddManager bdds = open()) {
                Checker checker = new Checker(bdds, table.model());
                for (Settings settings : UNIFORM) {
                    Evidence part = explain(checker, formula, settings).get(0);
                    if (part.kind() == Evidence.Kind.INFORMATION) {
                        part.plays().forEach(play -> Plays.assertReal(table, play.trace()));
                        assertInformation(table, checker, formula, part);
                        Set<Integer> ends = part.plays().stream()
                                .map(play ->
                                        states(play).get(play.trace().steps().size() - 1))
                                .collect(Collectors.toSet());
                        boolean remembers = part.summary().contains("cannot tell");
                        if (remembers) {
                            assertThat(new KnowledgeOracle(table).wins(ends)).isFalse();
                        } else {
                            assertEachActionLoses(seed, formula, ends);
                        }
                        kinds.add((remembers ? "iR" : "ir")
                                + (part.plays().get(0).caption().contains("must") ? " at once" : " in the end"));
                    }
                }
            }
        }
        assertThat(kinds).contains("iR at once", "iR in the end", "ir in the end");
    }

    private static void assertEachActionLoses(int seed, Formula formula, Set<Integer> ends) {
        for (int action : List.of(0, 1)) {
            Table table = guessing(seed);
            int[] sees = table.observation[0];
            List<List<Integer>> enabled = new ArrayList<>(table.enabled.get(0));
            table.states(s -> sees[s] == sees[ends.iterator().next()]).forEach(s -> enabled.set(s, List.of(action)));
            table.enabled.set(0, enabled);
            table.initial.addAll(ends);
            assertThat(new Oracle(table, true, false).holds(formula).containsAll(ends))
                    .isFalse();
        }
    }

    /** Few random games are lost by a refutation of several plays. These are all those of the first 400 seeds. */
    @Example
    void theConfusionsOfATeamAreReal() {
        for (int seed : List.of(31, 42, 82, 86, 111, 171, 190, 210, 240, 318, 359)) {
            Random random = new Random(seed * 7919L);
            Table table = Table.ofSize(random, 7, 2);
            table.conceal(random, 2);
            Formula formula = new Formula.Strategic(List.of("a", "b"), false, new Formulas(random).bounded(3));
            with(table.factored(), checker -> {
                Evidence part = explain(checker, formula, settings(Settings.Semantics.PERFECT_RECALL, false))
                        .get(0);
                assertThat(part.kind()).isEqualTo(Evidence.Kind.INFORMATION);
                assertThat(part.details()).isNotEmpty();
                part.plays().forEach(play -> Plays.assertReal(table, play.trace()));
                assertInformation(table, checker, formula, part);
            });
        }
    }

    @Property(tries = 50, seed = "67")
    void eachStrategyWinsFromTheStartsThatItIsShownFor(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = Table.ofSize(random, 8, 3);
        table.conceal(random, 1);
        table.initial.addAll(table.states(state -> random.nextInt(3) == 0));
        Formulas formulas = new Formulas(random);
        with(table.factored(), checker -> {
            for (int question = 0; question < 6; question++) {
                assertStrategies(table, checker, formulas.path(1, formulas::literal), UNIFORM.get(question % 2));
            }
        });
    }

    private static void assertStrategies(Table table, Checker checker, Formula path, Settings settings) {
        for (Evidence part : explain(checker, new Formula.Strategic(List.of("a"), false, path), settings)) {
            Certificate.Strategy strategy = part.strategy();
            if (strategy != null) {
                List<Cube> from = strategy.from();
                Set<Integer> starts = table.states(state -> table.initial.contains(state)
                        && (from == null || from.stream().anyMatch(cube -> cube.admits(values(table, state)))));
                assertThat(starts).contains(states(part.plays().get(0)).get(0));
                assertThat(new Replay(table, List.of(0), path).wins(strategy.controllers(), starts))
                        .isTrue();
            }
        }
    }

    private static Map<String, String> values(Table table, int state) {
        List<String> names = List.of("E.high", "E.low", "a.sees", "b.sees", "c.sees");
        return names.stream()
                .collect(Collectors.toMap(
                        name -> name, name -> "" + table.codes(state).get(names.indexOf(name))));
    }

    @Property(tries = 75, seed = "68")
    void aLassoGivesTheBodyItsValue(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 7, 2, false);
        Formulas formulas = new Formulas(random);
        with(table, checker -> {
            for (int question = 0; question < 4; question++) {
                assertLassos(table, checker, formulas.path(2, formulas::literal), question % 2 == 0);
            }
        });
    }

    private static void assertLassos(Table table, Checker checker, Formula path, boolean universal) {
        Oracle oracle = new Oracle(table, false, false);
        for (Evidence part : explain(checker, Formula.Quantified.of(universal, path), Settings.DEFAULT)) {
            for (Evidence.Play play : part.plays()) {
                Plays.assertReal(table, play.trace());
                List<Integer> states = states(play);
                assertThat(table.initial).contains(states.get(0));
                if (play.trace().loopTo() >= 0) {
                    NormalForm form = new NormalForm(universal ? new Formula.Not(path) : path);
                    List<Set<Integer>> steps = IntStream.rangeClosed(1, states.size())
                            .mapToObj(next -> Set.of(
                                    next < states.size() ? next : play.trace().loopTo()))
                            .toList();
                    assertThat(PathOracle.exists(
                                    steps,
                                    form.ltl(),
                                    (leaf, i) -> oracle.holds(form.leaves().get(leaf))
                                            .contains(states.get(i)),
                                    List.of()))
                            .contains(0);
                }
            }
        }
    }

    @Property(tries = 100, seed = "69")
    void theStatesShownForKnowledgeBearOnIt(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 9, 4, false);
        with(table, checker -> {
            for (int question = 0; question < 8; question++) {
                assertKnowledge(table, checker, random);
            }
        });
    }

    private static void assertKnowledge(Table table, Checker checker, Random random) {
        boolean negated = random.nextBoolean();
        boolean universal = random.nextBoolean();
        Oracle oracle = new Oracle(table, false, false);
        Formula.Modality modality = Formula.Modality.values()[random.nextInt(4)];
        Formula body = new Formulas(random).literal();
        Formula known = new Formula.Epistemic(modality, modality.ofGroup() ? "ab" : "a", body);
        Formula.TemporalOperator operator = Formula.TemporalOperator.values()[random.nextInt(3)];
        Formula formula =
                Formula.Quantified.of(universal, Formula.temporal(operator, negated ? new Formula.Not(known) : known));
        List<Evidence> parts = explain(checker, formula, Settings.DEFAULT);
        assertThat(parts).hasSize(2);
        List<Integer> shown = states(parts.get(1).plays().get(0));
        boolean holds = oracle.holds(known).contains(shown.get(0));
        assertThat(parts.get(1).summary()).startsWith(FormulaPrinter.print(known) + (holds ? " holds" : " fails"));
        assertThat(holds != negated).isEqualTo(oracle.holds(formula).contains(0));
        assertThat(oracle.holds(body).contains(shown.get(shown.size() - 1))).isEqualTo(holds);
        for (int i = 1; i < shown.size(); i++) {
            boolean first = oracle.confusable(List.of(0), shown.get(i - 1)).contains(shown.get(i));
            boolean second = oracle.confusable(List.of(1), shown.get(i - 1)).contains(shown.get(i));
            assertThat(modality == Formula.Modality.DK ? first && second : first || (second && modality.ofGroup()))
                    .isTrue();
        }
        assertThat(shown.size() <= 2 || modality == Formula.Modality.GCK).isTrue();
        if (parts.get(0).plays().isEmpty()) {
            // An invariant is illustrated where the body is true, unless it is true nowhere.
            assertThat(oracle.holds(body).contains(shown.get(0)))
                    .isEqualTo(!oracle.holds(body).isEmpty());
        } else {
            List<Integer> path = states(parts.get(0).plays().get(0));
            assertThat(operator == Formula.TemporalOperator.X ? path.subList(1, 2) : path)
                    .contains(shown.get(0));
        }
    }
}
