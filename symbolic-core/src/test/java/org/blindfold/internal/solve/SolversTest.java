package org.blindfold.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.Ltl.Kind;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.automata.Tableau;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.testing.Objectives;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Table;

/** The fixpoints for Emerson-Lei conditions against parity games, and against the plain tableau. */
class SolversTest extends OnBackend {
    private static final List<Integer> MEMBERS = List.of(0, 1);

    private static void onRandomGame(long seed, Function<Objectives, Ltl> shape, BiConsumer<Game, Objective> test) {
        Random random = new Random(seed);
        Objectives objectives = new Objectives(random, 8);
        Ltl formula = shape.apply(objectives);
        with(
                new Table(random, 14, 0, random.nextBoolean()),
                checker -> test.accept(checker.game(), new Objective(formula, objectives.meanings(checker.game()))));
    }

    private static Ltl conditionOrAny(Objectives objectives) {
        return switch (objectives.random().nextInt(6)) {
            case 0 -> Objectives.streett(4);
            case 1 -> Objectives.streett(4).dual();
            case 2 -> objectives.condition(2, Kind.AND);
            case 3 -> objectives.condition(3, Kind.OR);
            case 4 -> Objectives.and(objectives.condition(2, Kind.AND), objectives.any(2));
            default -> objectives.any(3);
        };
    }

    private static Bdd byParity(Game game, List<Integer> members, Objective objective) {
        ParityGame parity = new ParityGame(game, members, objective);
        return parity.startStates(parity.solve().winning());
    }

    @Property(tries = 600, seed = "45")
    void conditionsAreWonWhereTheirParityGamesAre(@ForAll long seed) {
        onRandomGame(seed, SolversTest::conditionOrAny, (game, objective) -> {
            for (List<Integer> members : List.of(List.of(0), MEMBERS)) {
                assertThat(new PerfectInformation(game, members)
                                .solve(objective, game.states())
                                .low())
                        .isEqualTo(byParity(game, members, objective));
            }
        });
    }

    @Property(tries = 400, seed = "46")
    void allPlaysWinWhereTheEmptyCoalitionDoes(@ForAll long seed) {
        onRandomGame(seed, SolversTest::conditionOrAny, (game, objective) -> {
            Bdd expected = byParity(game, List.of(), objective);
            assertThat(new PathQuantifiers(game).allPlays(objective)).isEqualTo(expected);
            assertThat(new Violations(game, game.arena(), objective, game.states()).starts())
                    .isEqualTo(game.states().minus(expected));
        });
    }

    @Property(tries = 200, seed = "47")
    void cyclesAreThoseOfOneWholeTableau(@ForAll long seed, @ForAll boolean conjunction) {
        onRandomGame(
                seed, objectives -> objectives.condition(2, conjunction ? Kind.AND : Kind.OR), (game, objective) -> {
                    Tableau tableau = new Tableau(game, game.arena(), objective);
                    Bdd fair = new Paths(tableau.product()).fairCycles(game.states(), tableau.recurring());
                    assertThat(new PathQuantifiers(game)
                                    .some(objective, false, game.states())
                                    .low())
                            .isEqualTo(tableau.project(fair.and(tableau.start())));
                });
    }

    @Property(tries = 300, seed = "48")
    void keptWorkGivesTheSameRegionAndMovesThatWinIt(@ForAll long seed, @ForAll boolean simple) {
        onRandomGame(seed, objectives -> objectives.any(simple ? 1 : 3), (game, objective) -> {
            ParityGame parity = new ParityGame(game, MEMBERS, objective);
            Solution kept = parity.solveForStrategy();
            assertThat(kept.winning()).isEqualTo(parity.solve().winning());
            // The opponents choose among the progress moves.
            Bdd moves = kept.progressMoves()
                    .or(parity.arena().legalMoves().and(parity.automaton().won()));
            assertThat(parity.arena().sources(moves).or(parity.automaton().won()))
                    .isEqualTo(kept.winning());
            Bdd start = parity.start(game.states()).and(kept.winning());
            assertThat(new Violations(game, parity.arena().extend(List.of(), List.of(moves)), objective, start)
                            .starts()
                            .isEmpty())
                    .isTrue();
        });
    }

    @Property(tries = 200, seed = "50")
    void theOptionsAtSomePositionsAreThoseOfTheWholeGame(@ForAll long seed) {
        onRandomGame(seed, objectives -> objectives.any(2), (game, objective) -> {
            Solution solution = new ParityGame(game, MEMBERS, objective).solve();
            Bdd positions = game.label("p");
            assertThat(solution.optionsOnlyAt(positions))
                    .isEqualTo(new Solution.Options(
                            positions.and(solution.safeMoves()), positions.and(solution.progressMoves())));
        });
    }

    @Property(tries = 200, seed = "49")
    void standInsLieOnTheirSideOfTheObjective(@ForAll long seed) {
        onRandomGame(seed, SolversTest::conditionOrAny, (game, objective) -> {
            Approximations approximations = new Approximations(game, MEMBERS, objective);
            PathQuantifiers paths = new PathQuantifiers(game);
            Bdd inevitable = paths.allPlays(objective);
            Bdd won = byParity(game, MEMBERS, objective);
            if (!objective.isHopeless(game)) {
                approximations.stronger(game.arena().pick(won)).forEach(stronger -> {
                    assertThat(inevitable.contains(paths.allPlays(stronger))).isTrue();
                    assertThat(won.contains(byParity(game, MEMBERS, stronger))).isTrue();
                });
            }
            approximations
                    .weaker()
                    .forEach(
                            weaker -> assertThat(byParity(game, MEMBERS, weaker).contains(won))
                                    .isTrue());
        });
    }
}
