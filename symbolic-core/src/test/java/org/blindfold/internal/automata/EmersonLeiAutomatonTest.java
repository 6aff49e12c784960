package org.blindfold.internal.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blindfold.internal.testing.Objectives.always;
import static org.blindfold.internal.testing.Objectives.and;
import static org.blindfold.internal.testing.Objectives.each;
import static org.blindfold.internal.testing.Objectives.eventually;
import static org.blindfold.internal.testing.Objectives.next;
import static org.blindfold.internal.testing.Objectives.or;
import static org.blindfold.internal.testing.Objectives.streett;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.automata.Ltl.Kind;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.testing.Objectives;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.testing.Tunings;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Tuning;

/** The sizes of the automata, and the window against the listed automata. */
class EmersonLeiAutomatonTest extends OnBackend {
    private static final int LEAVES = 16;

    /** Runs a test on a ring of 64 states, with leaves that have nothing to do with each other. */
    private static void onRank(BiConsumer<Game, List<Bdd>> test) {
        Random random = new Random(1);
        with(
                ring(random, 64, 0),
                checker -> test.accept(checker.game(), new Objectives(random, LEAVES).meanings(checker.game())));
    }

    private static Table ring(Random random, int size, int loopTo) {
        Table table = Table.ofSize(random, size, 0);
        for (int state = 0; state < size; state++) {
            Set<Integer> successor = Set.of(state + 1 < size ? state + 1 : loopTo);
            table.successors.set(state, Collections.nCopies(Table.JOINT_ACTIONS, successor));
        }
        return table;
    }

    private static Ltl response(int i) {
        return always(or(Ltl.leaf(2 * i), eventually(Ltl.leaf(2 * i + 1))));
    }

    /** Each step is a leaf and then another. */
    private static Ltl mission(int from, int to) {
        Ltl second = Ltl.leaf(2 * from + 1);
        return eventually(and(
                Ltl.leaf(2 * from), next(1, from + 1 == to ? second : and(second, next(1, mission(from + 1, to))))));
    }

    private static int bits(Game game, List<Bdd> leaves, Ltl formula) {
        return new EmersonLeiAutomaton(game, new Objective(formula, leaves))
                .fields().stream().mapToInt(Field::width).sum();
    }

    @Example
    void commonGoalsGetSmallAutomata() {
        try (BddManager bdds = open()) {
            Field free = Field.borrow(bdds, 1 << LEAVES, 0);
            List<Bdd> leaves = IntStream.range(0, LEAVES).mapToObj(free::bit).toList();
            assertThat(Determiniser.translate(eventually(Ltl.leaf(0)), leaves, bdds.full(), Long.MAX_VALUE)
                            .orElseThrow()
                            .size())
                    .isEqualTo(2);
            assertThat(Determiniser.translate(mission(0, 8), leaves, bdds.full(), Long.MAX_VALUE)
                            .orElseThrow()
                            .size())
                    .isLessThanOrEqualTo(17);
            ExplicitAutomaton response = Determiniser.translate(response(0), leaves, bdds.full(), Long.MAX_VALUE)
                    .orElseThrow();
            assertThat(response.size()).isEqualTo(2);
            assertThat(response.distinctPriorities()).isEqualTo(2);
        }
    }

    @Example
    void lettersThatNoStateShowsCostNothing() {
        try (BddManager bdds = open()) {
            Field place = Field.borrow(bdds, 8, 0);
            List<Bdd> leaves = IntStream.range(0, 8).mapToObj(place::is).toList();
            Ltl stays = always(each(Kind.OR, 8, i -> and(Ltl.leaf(i), next(1, Ltl.leaf(i)))));
            assertThat(Determiniser.translate(stays, leaves, bdds.full(), Long.MAX_VALUE)
                            .orElseThrow()
                            .size())
                    .isEqualTo(10);
        }
    }

