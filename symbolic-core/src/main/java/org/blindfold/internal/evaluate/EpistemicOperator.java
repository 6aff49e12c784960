package org.blindfold.internal.evaluate;

import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.work.Phase;

/**
 * Knowledge and obligation. All are of the form "the body holds in every related state", and so monotone.
 * An empty group relates no states for GK and GCK, which are then true, and all states for DK (Fagin and others, 1995).
 */
public final class EpistemicOperator {
    private final Game game;
    private final Formula.Epistemic formula;
    private final List<Integer> agents;

    public EpistemicOperator(Game game, Formula.Epistemic formula) {
        this.game = game;
        this.formula = formula;
        agents = formula.modality().ofGroup()
                ? game.model().coalition(List.of(formula.name()))
                : List.of(game.model().agentIndex(formula.name()));
    }

    /** The states in which the body must hold for the formula to hold in {@code states}. */
    public Bdd related(Bdd states) {
        return switch (formula.modality()) {
            case K, GK -> agents.isEmpty() ? game.bdds().empty() : game.confusable(agents, states);
            case DK -> game.pooledView(agents).blur(states).and(game.states());
            case GCK -> agents.isEmpty() ? game.bdds().empty() : closure(states);
            case O -> green();
        };
    }

    void narrow(Findings findings, Bdd open, Evaluator.Depth depth, Evaluator evaluator) {
        Truth body = depth == Evaluator.Depth.SEARCH
                ? evaluator.decide(formula.body(), related(open))
                : evaluator.evaluate(formula.body(), game.states(), depth);
        boolean obligation = formula.modality() == Formula.Modality.O;
        Bdd low = holds(body.low());
        findings.prove(low, obligation ? Reason.Plain.OBLIGED : Reason.Plain.KNOWN, null);
        findings.limit(
                body.isExact() ? low : holds(body.high()),
                obligation ? Reason.Plain.NOT_OBLIGED : Reason.Plain.NOT_KNOWN);
    }

    /** The relations of knowledge are symmetric, so it fails in just the states related to a counterexample. */
    private Bdd holds(Bdd body) {
        if (formula.modality() == Formula.Modality.O) {
            return body.contains(green()) ? game.states() : game.bdds().empty();
        }
        return game.context()
                .measure(
                        Phase.EPISTEMIC_OPERATORS,
                        () -> game.states().minus(related(game.states().minus(body))));
    }

    private Bdd green() {
        return game.states().minus(game.label(Model.redLabel(formula.name())));
    }

    /** The least set that contains {@code states} and is closed under each member's confusion. */
    private Bdd closure(Bdd states) {
        try (Scope scope = game.bdds().scope()) {
            Bdd closed = states;
            for (int i = 0, stable = 0; stable < agents.size(); i++) {
                Bdd next = game.view(agents.get(i % agents.size())).blur(closed).and(game.states());
                stable = next.equals(closed) ? stable + 1 : 1;
                closed = next;
                scope.keepOnly(closed);
            }
            return scope.export(closed);
        }
    }
}
