package org.blindfold.internal.evidence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Claims;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.model.ExplicitModel;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.strategy.Cube;
import org.blindfold.internal.strategy.Cubes;
import org.jspecify.annotations.Nullable;

/**
 * What a report draws for one formula: the states that its evidence touches, with some of their surroundings.
 *
 * @param descriptions for each state of {@code part}, its name in traces
 * @param candidate the states of {@code part} that the deciding sub-model keeps, if there is one
 */
public record Picture(
        ExplicitModel part,
        List<String> descriptions,
        @Nullable Set<Integer> candidate,
        Node tree) {
    private static final int MOST_STATES = 40;
    private static final int MOST_TOUCHED = 120;
    private static final int MOST_CHILDREN = 20;

    /** A sub-formula with the number of states in which it is known to be true and false; a path formula has none. */
    public record Node(String formula, @Nullable Count count, List<Node> children) {}

    /** Numbers of states, and the value in the initial ones. */
    public record Count(BigInteger holds, BigInteger fails, Verdict initially) {}

    public static Picture of(Checker checker, Settings settings, Decision decision, List<Evidence> evidence) {
        Game game = checker.game();
        Evaluator evaluator = decision.grounds().isEmpty()
                ? checker.evaluator(settings)
                : decision.grounds().get(0).evaluator();
        boolean small = game.count(game.reachable()).compareTo(BigInteger.valueOf(MOST_STATES)) <= 0;
        Bdd shown = small ? game.reachable() : surroundings(game, evidence);
        Listing listing = new Listing(game, shown, Integer.MAX_VALUE);
        Bdd kept =
                decision.grounds().isEmpty() ? null : decision.grounds().get(0).candidate();
        if (kept == null && small) {
            kept = checker.decidingCandidate(decision, settings).orElse(null);
        }
        Bdd candidate = kept;
        List<Bdd> states = listing.states();
        return new Picture(
                listing.part(),
                states.stream().map(game::name).toList(),
                candidate == null
                        ? null
                        : IntStream.range(0, states.size())
                                .filter(i -> candidate.intersects(states.get(i)))
                                .boxed()
                                .collect(Collectors.toSet()),
                tree(
                        evaluator,
                        decision.formula(),
                        small ? game.states() : game.bdds().empty()));
    }

    private static Bdd surroundings(Game game, List<Evidence> evidence) {
        List<Bdd> touched = new ArrayList<>(List.of(game.arena().pick(game.declaredInitial())));
        Cubes cubes = new Cubes(game, game.model().variables());
        evidence.stream()
                .flatMap(part -> part.plays().stream())
                .flatMap(play -> play.trace().steps().stream())
                .limit(MOST_TOUCHED)
                .forEach(step -> {
                    Map<String, List<String>> values = new LinkedHashMap<>();
                    step.state().forEach((variable, value) -> values.put(variable, List.of(value)));
                    touched.add(cubes.encode(new Cube(values), misfit -> {}));
                });
        Bdd shown = game.bdds().any(touched);
        int room = MOST_STATES / 2 - game.count(shown).intValue();
        return shown.or(game.bdds().any(game.listStates(game.arena().post(shown).minus(shown), room)));
    }

    private static Node tree(Evaluator evaluator, Formula formula, Bdd care) {
        Game game = evaluator.game();
        Count count = null;
        if (formula.isState()) {
            Truth truth = evaluator.decide(formula, care);
            Verdict initially = truth.low().contains(game.initial()) ? Verdict.TRUE : Verdict.UNKNOWN;
            count = new Count(
                    game.count(truth.low()),
                    game.count(game.states().minus(truth.high())),
                    truth.high().contains(game.initial()) ? initially : Verdict.FALSE);
        }
        List<Formula> operands = formula.isState() && Claims.isPropositional(formula) ? List.of() : formula.operands();
        return new Node(
                FormulaPrinter.print(formula),
                count,
                operands.stream()
                        .limit(MOST_CHILDREN)
                        .map(operand -> tree(evaluator, operand, care))
                        .toList());
    }
}
