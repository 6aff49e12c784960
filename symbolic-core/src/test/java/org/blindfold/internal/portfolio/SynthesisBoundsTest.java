package org.blindfold.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.synthesis.BoundedSynthesis;
import org.blindfold.internal.synthesis.HorizonBound;
import org.blindfold.internal.synthesis.Refutation;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.testing.UnfoldingOracle;

/** The bounds that use a SAT solver, each alone. */
class SynthesisBoundsTest extends BoundsCheck {
    @Example
    void theHorizonIsSoundAndSettlesEveryBoundedObjective() {
        Question.Bound bound = (solved, starts) -> new HorizonBound(solved, starts, 1);
        assertThat(check(200, games(TWO), bound, BRIEF).wins).isPositive();
        assertExact(check(
                250,
                random -> {
                    Case next = games(TWO, table -> table.fairness.clear()).apply(random);
                    while (next.truth().isEmpty()) {
                        next = games(TWO, table -> table.fairness.clear()).apply(random);
                    }
                    return next;
                },
                bound,
                AMPLE));
    }

    /** States come in twins. Agent a's action picks the twin, which b sees; most twins are otherwise alike. */
    private static Case signallingCase(Random random) {
        Table table;
        do {
            table = new Table(random, 8, 1, false);
        } while (table.size < 8);
        table.conceal(random, 2);
        for (int state = 0; state < table.size; state++) {
            int twin = state % 2 == 1 && random.nextInt(8) > 0 ? state - 1 : state;
            List<Set<Integer>> row = table.successors.get(twin);
            table.successors.set(
                    state,
                    IntStream.range(0, Table.JOINT_ACTIONS)
                            .mapToObj(joint -> row.get(joint & 2).stream()
                                    .map(next -> next / 2 * 2 + joint % 2)
                                    .collect(Collectors.toSet()))
                            .toList());
            for (Set<Integer> labelled : table.labels.values()) {
                boolean holds = labelled.contains(twin);
                labelled.remove(state);
                labelled.addAll(holds ? Set.of(state) : Set.of());
            }
            table.observation[0][state] = state / 2 % 2;
            table.observation[1][state] = state % 2;
        }
        table.enabled.replaceAll(protocol -> Collections.nCopies(protocol.size(), List.of(0, 1)));
        Question question = Question.of(table, TWO, new Formulas(random).bounded(3), false);
        return new Case(
                question, Optional.of(new UnfoldingOracle(table, TWO, question.path(), 3).wins(question.starts())));
    }

    @Example
    void justTheLostGamesHaveARefutation() {
        List<Refutation> found = new ArrayList<>();
        for (int seed = 0; seed < 400 * SCALE; seed++) {
            Case next = signallingCase(new Random(seed * 7919L));
            try (BddManager bdds = open()) {
                next.question()
                        .pose(bdds, (solved, starts) -> Refutation.find(solved, starts, true))
                        .ifPresent(refutation -> {
                            assertThat(refutation.isEmpty())
                                    .isEqualTo(next.truth().orElseThrow());
                            refutation.ifPresent(found::add);
                        });
            }
        }
        assertThat(found).anyMatch(refutation -> refutation.plays().size() > 1);
    }

    @Example
    void boundedSynthesisWinsOnlyWhatIsWon() {
        assertThat(check(250, games(TWO), (solved, starts) -> new BoundedSynthesis(solved, starts, false, 1), BRIEF)
                        .withMemory)
                .isPositive();
    }
}
