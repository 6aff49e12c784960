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
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.KnowledgeOracle;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Replay;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.testing.Tunings;
import org.blindfold.internal.testing.UnfoldingOracle;
import org.blindfold.internal.tuning.Tuning;

/**
 * Runs a bound alone, on random games with deadlocks, fairness and both readings, and half of them with thresholds at zero. Every win is replayed explicitly. Every
 * loss is held against brute force where the horizon is finite, and against random controllers elsewhere.
 */
abstract class BoundsCheck extends OnBackend {
    /** Multiplies the number of games, for a longer run. */
    static final int SCALE = Integer.getInteger("blindfold.tries", 1);

    static final long AMPLE = 20_000_000;
    static final long MODEST = 1_000_000;
    static final long BRIEF = 150_000;
    private static final int RANDOM_CONTROLLERS = 6;
    static final List<Integer> ONE = List.of(0);
    static final List<Integer> TWO = List.of(0, 1);

    /** A question, with its answer if brute force knows it. */
    record Case(Question question, Optional<Boolean> truth) {}

    /** How often a bound said what. */
    static final class Tally {
        int wins;
        int losses;
        int open;
        int gaveUp;
        int withMemory;
        int withVariables;
    }

    /** Half of the objectives have a finite horizon, which makes the truth known. */
    static Case randomCase(Random random, Table table, List<Integer> members) {
        Formulas formulas = new Formulas(random);
        // Brute force is too slow for the many histories of a member who sees much, from many starts.
        boolean seesMuch = Arrays.stream(table.observation[1]).distinct().count() > 2;
        boolean subjective = random.nextBoolean();
        if (random.nextBoolean() || (subjective && seesMuch)) {
            return new Case(
                    Question.of(table, members, formulas.path(2, formulas::literal), subjective), Optional.empty());
        }
        int horizon = seesMuch || members.size() + (subjective ? 1 : 0) > 2 ? 2 : 3;
        Question question = Question.of(table, members, formulas.bounded(horizon), subjective);
        boolean truth = new UnfoldingOracle(table, members, question.path(), horizon).wins(question.starts());
        return new Case(question, truth || table.fairness.isEmpty() ? Optional.of(truth) : Optional.empty());
    }

    static Function<Random, Case> games(List<Integer> members, Consumer<Table> change) {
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

    static Function<Random, Case> games(List<Integer> members) {
        return games(members, table -> {});
    }

    static Tally check(int tries, Function<Random, Case> cases, Question.Bound bound, long allowance) {
        Tally tally = new Tally();
        for (int seed = 0; seed < tries * SCALE; seed++) {
            Random random = new Random(seed * 7919L);
            Case next = cases.apply(random);
            String name = "seed " + seed + ": " + FormulaPrinter.print(next.question.path());
            try (BddManager bdds = open(seed % 2 == 0 ? Tuning.DEFAULT : Tunings.forced(seed / 2))) {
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
            tally.withMemory += answer.strategies().get(0).stream().anyMatch(machine -> machine.memory() > 1) ? 1 : 0;
            tally.withVariables += answer.strategies().get(0).stream()
                            .anyMatch(machine -> !machine.variables().isEmpty())
                    ? 1
                    : 0;
            assertThat(answer.strategies()).as(name).allMatch(machines -> replay.wins(machines, question.starts()));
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

    static void assertExact(Tally tally) {
        assertThat(tally.open).isZero();
        assertComplete(tally);
    }

    /** The search never gives up, though the Safra trees of a team may now and then be too many for a quick test. */
    static void assertComplete(Tally tally) {
        assertThat(tally.gaveUp).isZero();
        assertThat(tally.open).isLessThan(tally.wins / 10);
        assertThat(List.of(tally.wins, tally.losses, tally.withMemory)).doesNotContain(0);
    }

    /** Larger games for {@code G F p}, {@code F p} or {@code G p}, where the last two make the goal's side a trap. */
    static Case buchiCase(Random random) {
        Table table = new Table(random, 14, 1 + random.nextInt(2), false);
        table.conceal(random, 1);
        int kind = random.nextInt(3);
        Set<Integer> rare = table.states(s -> s > 0 && random.nextInt(5) == 0);
        table.labels.put("p", kind == 2 ? table.states(s -> !rare.contains(s)) : rare);
        for (int state : kind == 0 ? Set.<Integer>of() : rare) {
            table.successors.set(state, Collections.nCopies(Table.JOINT_ACTIONS, Set.of(state)));
        }
        Formula p = new Formula.Atom("p");
        Formula path = kind == 2 ? p : Formula.temporal(Formula.TemporalOperator.F, p);
        Question question = Question.of(
                table,
                ONE,
                kind == 1 ? path : Formula.temporal(Formula.TemporalOperator.G, path),
                random.nextBoolean());
        return new Case(question, Optional.of(new KnowledgeOracle(table).wins(question.starts())));
    }
}
