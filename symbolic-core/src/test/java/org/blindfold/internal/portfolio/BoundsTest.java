package org.blindfold.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import net.jqwik.api.Example;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.deduction.BeliefBound;
import org.blindfold.internal.deduction.Deductions;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.knowledge.KnowledgeBound;
import org.blindfold.internal.stationary.ClockBound;
import org.blindfold.internal.stationary.GreedyBound;
import org.blindfold.internal.stationary.MemorylessBound;
import org.blindfold.internal.synthesis.BoundedSynthesis;
import org.blindfold.internal.synthesis.HorizonBound;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.KnowledgeOracle;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Oracle;
import org.blindfold.internal.testing.Replay;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.testing.UnfoldingOracle;
import org.blindfold.internal.uniform.Search;

/**
 * Each bound alone, on random games with deadlocks, fairness and both readings. Every win is replayed explicitly. Every
 * loss is held against brute force where the horizon is finite, and against random controllers elsewhere.
 */
class BoundsTest extends OnBackend {
    /** Multiplies the number of games, for a longer run. */
    private static final int SCALE = Integer.getInteger("blindfold.tries", 1);

    private static final long AMPLE = 400_000;
    private static final long MODEST = 20_000;
    private static final long BRIEF = 3_000;
    private static final int RANDOM_CONTROLLERS = 6;
    private static final List<Integer> ONE = List.of(0);
    private static final List<Integer> TWO = List.of(0, 1);

    private static final Question.Bound STEADY =
            (solved, starts) -> new KnowledgeBound(solved).oneObserver(starts).get(0);
    private static final Question.Bound RESTARTING =
            (solved, starts) -> new KnowledgeBound(solved).oneObserver(starts).get(1);
    private static final Question.Bound POOLED = (solved, starts) -> new KnowledgeBound(solved).pooled(starts);
    private static final Question.Bound ALONE =
            (solved, starts) -> new KnowledgeBound(solved).eachAlone(starts).get(0);
    private static final Question.Bound CHAIN = (solved, starts) -> {
        List<Search> searches = new KnowledgeBound(solved)
                .nested(solved.members().stream().map(List::of).toList(), starts);
        return searches.get(searches.size() - 1);
    };

    /** A question, with its answer if brute force knows it. */
    private record Case(Question question, Optional<Boolean> truth) {}

    /** How often a bound said what. */
    private static final class Tally {
        int wins;
        int losses;
        int open;
        int gaveUp;
        int withMemory;
        int withVariables;
    }

    /** Half of the objectives have a finite horizon, which makes the truth known. */
    private static Case randomCase(Random random, Table table, List<Integer> members) {
        Formulas formulas = new Formulas(random);
        boolean subjective = random.nextBoolean();
        if (random.nextBoolean()) {
            return new Case(
                    Question.of(table, members, formulas.path(2, formulas::literal), subjective), Optional.empty());
        }
        boolean manyHistories = members.size() + (subjective ? 1 : 0) > 2
                || Arrays.stream(table.observation[1]).distinct().count() > 2;
        int horizon = manyHistories ? 2 : 3;
        Question question = Question.of(table, members, formulas.bounded(horizon), subjective);
        boolean truth = new UnfoldingOracle(table, members, question.path(), horizon).wins(question.starts());
        return new Case(question, truth || table.fairness.isEmpty() ? Optional.of(truth) : Optional.empty());
    }

    private static Function<Random, Case> games(List<Integer> members, Consumer<Table> change) {
        return random -> {
            Table table;
            do {
                table = new Table(random, members.size() > 2 ? 6 : 7, random.nextInt(3) == 0 ? 1 : 2, true);
            } while (table.size < 5);
            table.conceal(random, members.size());

            change.accept(table);
            return randomCase(random, table, members);
        };
    }

    private static Function<Random, Case> games(List<Integer> members) {
        return games(members, table -> {});
    }

