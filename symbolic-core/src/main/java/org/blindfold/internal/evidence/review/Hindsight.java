package org.blindfold.internal.evidence.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.EpistemicOperator;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evidence.KnowledgeSets;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaKey;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.View;
import org.blindfold.internal.reason.Caveat;
import org.blindfold.internal.solve.Truth;
import org.jspecify.annotations.Nullable;

/** Finds knowledge operators that would hold more often if the knower remembered what it saw and did. */
final class Hindsight {
    private static final long ALLOWANCE = 20_000;

    private final Game game;
    private final Arena arena;
    private final View view;

    /** Whether some history was seen to rule out a state that looks like the present one. */
    private boolean tellsMore;

    private Hindsight(Game game, List<Integer> knowers) {
        this.game = game;
        arena = game.arena(knowers);
        view = game.pooledView(knowers);
    }

    /** One caveat for each such operator in the goal of a coalition of {@code formula}. */
    static List<Caveat> review(Evaluator evaluator, Formula formula) {
        Map<String, Formula.Epistemic> operators = new LinkedHashMap<>();
        collect(formula, false, operators);
        return operators.values().stream()
                .flatMap(operator -> examine(evaluator, operator).stream())
                .toList();
    }

    private static void collect(Formula formula, boolean inGoal, Map<String, Formula.Epistemic> operators) {
        if (inGoal && formula instanceof Formula.Epistemic epistemic && epistemic.attitude() != Formula.Attitude.O) {
            operators.putIfAbsent(FormulaKey.of(formula), epistemic);
        }
        formula.operands()
                .forEach(operand -> collect(operand, inGoal || formula instanceof Formula.Strategic, operators));
    }

    private static Optional<Caveat> examine(Evaluator evaluator, Formula.Epistemic operator) {
        Game game = evaluator.game();
        Formula.Attitude attitude = operator.attitude();
        List<Integer> agents = attitude.ofGroup()
                ? game.model().coalition(List.of(operator.name()))
                : List.of(game.model().agentIndex(operator.name()));
        try (Scope scope = game.bdds().scope()) {
            Truth body = evaluator.evaluate(operator.body(), game.states(), Evaluator.Depth.BOUNDS);
            // Memory can only add knowledge, and only where the body holds without being known.
            Bdd unknown = scope.adopt(body.high()
                    .and(new EpistemicOperator(game, operator)
                            .related(game.states().minus(body.low()))));
            if (unknown.isEmpty()) {
                return Optional.empty();
            }
            List<List<Integer>> knowers = attitude == Formula.Attitude.DK
                    ? List.of(agents)
                    : agents.stream().map(List::of).toList();
            return knowers.stream()
                    .filter(knower -> new Hindsight(game, knower).helps(attitude == Formula.Attitude.GCK ? null : body))
                    .findFirst()
                    .map(knower -> new Caveat.Forgetful(
                            operator,
                            knower.stream().map(game.model().agentNames()::get).collect(Collectors.joining(" and "))));
        }
    }

    /**
     * Whether some history shows that {@code body} holds where the observation alone does not. Without a body, or if
     * there are too many histories to tell, whether one was seen to say anything more than its last observation.
     */
    private boolean helps(@Nullable Truth body) {
        try (Scope scope = game.bdds().scope()) {
            boolean helps = game.effort()
                    .aside(ALLOWANCE, () -> Optional.of(explore(body)))
                    .orElseGet(() -> tellsMore);
            scope.keepOnly();
            return helps;
        }
    }

    /** Lists the knowledge sets, deep first. There are finitely many, and each is expanded once. */
    private boolean explore(@Nullable Truth body) {
        KnowledgeSets sets = new KnowledgeSets(game, arena, view, true);
        sets.start(game.initial());
        for (KnowledgeSets.KnowledgeSet set = sets.next(); set != null; set = sets.next()) {
            Bdd known = set.positions();
            Bdd alike = view.blur(known).and(game.states());
            if (!known.equals(alike)) {
                tellsMore = true;
                if (body == null || (body.high().contains(known) && !body.low().contains(alike))) {
                    return true;
                }
            }
            for (Bdd after = arena.postByAction(known).and(game.states()); !after.isEmpty(); ) {
                Bdd action = arena.pickAction(after);
                sets.follow(set, known.and(action), arena.sources(after.and(action)));
                after = after.minus(action);
            }
        }
        return false;
    }
}
