package org.blindfold.internal.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Settings.Semantics;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.evidence.Evidence;
import org.blindfold.internal.evidence.Explainer;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Oracle;
import org.blindfold.internal.testing.Plays;
import org.blindfold.internal.testing.Table;

/** Every strategy is certified, damaged ones are refused, and every explanation shows real plays. */
class CertificateTest extends OnBackend {
    private static Settings randomSettings(Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> settings(Semantics.PERFECT_INFORMATION, false);
            case 1 -> settings(Semantics.MEMORYLESS, random.nextBoolean());
            case 2 -> new Settings(Semantics.PERFECT_RECALL, Settings.Method.SUBMODELS, random.nextInt(4) == 0, true);
            default -> settings(Semantics.PERFECT_RECALL, random.nextBoolean());
        };
    }

    private static Optional<Certificate> certificate(Checker checker, Formula formula, Settings settings) {
        Decision decision = checker.check(formula, settings);
        return decision.verdict() != Verdict.TRUE
                ? Optional.empty()
                : Optional.of(new Certificate(
                        settings.semantics(),
                        settings.subjective(),
                        List.of(formula),
                        new Extraction(checker.game(), settings).strategies(decision)));
    }

    private static boolean isAccepted(Checker checker, Certificate certificate) {
        try {
            new Certifier(checker, certificate).certify();
            return true;
        } catch (Refusal refusal) {
            return false;
        }
    }

    @Property(tries = 800, seed = "17")
    void everyStrategyIsCertified(@ForAll long seed) {
        Random random = new Random(seed);
        Formula formula = new Formulas(random).state(1, 2);
        Settings settings = randomSettings(random);
        with(
                new Table(random, 7, 3, true),
                checker -> certificate(checker, formula, settings)
                        .ifPresent(certificate -> assertThat(isAccepted(checker, certificate))
                                .as("%s", certificate)
                                .isTrue()));
    }

    /** Turn-based games are determined, so certified wins for both sides check the parity solver's losses too. */
    @Property(tries = 200, seed = "18")
    void inATurnBasedGameExactlyOneSideHasACertifiedStrategy(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 7, 0, false);
        for (int s = 0; s < table.size; s++) {
            int mover = random.nextInt(2);
            int[] targets = random.ints(2, 0, table.size).toArray();
            table.successors.set(
                    s,
                    IntStream.range(0, Table.JOINT_ACTIONS)
                            .mapToObj(joint -> Set.of(targets[joint >> mover & 1]))
                            .toList());
        }
        Formulas formulas = new Formulas(random);
        Formula path = formulas.path(3, formulas::literal);
        with(
                table,
                checker -> assertThat(Stream.of(
                                        new Formula.Strategic(List.of("a"), false, path),
                                        new Formula.Strategic(List.of("b"), false, new Formula.Not(path)))
                                .flatMap(formula ->
                                        certificate(checker, formula, settings(Semantics.PERFECT_INFORMATION, false))
                                                .stream())
                                .map(certificate -> isAccepted(checker, certificate)))
                        .containsExactly(true));
    }

    @Property(tries = 300, seed = "19")
    void aWrittenStrategyIsAcceptedExactlyIfItWins(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 5, 2, false);
        Formulas formulas = new Formulas(random);
        Formula.Strategic formula = new Formula.Strategic(List.of("a"), false, formulas.path(2, formulas::literal));
        int[] choice = random.ints(2, 0, 2).toArray();
        List<Certificate.Rule> rules = IntStream.range(0, 2)
                .mapToObj(o -> new Certificate.Rule(
                        0,
                        new Cube(Map.of(
                                "state",
                                table.states(s -> table.observation[0][s] == o).stream()
                                        .map(s -> "s" + s)
                                        .toList())),
                        choice[o] == 0 ? "x" : "y",
                        0))
                .toList();
        Certificate certificate = new Certificate(
                Semantics.MEMORYLESS,
                false,
                List.of(formula),
                List.of(new Certificate.Strategy(
                        formula, null, List.of(new Certificate.Machine("a", 1, List.of(), rules)))));
        with(table, checker -> {
            table.enabled.set(
                    0,
                    IntStream.range(0, table.size)
                            .mapToObj(s -> table.enabled.get(0).get(s).stream()
                                    .filter(action -> action == choice[table.observation[0][s]])
                                    .toList())
                            .toList());
            Oracle oracle = new Oracle(table, false, false);
            boolean playable =
                    oracle.states().stream().noneMatch(s -> table.joints(s).isEmpty());
            assertThat(isAccepted(checker, certificate))
                    .isEqualTo(playable && oracle.holds(formula).contains(0));
        });
    }

    @Property(tries = 800, seed = "20")
    void explanationsShowOnlyStepsOfTheModel(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 7, 3, true);
        Formula formula = new Formulas(random).state(1, 2);
        Settings settings = randomSettings(random);
        with(table, checker -> {
            List<Evidence> parts = Explainer.explain(checker.game(), settings, checker.check(formula, settings));
            assertThat(parts.isEmpty()).isEqualTo(checker.game().initial().isEmpty());
            parts.stream()
                    .filter(part -> part.kind() != Evidence.Kind.KNOWLEDGE)
                    .flatMap(part -> part.plays().stream())
                    .forEach(play -> Plays.assertReal(table, play.trace()));
        });
    }
}
