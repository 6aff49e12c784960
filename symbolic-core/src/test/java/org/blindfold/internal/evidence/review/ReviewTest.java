package org.blindfold.internal.evidence.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.NormalForm;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.Certifier;
import org.blindfold.internal.strategy.Extraction;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Oracle;
import org.blindfold.internal.testing.PathOracle;
import org.blindfold.internal.testing.Table;

/** Every caveat is true, and there is one wherever the explicit checker says that there should be. */
class ReviewTest extends OnBackend {
    private static final int OBSERVATIONS = 2;
    private static final List<Integer> A = List.of(0);

    private static Formula.Strategic goal(Random random, List<String> members) {
        Formulas formulas = new Formulas(random);
        return new Formula.Strategic(members, false, formulas.path(1 + random.nextInt(2), formulas::literal));
    }

    /** The strategies of agent a without memory, each as the successors of every state and of the two sinks. */
    private static List<List<Set<Integer>>> strategies(Table table, Oracle oracle) {
        return IntStream.range(0, 1 << OBSERVATIONS)
                .mapToObj(bits -> IntStream.range(0, table.size + 2)
                        .mapToObj(s -> oracle.after(
                                s, A, s < table.size ? oracle.playable(0, s, bits >> table.observation[0][s] & 1) : 0))
                        .toList())
                .toList();
    }

    private static Set<Integer> lost(Table table, Oracle oracle, Formula.Strategic formula, List<Set<Integer>> steps) {
        NormalForm form = new NormalForm(formula.body());
        List<Set<Integer>> leaves = form.leaves().stream().map(oracle::holds).toList();
        return PathOracle.exists(
                steps,
                form.ltl().dual(),
                (leaf, s) -> s != table.size + 1 && !leaves.get(leaf).contains(s),
                fair(table));
    }

    private static List<Set<Integer>> fair(Table table) {
        return table.fairness.stream().map(table.labels::get).toList();
    }

    /** Whether a fair and endless play is possible from every state that counts and that the strategy reaches. */
    private static boolean isLive(Table table, Oracle oracle, List<Set<Integer>> steps) {
        Set<Integer> reached = new TreeSet<>(table.initial);
        IntStream.range(0, table.size)
                .forEach(round -> List.copyOf(reached).forEach(s -> reached.addAll(steps.get(s))));
        reached.retainAll(oracle.states());
        Ltl always = Ltl.of(Ltl.Kind.RELEASE, Ltl.leaf(0));
        return PathOracle.exists(steps, always, (leaf, s) -> s < table.size, fair(table))
                .containsAll(reached);
    }

    @Property(tries = 600, seed = "61")
    void aWinIsCalledVacuousOnlyIfNoStrategyKeepsPlaysAlive(@ForAll long seed, @ForAll Settings.Semantics semantics) {
        Random random = new Random(seed);
        Table table = new Table(random, 7, OBSERVATIONS, true);
        table.initial.remove(1);
        table.conceal(random, 1);
        if (table.fairness.isEmpty() && random.nextBoolean()) {
            table.fairness.add("f");
        }
        Formula.Strategic formula = goal(random, List.of("a"));
        Oracle oracle = new Oracle(table, false, false);
        boolean liveWin = strategies(table, oracle).stream()
                .anyMatch(steps -> isLive(table, oracle, steps)
                        && !lost(table, oracle, formula, steps).contains(0));
        Settings settings = settings(semantics, false);
        with(table, checker -> {
            Decision before = checker.check(formula, settings);
            Review review = Review.of(checker, settings, before);
            assertThat(review.decision().verdict()).isEqualTo(before.verdict());
            if (liveWin) {
                assertThat(review.warnings()).noneMatch(warning -> warning.contains("every winning strategy"));
            }
            if (before.verdict() == Verdict.TRUE && !before.grounds().isEmpty()) {
                assertThat(review.decision().reason().inWords().contains("only by"))
                        .isEqualTo(!review.caveats().isEmpty());
                assertThat(certify(checker, settings, review).isEmpty())
                        .as(review.warnings().toString())
                        .isEqualTo(review.caveats().isEmpty());
            }
        });
    }

    /** The warnings of the certifier about the strategies that a reviewed decision rests on. */
    private static List<String> certify(Checker checker, Settings settings, Review review) {
        Decision decision = review.decision();
        Certifier certifier = new Certifier(
                checker,
                new Certificate(
                        settings.semantics(),
                        false,
                        List.of(decision.formula()),
                        new Extraction(checker.game(), settings).strategies(decision)));
        certifier.certify();
        return certifier.warnings();
    }

    @Property(tries = 500, seed = "62")
    void hiddenStartsAreReportedJustIfNoOneStrategyServesThem(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 8, OBSERVATIONS, false);
        table.conceal(random, 1);
        table.initial.clear();
        table.initial.addAll(table.states(s -> s > 0 && table.observation[0][s] == table.observation[0][1]));
        Formula.Strategic formula =
                new Formula.Strategic(List.of("a"), false, new Formulas(random).bounded(1 + random.nextInt(2)));
        Oracle oracle = new Oracle(table, false, false);
        boolean each = table.initial.stream()
                .allMatch(start -> strategies(table, oracle).stream()
                        .anyMatch(steps -> !lost(table, oracle, formula, steps).contains(start)));
        boolean all = strategies(table, oracle).stream()
                .anyMatch(steps -> Collections.disjoint(lost(table, oracle, formula, steps), table.initial));
        Settings settings = settings(Settings.Semantics.MEMORYLESS, false);
        with(table, checker -> {
            Review review = Review.of(checker, settings, checker.check(formula, settings));
            assertThat(review.warnings())
                    .hasSize(each && !all ? 1 : 0)
                    .allMatch(warning -> warning.contains("needs different strategies"));
            if (each) {
                assertThat(certify(checker, settings, review)).hasSameSizeAs(review.warnings());
            }
        });
    }

    @Property(tries = 400, seed = "64")
    void theStrategiesOfAReviewedVerdictAreCertified(@ForAll long seed, @ForAll boolean paper) {
        Random random = new Random(seed);
        Table table = new Table(random, 6, 2, true);
        table.initial.add(1);
        Formula formula = new Formulas(random).state(1, 1);
        Settings settings = new Settings(
                Settings.Semantics.PERFECT_RECALL,
                paper ? Settings.Method.SUBMODELS : Settings.Method.AUTO,
                false,
                true);
        Settings bare = new Settings(settings.semantics(), settings.method(), false, false);
        with(table, checker -> {
            Review review = Review.of(checker, settings, checker.check(formula, settings));
            if (review.decision().verdict() == Verdict.TRUE) {
                certify(checker, settings, review);
            }
            assertThat(Review.of(checker, bare, checker.check(formula, bare)).warnings())
                    .isEqualTo(review.warnings());
        });
    }
}