    private static Tally check(int tries, Function<Random, Case> cases, Question.Bound bound, long allowance) {
        Tally tally = new Tally();
        for (int seed = 0; seed < tries * SCALE; seed++) {
            Random random = new Random(seed * 7919L);
            Case next = cases.apply(random);
            String name = "seed " + seed + ": " + FormulaPrinter.print(next.question.path());
            try (BddManager bdds = open()) {
                Optional<Question.Answer> answer = next.question.ask(bdds, bound, allowance);
                answer.ifPresent(found -> judge(next, found, random, name, tally));
            }
        }
        return tally;
    }

    private static void judge(Case asked, Question.Answer answer, Random random, String name, Tally tally) {
        Question question = asked.question;
        Replay replay = new Replay(question.table(), question.members(), question.path());
        if (answer.verdict().isEmpty()) {
            tally.open++;
            tally.gaveUp += answer.gaveUp() ? 1 : 0;
        } else if (answer.verdict().get()) {
            tally.wins++;
            tally.withMemory += answer.machines().stream().anyMatch(machine -> machine.memory() > 1) ? 1 : 0;
            tally.withVariables += answer.machines().stream()
                            .anyMatch(machine -> !machine.variables().isEmpty())
                    ? 1
                    : 0;
            assertThat(replay.wins(answer.machines(), question.starts()))
                    .as(name)
                    .isTrue();
        } else {
            tally.losses++;
            for (int i = 0; i < RANDOM_CONTROLLERS && asked.truth.isEmpty(); i++) {
                assertThat(replay.wins(
                                question.members().stream()
                                        .map(agent -> replay.random(agent, random))
                                        .toList(),
                                question.starts()))
                        .as(name)
                        .isFalse();
            }
        }
        if (answer.verdict().isPresent() && asked.truth.isPresent()) {
            assertThat(answer.verdict()).as(name).isEqualTo(asked.truth);
        }
    }

    private static void assertExact(Tally tally) {
        assertThat(tally.open).isZero();
        assertComplete(tally);
    }

    /** The search never gives up, though the Safra trees of a team may now and then be too many for a quick test. */
    private static void assertComplete(Tally tally) {
        assertThat(tally.gaveUp).isZero();
        assertThat(tally.open).isLessThan(tally.wins / 10);
        assertThat(List.of(tally.wins, tally.losses, tally.withMemory)).doesNotContain(0);
    }

    /** Larger games for {@code G F p}, {@code F p} or {@code G p}, where the last two make the goal's side a trap. */
    private static Case buchiCase(Random random) {
        Table table = new Table(random, 14, 1 + random.nextInt(2), false);
        table.conceal(random, 1);
        int kind = random.nextInt(3);
        Set<Integer> rare = table.states(s -> s > 0 && random.nextInt(5) == 0);
        table.labels.put("p", kind == 2 ? table.states(s -> !rare.contains(s)) : rare);
        for (int state : kind == 0 ? Set.<Integer>of() : rare) {
            table.successors.set(state, Collections.nCopies(Table.JOINT_ACTIONS, Set.of(state)));
        }
        Formula p = new Formula.Atom("p");
        Formula path = kind == 2 ? p : Formula.temporal(Formula.Tense.F, p);
        Question question = Question.of(
                table, ONE, kind == 1 ? path : Formula.temporal(Formula.Tense.G, path), random.nextBoolean());
        return new Case(question, Optional.of(new KnowledgeOracle(table).wins(question.starts())));
    }

    @Example
    void theKnowledgeSearchAgreesWithTheWholeSubsetConstruction() {
        assertExact(check(900, BoundsTest::buchiCase, STEADY, AMPLE));
        assertExact(check(400, BoundsTest::buchiCase, RESTARTING, AMPLE));
    }

    @Example
    void theKnowledgeSearchIsExactForEveryObjective() {
        assertExact(check(500, games(ONE), POOLED, AMPLE));
    }

    @Example
    void theMonotoneAutomatonWinsOnlyWhatIsWon() {
        assertThat(check(500, games(ONE), STEADY, AMPLE).withMemory).isPositive();
    }

    @Example
    void pooledObservationsGiveNoWinThatTheMembersCannotFollow() {
        Tally tally = check(250, games(TWO), POOLED, AMPLE);
        assertThat(List.of(tally.wins, tally.losses, tally.open)).allMatch(count -> count > 0);
    }

