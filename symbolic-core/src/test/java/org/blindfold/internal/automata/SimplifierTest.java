package org.blindfold.internal.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blindfold.internal.testing.Objectives.always;
import static org.blindfold.internal.testing.Objectives.and;
import static org.blindfold.internal.testing.Objectives.eventually;
import static org.blindfold.internal.testing.Objectives.next;
import static org.blindfold.internal.testing.Objectives.or;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.automata.Ltl.Kind;
import org.blindfold.internal.testing.Objectives;

/** The laws for rewriting, against the definition of LTL on words that end in a loop. */
class SimplifierTest {
    private static final Ltl A = Ltl.leaf(0);
    private static final Ltl B = Ltl.leaf(1);
    private static final Ltl C = Ltl.leaf(2);

    /** Sets of positions are bit masks; {@code leaves} has one for each leaf. */
    private record Word(int length, int loopTo, List<Integer> leaves) {
        static Word draw(Random random) {
            int length = 1 + random.nextInt(6);
            return new Word(
                    length,
                    random.nextInt(length),
                    random.ints(3, 0, 1 << length).boxed().toList());
        }

        int before(int positions) {
            return (positions >> 1) | ((positions >> loopTo & 1) << (length - 1));
        }

        int where(Ltl formula) {
            int all = (1 << length) - 1;
            List<Integer> parts = formula.operands().stream().map(this::where).toList();
            return switch (formula.kind()) {
                case LEAF -> leaves.get(formula.leaf());
                case AND -> parts.stream().reduce(all, (x, y) -> x & y);
                case OR -> parts.stream().reduce(0, (x, y) -> x | y);
                case NEXT -> before(parts.get(0));
                case UNTIL -> until(parts.size() == 1 ? all : parts.get(0), parts.get(parts.size() - 1));
                case RELEASE ->
                    all ^ until(parts.size() == 1 ? all : all ^ parts.get(0), all ^ parts.get(parts.size() - 1));
            };
        }

        int until(int through, int goal) {
            int more = goal | (through & before(goal));
            return more == goal ? goal : until(through, more);
        }
    }

    private static void assertEquivalent(Random random, Ltl formula) {
        Simplifier simplifier = new Simplifier();
        Ltl simple = simplifier.simplify(formula);
        Ltl split = simplifier.split(simple);
        for (int i = 0; i < 20; i++) {
            Word word = Word.draw(random);
            assertThat(List.of(word.where(simple), word.where(split))).containsOnly(word.where(formula));
        }
    }

    @Property(tries = 4000, seed = "41")
    void rewritingKeepsTheMeaning(@ForAll long seed) {
        Random random = new Random(seed);
        assertEquivalent(random, new Objectives(random, 3).any(2 + random.nextInt(3)));
    }

    @Property(tries = 2000, seed = "42")
    void soDoesSplittingByOperandsThatChangeOnce(@ForAll long seed) {
        Random random = new Random(seed);
        Objectives objectives = new Objectives(random, 3);
        Ltl body = Objectives.each(Kind.OR, 3, i -> switch (random.nextInt(5)) {
            case 0 -> objectives.leaf();
            case 1, 2 -> always(objectives.any(1));
            default -> eventually(and(objectives.leaf(), always(objectives.leaf())));
        });
        Ltl formula = random.nextBoolean() ? always(body) : Ltl.of(Kind.RELEASE, objectives.leaf(), body);
        assertEquivalent(random, random.nextBoolean() ? formula : formula.dual());
    }

    @Property(tries = 3000, seed = "43")
    void implicationsHoldOnEveryWord(@ForAll long seed) {
        Random random = new Random(seed);
        Objectives objectives = new Objectives(random, 2);
        Ltl premise = objectives.any(2);
        Ltl conclusion = objectives.any(2);
        boolean implied = new Implications().implies(premise, conclusion);
        for (int i = 0; implied && i < 30; i++) {
            Word word = Word.draw(random);
            assertThat(word.where(premise) & ~word.where(conclusion)).isZero();
        }
    }

    @Example
    void aRepeatedMissionFallsIntoItsSteps() {
        Ltl mission = always(eventually(and(A, next(1, eventually(and(B, next(1, eventually(C))))))));
        assertThat(new Simplifier().simplify(mission).parts(Kind.AND))
                .containsExactlyInAnyOrder(always(eventually(A)), always(eventually(B)), always(eventually(C)));
    }

    @Example
    void nextMovesInwardsAndVanishesBeforeWhatIgnoresPrefixes() {
        assertThat(new Simplifier().simplify(next(2, or(always(A), always(eventually(B))))))
                .isEqualTo(or(next(2, always(A)), always(eventually(B))));
    }
}
