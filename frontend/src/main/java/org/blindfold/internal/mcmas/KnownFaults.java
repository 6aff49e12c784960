package org.blindfold.internal.mcmas;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.NormalForm;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.input.ModelFile;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;

/** Recognises the models and formulas on which MCMAS 1.3.0 is known to go wrong. */
final class KnownFaults {
    private KnownFaults() {}

    /** Without fairness, MCMAS crashes on a coalition's until, or answers with a proposition named like the group. */
    static boolean mishandlesUntil(Model model, Formula formula) {
        return model.fairness().isEmpty()
                && formula.contains(
                        part -> part instanceof Formula.Strategic strategic && hasShape(strategic, Ltl.Kind.UNTIL, 2));
    }

    private static boolean hasShape(Formula.Strategic formula, Ltl.Kind kind, int operands) {
        Ltl ltl = new NormalForm(formula.dual() ? formula.negated().body() : formula.body()).ltl();
        return ltl.kind() == kind && ltl.operands().size() == operands;
    }

    /** Why MCMAS may differ on this formula, if one of its faults applies. */
    static Optional<String> explain(ModelFile file, Formula formula) {
        Model model = file.model();
        if (mishandlesUntil(model, formula)) {
            return Optional.of("MCMAS mishandles <g>(p U q) unless it is run with -atlk 1");
        }
        if (!model.fairness().isEmpty()
                && formula.contains(part ->
                        part instanceof Formula.Strategic strategic && hasShape(strategic, Ltl.Kind.RELEASE, 1))) {
            return Optional.of("under fairness, MCMAS does not let a coalition win G by preventing all fair paths");
        }
        if (file.traits().contains(ModelFile.Trait.EMPTY_PROTOCOL)
                && Long.bitCount(model.agents().get(0).action().size()) > 1) {
            return Optional.of("with an empty protocol, MCMAS also enables action codes that stand for no action");
        }
        boolean leaks = model.fairness().stream()
                .anyMatch(constraint ->
                        constraint.contains(part -> part instanceof Formula.Atom && formula.contains(part::equals)));
        return leaks
                ? Optional.of(
                        "MCMAS lets propositions named in Fairness keep their unfair states unless it is run with -nobddcache")
                : Optional.empty();
    }

    /** The number of states that MCMAS reports: it counts bit patterns, and some integers have two. */
    static BigInteger inflatedCount(Game game) {
        BddManager bdds = game.bdds();
        BitSet counted = Field.variablesOf(
                game.model().variables().stream().map(game::field).toList());
        Bdd patterns = game.reachable();
        for (Variable variable : game.model().variables()) {
            long size = variable.size();
            if (variable.type() == Variable.Type.INTEGER && (size == 1 || Long.bitCount(size) > 1)) {
                Field field = game.field(variable);
                long half = size == 1 ? 1 : Long.highestOneBit(size);
                Field twin = Field.borrow(bdds, 2, size == 1 ? 0 : field.variable(0) / 2);
                patterns = patterns.and(twin.bit(0).implies(field.below(half).minus(field.below(size - half))));
                counted.or(twin.variables());
            }
        }
        return patterns.count(counted);
    }
}