    @Example
    void oneMemberAloneIsSoundAndExactIfTheOtherSeesEverything() {
        assertThat(check(200, games(TWO), ALONE, BRIEF).losses).isPositive();
        assertComplete(check(250, games(TWO, table -> Arrays.setAll(table.observation[1], s -> s)), ALONE, MODEST));
    }

    @Example
    void aChainIsSoundAndExactIfTheInformationIsNested() {
        assertThat(check(150, games(TWO), CHAIN, BRIEF).losses).isPositive();
        assertComplete(check(150, games(TWO, table -> table.share(0, 1)), CHAIN, MODEST));
        Consumer<Table> nest = table -> {
            table.share(0, 1);
            table.share(1, 2);
        };
        assertComplete(check(100, games(List.of(0, 1, 2), nest), CHAIN, MODEST));
    }

    @Example
    void beliefsWinOnlyWhatIsWon() {
        assertThat(check(200, games(ONE), BeliefBound::new, BRIEF).withVariables)
                .isPositive();
        assertThat(check(300, BoundsTest::buchiCase, BeliefBound::new, BRIEF).withVariables)
                .isPositive();
        Consumer<Table> same = table -> {
            table.share(0, 1);
            table.share(1, 0);
        };
        assertThat(check(200, games(TWO, same), BeliefBound::new, BRIEF).withVariables)
                .isPositive();
    }

    @Example
    void deducedVariablesAreAlwaysRight() {
        Question.Bound bound = (solved, starts) ->
                new Deductions(solved, starts).search(wider -> new MemorylessBound(wider, starts, false));
        assertThat(check(400, games(TWO), bound, BRIEF).withVariables).isPositive();
    }

    @Example
    void theHorizonIsSoundAndSettlesEveryBoundedObjective() {
        Question.Bound bound = (solved, starts) -> new HorizonBound(solved, starts, 1);
        assertThat(check(200, games(TWO), bound, BRIEF).wins).isPositive();
        assertExact(check(
                250,
                random -> {
                    Case next = games(TWO, table -> table.fairness.clear()).apply(random);
                    while (next.truth.isEmpty()) {
                        next = games(TWO, table -> table.fairness.clear()).apply(random);
                    }
                    return next;
                },
                bound,
                AMPLE));
    }

    @Example
    void boundedSynthesisWinsOnlyWhatIsWon() {
        assertThat(check(250, games(TWO), (solved, starts) -> new BoundedSynthesis(solved, starts, 3, false, 1), BRIEF)
                        .withMemory)
                .isPositive();
    }

    @Example
    void bothSearchesWithoutMemoryAgreeWithTryingEveryStrategy() {
        Function<Random, Case> cases = random -> {
            Table table = new Table(random, 5, 2, true);
            table.conceal(random, 2);
            Formulas formulas = new Formulas(random);
            boolean subjective = random.nextBoolean();
            Question question = Question.of(table, TWO, formulas.path(2, formulas::literal), subjective);
            Formula formula = new Formula.Strategic(List.of("a", "b"), false, question.path());
            return new Case(
                    question,
                    Optional.of(
                            new Oracle(table, false, subjective).holds(formula).contains(0)));
        };
        for (Question.Bound bound : List.<Question.Bound>of(
                (solved, starts) -> new BoundedSynthesis(solved, starts, 1, true, 1),
                (solved, starts) -> new MemorylessBound(solved, starts, true))) {
            Tally tally = check(200, cases, bound, AMPLE);
            assertThat(List.of(tally.open, tally.withMemory)).containsOnly(0);
            assertThat(List.of(tally.wins, tally.losses)).doesNotContain(0);
        }
    }

    @Example
    void theConstructionsWinOnlyWhatIsWon() {
        for (Question.Bound bound : List.<Question.Bound>of(
                (solved, starts) -> new GreedyBound(solved, starts, false),
                (solved, starts) -> new GreedyBound(solved, starts, true),
                ClockBound::new)) {
            assertThat(check(200, games(TWO), bound, BRIEF).wins).isPositive();
        }
    }
}
