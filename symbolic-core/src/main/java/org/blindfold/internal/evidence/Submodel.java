package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.TooLarge;
import org.blindfold.internal.model.ExplicitModel;

/**
 * A candidate's negative or positive sub-model, written out with its sink. As in the paper, each negated atom of the
 * formulas becomes an atom of its own, so that the sink can make both false, or both true.
 */
public record Submodel(ExplicitModel model, List<Formula> formulas) {
    private static final int MOST_REPEATED = 1_000_000;

    /** Throws {@link TooLarge} if {@code kept} has more than {@code limit} states, or a formula would grow too much. */
    public static Submodel of(Game game, Bdd kept, boolean positive, List<Formula> formulas, int limit) {
        if (formulas.stream().anyMatch(formula -> repeatedParts(formula, 1) > MOST_REPEATED)) {
            throw new TooLarge("a formula nests <-> too deeply to be written with negations on atoms only");
        }
        Set<String> taken = new HashSet<>(game.model().labels().keySet());
        Map<String, String> negations = new LinkedHashMap<>();
        List<Formula> rewritten = formulas.stream()
                .map(formula -> rewrite(
                        formula, true, atom -> negations.computeIfAbsent(atom, key -> fresh("not_" + key, taken))))
                .toList();
        Set<String> everything = new LinkedHashSet<>(game.model().atoms());
        rewritten.forEach(formula -> everything.addAll(Focus.atoms(formula)));
        boolean startsOutside = !kept.contains(game.initial());
        ExplicitModel.State sink = new ExplicitModel.State(
                fresh("sink", taken), startsOutside, positive ? List.copyOf(everything) : List.of());
        ExplicitModel listed = new Listing(game, kept, limit).withSink(sink);
        List<ExplicitModel.State> states = new ArrayList<>();
        for (ExplicitModel.State state : listed.states()) {
            List<String> labels = new ArrayList<>(state.labels());
            negations.forEach((atom, negation) -> {
                if (!state.equals(sink)
                        && !state.name().equals(atom)
                        && !state.labels().contains(atom)) {
                    labels.add(negation);
                }
            });
            states.add(new ExplicitModel.State(state.name(), state.initial(), labels));
        }
        List<String> atoms = List.copyOf(everything);
        ExplicitModel model = new ExplicitModel(
                states, listed.agents(), listed.transitions(), listed.groups(), atoms, listed.fairness());
        return new Submodel(model, rewritten);
    }

    /** How many parts {@link #rewrite} adds to a formula that it writes {@code copies} times. */
    private static double repeatedParts(Formula formula, double copies) {
        boolean doubles =
                formula instanceof Formula.Connected connected && connected.connective() == Formula.Connective.IFF;
        return copies
                - 1
                + formula.operands().stream()
                        .mapToDouble(operand -> repeatedParts(operand, doubles ? 2 * copies : copies))
                        .sum();
    }

    private static String fresh(String wanted, Set<String> taken) {
        StringBuilder name = new StringBuilder(wanted);
        while (!taken.add(name.toString())) {
            name.append('_');
        }
        return name.toString();
    }

    /** An atom under an odd number of negations is written as the negation of its complement. */
    private static Formula rewrite(Formula formula, boolean positive, UnaryOperator<String> complement) {
        if (formula instanceof Formula.Atom atom) {
            return positive ? atom : new Formula.Not(new Formula.Atom(complement.apply(atom.name())));
        }
        if (formula instanceof Formula.Not not) {
            Formula inner = rewrite(not.operand(), !positive, complement);
            return inner instanceof Formula.Not twice ? twice.operand() : new Formula.Not(inner);
        }
        List<Formula> operands = formula.operands();
        if (formula instanceof Formula.Connected connected && connected.connective() == Formula.Connective.IFF) {
            Formula neither = Formula.and(new Formula.Not(operands.get(0)), new Formula.Not(operands.get(1)));
            return rewrite(Formula.or(Formula.and(operands.get(0), operands.get(1)), neither), positive, complement);
        }
        if (formula instanceof Formula.Connected connected && connected.connective() == Formula.Connective.IMPLIES) {
            return rewrite(Formula.or(new Formula.Not(operands.get(0)), operands.get(1)), positive, complement);
        }
        return formula.with(operands.stream()
                .map(operand -> rewrite(operand, positive, complement))
                .toList());
    }
}