    @Example
    void automataGrowLinearly() {
        onRank((game, leaves) -> {
            Ltl responses = each(Kind.AND, 8, EmersonLeiAutomatonTest::response);
            assertThat(bits(game, leaves, next(3, streett(8)))).isZero();
            assertThat(bits(game, leaves, responses)).isLessThanOrEqualTo(8);
            assertThat(bits(game, leaves, next(3, responses))).isLessThanOrEqualTo(10);
            assertThat(bits(game, leaves, always(mission(0, 8)))).isLessThanOrEqualTo(8);
            assertThat(bits(game, leaves, always(or(Ltl.leaf(0), next(30, Ltl.leaf(1))))))
                    .isLessThanOrEqualTo(36);
        });
    }

    @Example
    void onlyManyPairsMakeAMonitorLarge() {
        onRank((game, leaves) -> {
            Ltl assumed = each(Kind.OR, 8, i -> eventually(always(Ltl.leaf(i))));
            Ltl guaranteed = each(Kind.AND, 8, i -> always(eventually(Ltl.leaf(8 + i))));
            assertThat(ParityAutomaton.isLarge(game, new Objective(or(assumed, guaranteed), leaves)))
                    .isFalse();
            assertThat(ParityAutomaton.isLarge(game, new Objective(streett(4), leaves)))
                    .isFalse();
        });
    }

    @Example
    void coloursThatCannotRecurTogetherTakeNoMemory() {
        try (BddManager bdds = open()) {
            Field mode = Field.borrow(bdds, 8, 0);
            Field goals = Field.borrow(bdds, 1 << 8, 0);
            List<Acceptance> pairs = IntStream.range(0, 8)
                    .mapToObj(i -> Acceptance.junction(
                            bdds,
                            true,
                            List.of(
                                    Acceptance.inTheLimit(false, mode.is(i)),
                                    Acceptance.inTheLimit(true, goals.bit(i)))))
                    .toList();
            assertThat(new ZielonkaTree(Acceptance.junction(bdds, false, pairs), bdds.full(), 1000).size())
                    .isEqualTo(8);
        }
    }

    @Property(tries = 300, seed = "44")
    void theWindowJudgesAsAListedAutomatonDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Objectives objectives = new Objectives(random, 3);
        Ltl body = or(objectives.bounded(3), and(objectives.leaf(), next(1, objectives.bounded(2))));
        Ltl shape = next(random.nextInt(3), always(random.nextInt(3) == 0 ? eventually(body) : body));
        Ltl formula = random.nextBoolean() ? shape : shape.dual();
        int size = 2 + random.nextInt(7);
        Table ring = ring(random, size, random.nextInt(size));
        long meanings = random.nextLong();
        assertThat(judgements(ring, formula, meanings, Tunings.EAGER))
                .isEqualTo(judgements(ring, formula, meanings, Tuning.DEFAULT.without(List.of(Heuristic.WINDOW))));
    }

    /** At each step of the one play whether it is won and whether lost already, and then whether it is accepted. */
    private static List<Boolean> judgements(Table ring, Ltl formula, long meanings, Tuning tuning) {
        List<Boolean> judged = new ArrayList<>();
        with(ring.model(), tuning, checker -> {
            Game game = checker.game();
            EmersonLeiAutomaton automaton = new EmersonLeiAutomaton(
                    game, new Objective(formula, new Objectives(new Random(meanings), 3).meanings(game)));
            Arena product = game.arena().extend(automaton.fields(), automaton.updates());
            Bdd position = game.initial().and(automaton.start());
            for (int step = 0; step < 24; step++) {
                judged.addAll(List.of(position.intersects(automaton.won()), position.intersects(automaton.lost())));
                position = product.post(position);
            }
            judged.add(accepts(automaton.acceptance(), new Paths(product).forward(position, game.states())));
        });
        return judged;
    }

    private static boolean accepts(Acceptance condition, Bdd loop) {
        return switch (condition.kind()) {
            case ALL -> condition.operands().stream().allMatch(operand -> accepts(operand, loop));
            case ANY -> condition.operands().stream().anyMatch(operand -> accepts(operand, loop));
            case FINITELY -> !loop.intersects(condition.set());
            case INFINITELY, FINALLY -> loop.intersects(condition.set());
        };
    }
}
