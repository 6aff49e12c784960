package org.blindfold.internal.deduction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.encode.Reserve;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound for members who see the same: a win of the {@link BeliefGame}, first with the values that they know and
 * then with those that they have ruled out. It lists no knowledge sets, so it finds strategies with exponentially many
 * memory states. It forgets how hidden variables depend on each other, so a loss proves nothing.
 */
public final class BeliefBound extends Search {

    private static final int EXCLUSION_DISCOUNT = 16;

    private final BitSet seen = new BitSet();
    private final List<Belief.Hidden> hidden = new ArrayList<>();
    private final Deque<Boolean> byExclusion = new ArrayDeque<>(List.of(false));
    private @Nullable BeliefGame building;

    /** The model must have variables, not listed states. */
    public BeliefBound(SolvedGame solved, Bdd starts) {
        super(Technique.BELIEFS, solved.share(Threshold.BELIEF_SHARE), solved, starts);
        solved.members()
                .forEach(member -> seen.or(game.variablesOf(
                        game.model().agents().get(member).sight().variables())));
        for (Variable variable : game.model().variables()) {
            Field field = game.field(variable);
            if (field.width() > 0 && variable.size() <= Reserve.MOST_VALUES && !seen.get(field.variable(0))) {
                hidden.add(new Belief.Hidden(
                        variable,
                        field,
                        boxed(game.encoding().bitsBeside(variable, Reserve.bitsFor(variable.size()), owner)),
                        true));
            }
        }
        for (Field field : solved.arena().fields()) {
            long size = 1L << field.width();
            if (size <= Reserve.MOST_VALUES) {
                Variable progress = Variable.integer("progress", 0, size - 1);
                hidden.add(new Belief.Hidden(
                        progress,
                        field,
                        boxed(game.bdds().bits().borrow(Reserve.bitsFor(size), field.variable(0) / 2, owner)),
                        false));
            }
        }
        if (hidden.stream().anyMatch(Belief.Hidden::allowsExclusion)
                && game.context().allows(Heuristic.EXCLUSION)) {
            byExclusion.add(true);
        }
    }

    private static List<Integer> boxed(int[] bits) {
        return Arrays.stream(bits).boxed().toList();
    }

    @Override
    public double share() {
        return byExclusion.isEmpty() ? 0 : super.share() / (byExclusion.element() ? EXCLUSION_DISCOUNT : 1);
    }

    @Override
    public Optional<Finding> step() {
        if (building == null) {
            List<Belief> beliefs = hidden.stream()
                    .map(field -> new Belief(game.bdds(), field, byExclusion.element() && field.allowsExclusion()))
                    .toList();
            building = BeliefSteps.of(solved, seen, beliefs)
                    .map(steps -> new BeliefGame(solved, beliefs, steps, owner))
                    .orElse(null);
            if (building == null) {
                byExclusion.clear();
            }
        } else if (building.isTooLarge()) {
            byExclusion.clear();
        } else if (!building.isComplete()) {
            building.addUpdate();
        } else {
            Optional<Finding.Win> win = building.solve(starts);
            if (byExclusion.element()) {
                game.context().note(Heuristic.EXCLUSION);
            }
            building = null;
            byExclusion.remove();
            return win.map(found -> found);
        }
        return Optional.empty();
    }
}
