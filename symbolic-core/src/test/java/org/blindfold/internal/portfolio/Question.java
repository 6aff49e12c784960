package org.blindfold.internal.portfolio;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.MachineExtraction;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Oracle;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;
import org.blindfold.internal.work.Work;

/** Whether some members of a random game can win from some starts, and what one search alone makes of that. */
record Question(Table table, List<Integer> members, Formula path, Set<Integer> starts) {
    /** Makes the search that is under test. */
    interface Bound {
        Search of(SolvedGame solved, Bdd starts);
    }

    /** A win, with its controllers in names and any simpler ones; a loss; or neither, because the search gave up or its effort ran out. */
    record Answer(Optional<Boolean> verdict, boolean gaveUp, List<List<Certificate.Machine>> strategies) {}

    /** From state 0, or if {@code subjective} from all that a member confuses with it. */
    static Question of(Table table, List<Integer> members, Formula path, boolean subjective) {
        return new Question(
                table, members, path, new Oracle(table, false, false).confusable(subjective ? members : List.of(), 0));
    }

    /** Empty if the game is lost even with perfect information, which is when searches are not run. */
    Optional<Answer> ask(BddManager bdds, Bound bound, long allowance) {
        return pose(bdds, (solved, starts) -> answer(solved, bound.of(solved, starts), allowance));
    }

    /** Gives {@code use} the solved game and its starts, in a scope of its own. */
    <T> Optional<T> pose(BddManager bdds, BiFunction<SolvedGame, Bdd, T> use) {
        Checker checker = new Checker(bdds, table.factored());
        Game game = checker.game();
        Objective objective = checker.evaluator(Settings.DEFAULT)
                .goal(path, game.states(), Evaluator.Depth.BOUNDS)
                .low();
        SolvedGame solved = SolvedGame.of(new ParityGame(game, members, objective));
        Bdd from = OnBackend.factoredStates(game, starts);
        if (from.isEmpty()
                || !solved.solution().winning().contains(solved.parity().start(from))) {
            return Optional.empty();
        }
        solved.solution().progressMoves();
        try (Scope scope = bdds.scope()) {
            return Optional.of(use.apply(solved, scope.adopt(from)));
        }
    }

    private static Answer answer(SolvedGame solved, Search search, long allowance) {
        Turns turns =
                new Turns(solved.game(), solved.game().work().budget(Work.UNLIMITED), List.of(search), technique -> {});
        Function<Finding.Win, List<Certificate.Machine>> write = win -> win.controllers().get().stream()
                .map(new MachineExtraction(solved.game(), false)::machine)
                .toList();
        return turns.run(
                        allowance,
                        finding -> finding instanceof Finding.Win win
                                ? new Answer(
                                        Optional.of(true),
                                        false,
                                        Stream.concat(Stream.of(win), win.simpler().get().stream())
                                                .map(write)
                                                .toList())
                                : new Answer(Optional.of(false), false, List.of()))
                .orElseGet(() -> new Answer(Optional.empty(), turns.isOver(), List.of()));
    }
}
