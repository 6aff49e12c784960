package org.blindfold.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Settings.Semantics;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.submodel.Candidates;
import org.blindfold.internal.submodel.SubmodelAbilities;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Oracle;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.testing.UnfoldingOracle;

/** Whole formulas against the explicit checker, and the laws that relate the semantics. */
class CheckerTest extends OnBackend {
    private static void assertSame(Table table, Formula formula, Settings settings, Oracle oracle) {
        Set<Integer> expected = oracle.holds(formula);
        with(table, checker -> {
            Decision decision = checker.check(formula, settings);
            boolean initially =
                    table.initial.stream().filter(oracle.states()::contains).allMatch(expected::contains);
            assertThat(decision.verdict())
                    .as(FormulaPrinter.print(formula))
                    .isEqualTo(initially ? Verdict.TRUE : Verdict.FALSE);
            Truth truth = checker.everywhere(decision, settings);
            assertThat(numbers(checker.game(), truth.low()))
                    .as(FormulaPrinter.print(formula))
                    .isEqualTo(expected);
            assertThat(truth.isExact()).isTrue();
        });
    }

    @Property(tries = 300, seed = "9")
    void atlWithPerfectInformationMatchesTheOracle(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 4, 2, true);
        table.fairness.clear();
        assertSame(
                table,
                new Formulas(random).state(2, 0),
                settings(Semantics.PERFECT_INFORMATION, false),
                new Oracle(table, true, false));
    }

    @Property(tries = 500, seed = "10")
    void memorylessAtlStarMatchesTheOracle(@ForAll long seed, @ForAll boolean subjective) {
        Random random = new Random(seed);
        Table table = new Table(random, 5, 2, true);
        assertSame(
                table,
                new Formulas(random).state(1, 2),
                settings(Semantics.MEMORYLESS, subjective),
                new Oracle(table, false, subjective));
    }

    @Property(tries = 200, seed = "11")
    void perfectRecallMatchesTheUnfoldedGame(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 5, 2, true);
        table.fairness.clear();
        Formula path = new Formulas(random).bounded(3);
        UnfoldingOracle oracle = new UnfoldingOracle(table, List.of(0, 1), path, 3);
        boolean truth = table.initial.stream().allMatch(state -> oracle.wins(Set.of(state)));
        with(
                table,
                checker -> assertThat(checker.check(new Formula.Strategic(List.of("ab"), false, path), Settings.DEFAULT)
                                .verdict())
                        .isEqualTo(truth ? Verdict.TRUE : Verdict.FALSE));
    }

    @Property(tries = 300, seed = "12")
    void lessMemoryOrInformationNeverHelps(@ForAll long seed, @ForAll boolean subjective) {
        Random random = new Random(seed);
        Formulas formulas = new Formulas(random);
        Formula formula = new Formula.Strategic(formulas.coalition(), false, formulas.path(2, formulas::literal));
        with(
                new Table(random, 7, 3, true),
                checker -> assertThat(List.of(
                                checker.check(formula, settings(Semantics.MEMORYLESS, subjective))
                                        .verdict(),
                                checker.check(formula, settings(Semantics.PERFECT_RECALL, subjective))
                                        .verdict(),
                                checker.check(formula, settings(Semantics.PERFECT_INFORMATION, false))
                                        .verdict()))
                        .isSortedAccordingTo(
                                Comparator.comparing(List.of(Verdict.FALSE, Verdict.UNKNOWN, Verdict.TRUE)::indexOf)));
    }

    @Property(tries = 300, seed = "13")
    void autoDecidesWhatSubmodelsDoesAndNeverBothAFormulaAndItsNegation(@ForAll long seed, @ForAll boolean subjective) {
        Random random = new Random(seed);
        Formula formula = new Formulas(random).state(1, 2);
        with(new Table(random, 7, 3, true), checker -> {
            Settings auto = settings(Semantics.PERFECT_RECALL, subjective);
            Verdict verdict = checker.check(formula, auto).verdict();
            Settings paper = new Settings(Semantics.PERFECT_RECALL, Settings.Method.SUBMODELS, subjective, false);
            assertThat(checker.check(formula, paper).verdict()).isIn(verdict, Verdict.UNKNOWN);
            if (verdict == Verdict.TRUE && !checker.game().initial().isEmpty()) {
                assertThat(checker.check(new Formula.Not(formula), auto).verdict())
                        .isEqualTo(Verdict.FALSE);
            }
        });
    }

    @Property(tries = 200, seed = "14")
    void thePrunedSearchAgreesWithTryingEveryCandidate(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 8, 6, false);
        Formula formula = new Formulas(random).state(1, 1);
        with(table, checker -> {
            Game game = checker.game();
            Verdict expected = Verdict.UNKNOWN;
            for (Bdd kept : Candidates.of(game, List.of(formula)).list(1000)) {
                Truth truth = new Evaluator(game, new SubmodelAbilities(kept, Settings.DEFAULT))
                        .decide(formula, game.initial());
                if (!truth.open().contains(game.initial())) {
                    expected = truth.low().contains(game.initial()) ? Verdict.TRUE : Verdict.FALSE;
                }
            }
            assertThat(checker.check(formula, Settings.of(Semantics.PERFECT_RECALL, Settings.Method.SUBMODELS))
                            .verdict())
                    .isEqualTo(expected);
        });
    }

    @Property(tries = 100, seed = "15")
    void candidatesAreTheMaximalSetsWithoutConfusion(@ForAll long seed) {
        Table table = new Table(new Random(seed), 8, 4, false);
        Oracle oracle = new Oracle(table, false, false);
        List<Set<Integer>> expected = IntStream.range(0, 1 << table.size)
                .mapToObj(bits -> table.states(s -> (bits >> s & 1) == 1))
                .filter(oracle.states()::containsAll)
                .filter(set -> oracle.states().stream()
                        .allMatch(s -> set.contains(s)
                                == oracle.confusable(List.of(0, 1), s).stream()
                                        .noneMatch(other -> !other.equals(s) && set.contains(other))))
                .toList();
        with(
                table,
                checker -> assertThat(new Candidates(checker.game(), List.of(0, 1)).list(1000))
                        .map(kept -> numbers(checker.game(), kept))
                        .containsExactlyInAnyOrderElementsOf(expected));
    }

    @Property(tries = 60, seed = "16")
    void aRepeatedCheckLeavesNoDiagramBehind(@ForAll long seed, @ForAll Semantics semantics) {
        Random random = new Random(seed);
        Formula formula = new Formulas(random).state(1, 2);
        with(new Table(random, 7, 3, true), checker -> {
            BddManager bdds = checker.game().bdds();
            List<Integer> live = new ArrayList<>();
            // The first check fills the game's caches of labels, views and arenas.
            for (int round = 0; round < 2; round++) {
                try (Scope scope = bdds.scope()) {
                    checker.check(formula, settings(semantics, false));
                    scope.keepOnly();
                }
                live.add(bdds.liveHandles());
            }
            assertThat(live.get(1)).isEqualTo(live.get(0));
        });
    }
}
