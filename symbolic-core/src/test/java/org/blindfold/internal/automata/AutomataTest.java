package org.blindfold.internal.automata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.solve.PathQuantifiers;
import org.blindfold.internal.testing.Formulas;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Table;

/** The tableau and the deterministic automata, against each other and against the definition of LTL. */
class AutomataTest extends OnBackend {
    /** The truth of a formula at each state of a table in which every state has the one successor {@code next}. */
    private static boolean holds(Formula formula, Table table, int[] next, int state) {
        Predicate<Formula> here = operand -> holds(operand, table, next, state);
        if (formula instanceof Formula.Atom atom) {
            return table.labels.get(atom.name()).contains(state);
        }
        if (formula instanceof Formula.Connected connected) {
            boolean left = here.test(connected.operands().get(0));
            boolean right = here.test(connected.operands().get(1));
            return List.of(left && right, left || right, !left || right, left == right)
                    .get(connected.connective().ordinal());
        }
        if (!(formula instanceof Formula.Temporal temporal)) {
            return !here.test(formula.operands().get(0));
        }
        Formula.TemporalOperator operator = temporal.operator();
        if (operator == Formula.TemporalOperator.X) {
            return holds(temporal.first(), table, next, next[state]);
        }
        boolean maintains = operator == Formula.TemporalOperator.G || operator == Formula.TemporalOperator.R;
        for (int i = 0, s = state; i < table.size; i++, s = next[s]) {
            if (holds(temporal.last(), table, next, s) != maintains) {
                return !maintains;
            }
            if (temporal.operands().size() == 2 && holds(temporal.first(), table, next, s) == maintains) {
                return maintains;
            }
        }
        return maintains || operator == Formula.TemporalOperator.W;
    }

    private static Objective objective(Checker checker, Formula path) {
        return checker.evaluator(Settings.DEFAULT)
                .goal(path, checker.game().states(), Evaluator.Depth.BOUNDS)
                .low();
    }

    private static Bdd byMonitor(Game game, Objective objective) {
        ParityGame parity = new ParityGame(game, List.of(), objective);
        return parity.startStates(parity.solve().winning());
    }

    @Property(tries = 300, seed = "3")
    void bothFollowTheDefinitionOnLassos(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = new Table(random, 7, 0, false);
        int[] next = IntStream.range(0, table.size)
                .map(s -> s + 1 < table.size ? s + 1 : random.nextInt(table.size))
                .toArray();
        IntStream.range(0, table.size)
                .forEach(s -> table.successors.set(s, Collections.nCopies(Table.JOINT_ACTIONS, Set.of(next[s]))));
        Formulas formulas = new Formulas(random);
        Formula path = formulas.path(3, formulas::literal);
        with(table, checker -> {
            Game game = checker.game();
            Objective objective = objective(checker, path);
            Set<Integer> expected = table.states(s -> holds(path, table, next, s));
            assertThat(numbers(
                            game,
                            new PathQuantifiers(game)
                                    .some(objective, false, game.states())
                                    .low()))
                    .isEqualTo(expected);
            assertThat(numbers(game, byMonitor(game, objective)))
                    .as(FormulaPrinter.print(path))
                    .isEqualTo(expected);
        });
    }

    @Property(tries = 400, seed = "4")
    void theyAgreeOnAllPlaysOfRandomGames(@ForAll long seed) {
        Random random = new Random(seed);
        Formulas formulas = new Formulas(random);
        Formula path = formulas.path(3, formulas::literal);
        with(new Table(random, 7, 0, true), checker -> {
            Game game = checker.game();
            Objective objective = objective(checker, path);
            assertThat(numbers(game, byMonitor(game, objective)))
                    .as(FormulaPrinter.print(path))
                    .isEqualTo(numbers(game, new PathQuantifiers(game).allPlays(objective)));
        });
    }
}
