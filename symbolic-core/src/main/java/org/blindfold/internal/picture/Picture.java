package org.blindfold.internal.picture;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Claims;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.evidence.Evidence;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.strategy.Cubes;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * What a report draws for one formula: a small model whole, and of a larger one the plays of the evidence.
 *
 * @param scenes one for each part of the evidence
 */
public record Picture(Figure.Graph model, List<Scene> scenes, Node tree) {
    private static final int MOST_STATES = 40;
    private static final int MOST_ARROWS = 100;
    private static final int MOST_TOUCHED = 120;
    private static final int MOST_NEIGHBOURS = 12;
    private static final int MOST_CHILDREN = 20;

    /**
     * The pictures for one part of the evidence.
     *
     * @param steps the keys of the model's edges that its strategy can take
     * @param plays for each play, its first steps
     */
    public record Scene(List<Figure> controllers, Set<String> steps, List<List<Moment>> plays) {}

    /** A sub-formula with the number of states in which it is known to be true and false; a path formula has none. */
    public record Node(String formula, @Nullable Count count, List<Node> children) {}

    /** Numbers of states, and the value in the initial ones. */
    public record Count(BigInteger holds, BigInteger fails, Verdict initially) {}

    public static Picture of(Checker checker, Settings settings, Decision decision, List<Evidence> evidence) {
        Game game = checker.game();
        Evaluator evaluator = decision.grounds().isEmpty()
                ? checker.evaluator(settings)
                : decision.grounds().get(0).evaluator();
        boolean small = atMost(game, game.reachable(), MOST_STATES);
        Bdd kept =
                decision.grounds().isEmpty() ? null : decision.grounds().get(0).candidate();
        List<Optional<StrategyPlays>> followed = evidence.stream()
                .map(part -> Optional.ofNullable(part.strategy())
                        .flatMap(strategy -> StrategyPlays.of(evaluator, strategy, settings)))
                .toList();
        List<Trace> plays = evidence.stream()
                .flatMap(part -> part.plays().stream())
                .map(Evidence.Play::trace)
                .toList();
        boolean played = !plays.isEmpty();
        boolean whole = small && !(played && isTangled(game));
        Bdd shown = whole ? game.reachable() : touched(game, plays);
        ModelFigure figure = new ModelFigure(game, shown, List.of(decision.formula()), Integer.MAX_VALUE);
        Staging staging = new Staging(game, settings, figure, decision.formula());
        List<Scene> scenes = IntStream.range(0, evidence.size())
                .mapToObj(i -> staging.scene(evidence.get(i), followed.get(i)))
                .toList();
        if (kept == null && small) {
            kept = checker.decidingCandidate(decision, settings).orElse(null);
        }
        Set<String> variables = new HashSet<>();
        evidence.forEach(part -> variables.addAll(part.variables()));
        String title = whole ? "Model" : played ? "Plays" : "Start of the model";
        boolean confusing = settings.semantics() != Settings.Semantics.PERFECT_INFORMATION;
        Figure.Graph model = figure.graph(title, variables, confusing, kept, whole || !played ? null : plays);
        return new Picture(model, scenes, tree(evaluator, decision.formula(), small));
    }

    /** Whether a small model has too many arrows to follow, even if states with the same successors share theirs. */
    private static boolean isTangled(Game game) {
        List<Bdd> states = game.names().list(game.reachable(), MOST_STATES);
        int arrows = states.stream()
                .map(game.arena()::post)
                .distinct()
                .mapToInt(successors -> game.count(successors).intValue())
                .sum();
        return states.size() + arrows > MOST_ARROWS;
    }

    /** The states of the plays shown; failing those, the start. */
    private static Bdd touched(Game game, List<Trace> plays) {
        if (plays.isEmpty()) {
            Bdd start = game.arena().pick(game.encoding().initial());
            Bdd near = start.or(game.arena().post(start));
            return atMost(game, near, MOST_NEIGHBOURS) ? near : start;
        }
        Cubes cubes = Cubes.ofStates(game);
        List<Bdd> states = plays.stream()
                .flatMap(play -> play.steps().stream())
                .limit(MOST_TOUCHED)
                .map(step -> cubes.encode(step.state()))
                .toList();
        return game.bdds().any(states);
    }

    private static boolean atMost(Game game, Bdd states, int limit) {
        return game.count(states).compareTo(BigInteger.valueOf(limit)) <= 0;
    }

    /** With {@code everywhere}, a short search also tries the states that the verdict did not need. */
    private static Node tree(Evaluator evaluator, Formula formula, boolean everywhere) {
        Game game = evaluator.game();
        Count count = null;
        if (formula.isState()) {
            if (everywhere) {
                Budget budget = game.context().budget(Threshold.GLANCE_WORK);
                budget.run(() -> Optional.of(evaluator.on(budget).decide(formula, game.states())));
            }
            Truth truth = evaluator.decide(formula, game.bdds().empty());
            Verdict initially = truth.low().contains(game.initial()) ? Verdict.TRUE : Verdict.UNKNOWN;
            count = new Count(
                    game.count(truth.low()),
                    game.count(game.states().minus(truth.high())),
                    truth.high().contains(game.initial()) ? initially : Verdict.FALSE);
        }
        List<Formula> operands = formula.isState() && Claims.isPropositional(formula) ? List.of() : formula.operands();
        List<Node> children = operands.stream()
                .limit(MOST_CHILDREN)
                .map(operand -> tree(evaluator, operand, everywhere))
                .toList();
        return new Node(FormulaPrinter.print(formula), count, children);
    }
}
