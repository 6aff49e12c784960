package org.blindfold.internal.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.automata.NormalForm;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaKey;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.PathQuantifiers;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.work.Budget;
import org.blindfold.internal.work.Phase;
import org.blindfold.internal.work.Work;

/**
 * Gives each state formula a {@link Truth}, top down and on demand: a sub-formula is worked on only in the states that
 * the answer depends on. Every result is sound in all states. An evaluator lasts as long as its scope.
 */
public final class Evaluator {
    /** How much work is wanted. */
    public enum Depth {
        /** Fixpoints only. */
        BOUNDS,
        /** Also the searches, which draw on the budget. */
        SEARCH
    }

    private final Game game;
    private final BddManager bdds;
    private final Abilities abilities;
    private final Scope owner;
    private final Map<String, Findings> findings;
    private final Budget budget;

    /** An evaluator whose searches, if it has any, are not limited. */
    public Evaluator(Game game, Abilities abilities) {
        this(
                game,
                abilities,
                game.bdds().innermost(),
                new HashMap<>(),
                game.work().budget(Work.UNLIMITED));
    }

    private Evaluator(Game game, Abilities abilities, Scope owner, Map<String, Findings> findings, Budget budget) {
        this.game = game;
        this.bdds = game.bdds();
        this.abilities = abilities;
        this.owner = owner;
        this.findings = findings;
        this.budget = budget;
    }

    /** This evaluator, with the same findings, and another budget for its searches. */
    public Evaluator on(Budget other) {
        return new Evaluator(game, abilities, owner, findings, other);
    }

    public Budget budget() {
        return budget;
    }

    public Game game() {
        return game;
    }

    /** What is known without any more work. */
    public Truth known(Formula formula) {
        return evaluate(formula, bdds.empty(), Depth.BOUNDS);
    }

    /** Works at each depth in turn, until {@code care} is decided or nothing more can be done. */
    public Truth decide(Formula formula, Bdd care) {
        return evaluate(formula, evaluate(formula, care, Depth.BOUNDS).open().and(care), Depth.SEARCH);
    }

    public Truth evaluate(Formula formula, Bdd care, Depth depth) {
        if (formula instanceof Formula.Constant constant) {
            return Truth.exactly(constant.value() ? game.states() : bdds.empty());
        }
        if (formula instanceof Formula.Atom atom) {
            return Truth.exactly(game.label(atom.name()).and(game.states()));
        }
        if (formula instanceof Formula.Not not) {
            return evaluate(not.operand(), care, depth).negated(game.states());
        }
        if (formula instanceof Formula.Strategic strategic && strategic.dual()) {
            return evaluate(strategic.negated(), care, depth).negated(game.states());
        }
        if (formula instanceof Formula.Modal modal) {
            return modal(modal, care, depth);
        }
        try (Scope scope = bdds.scope()) {
            Truth truth = connect((Formula.Connected) formula, care, depth);
            return new Truth(scope.export(truth.low()), scope.export(truth.high()));
        }
    }

    /** The goal for a path formula, with its leaves worked on in {@code care}. */
    public Goal goal(Formula path, Bdd care, Depth depth) {
        NormalForm form = new NormalForm(path);
        List<Truth> leaves = new ArrayList<>();
        for (Formula leaf : form.leaves()) {
            leaves.add(depth == Depth.SEARCH ? decide(leaf, care) : evaluate(leaf, care, depth));
        }
        return new Goal(form, leaves);
    }

    /** The findings about a modal formula that is not a dual coalition. */
    public Findings findings(Formula.Modal formula) {
        return findings.computeIfAbsent(FormulaKey.of(formula), key -> new Findings(game.states(), owner));
    }

    private Truth connect(Formula.Connected formula, Bdd care, Depth depth) {
        if (formula.connective() == Formula.Connective.IFF) {
            Truth left = evaluate(formula.operands().get(0), care, depth);
            Truth right = evaluate(formula.operands().get(1), care, depth);
            Bdd open = left.open().or(right.open());
            Bdd equal = game.states().minus(left.low().xor(right.low()));
            return new Truth(equal.minus(open), equal.or(open));
        }
        boolean all = formula.connective() == Formula.Connective.AND;
        List<Bdd> lows = new ArrayList<>();
        List<Bdd> highs = new ArrayList<>();
        Bdd undecided = care;
        int accounted = 0;
        for (Formula operand : Claims.cheapFirst(formula)) {
            if (!Claims.isPropositional(operand)) {
                undecided = all
                        ? undecided.and(bdds.all(highs.subList(accounted, highs.size())))
                        : undecided.minus(bdds.any(lows.subList(accounted, lows.size())));
                accounted = lows.size();
            }
            Truth truth = evaluate(operand, undecided, depth);
            lows.add(truth.low());
            highs.add(truth.high());
        }
        Bdd low = all ? bdds.all(lows) : bdds.any(lows);
        return lows.equals(highs) ? Truth.exactly(low) : new Truth(low, all ? bdds.all(highs) : bdds.any(highs));
    }

    private Truth modal(Formula.Modal formula, Bdd care, Depth depth) {
        Findings known = findings(formula);
        try (Scope scope = bdds.scope()) {
            Bdd open = scope.adopt(known.pending(care, depth));
            if (!open.isEmpty()) {
                if (formula instanceof Formula.Strategic strategic) {
                    abilities.narrow(strategic, known, open, depth, this);
                } else if (formula instanceof Formula.Quantified quantified) {
                    quantify(quantified, known, open, depth);
                } else {
                    Formula.Epistemic epistemic = (Formula.Epistemic) formula;
                    new EpistemicOperator(game, epistemic).narrow(known, open, depth, this);
                }
                known.markExamined(open, depth);
            }
        }
        return known.truth();
    }

    private void quantify(Formula.Quantified formula, Findings known, Bdd open, Depth depth) {
        Formula path = formula.universal() ? new Formula.Not(formula.body()) : formula.body();
        Truth some;
        if (path.isState()) {
            some = evaluate(path, open, depth);
        } else {
            Goal goal = goal(path, depth == Depth.SEARCH ? future(open) : game.states(), depth);
            some = game.context().measure(Phase.PATH_QUANTIFIERS, () -> {
                PathQuantifiers paths = new PathQuantifiers(game);
                Truth sure = paths.some(goal.low(), formula.ctl(), open);
                return goal.isExact()
                        ? sure
                        : new Truth(
                                sure.low(),
                                paths.some(goal.high(), formula.ctl(), open).high());
            });
        }
        Truth truth = formula.universal() ? some.negated(game.states()) : some;
        known.prove(
                truth.low(), formula.universal() ? Reason.Plain.ALL_PATHS_HOLD : Reason.Plain.SOME_PATH_HOLDS, null);
        known.limit(truth.high(), formula.universal() ? Reason.Plain.SOME_PATH_FAILS : Reason.Plain.NO_PATH_HOLDS);
    }

    /** The states that paths from {@code states} can meet. */
    public Bdd future(Bdd states) {
        return states.contains(game.initial())
                ? game.states()
                : new Paths(game.arena()).forward(states, game.states()).and(game.states());
    }
}
