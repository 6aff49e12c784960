package org.blindfold.internal.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.sat.Answer;
import org.blindfold.internal.sat.Cnf;
import org.blindfold.internal.sat.SatProblem;
import org.blindfold.internal.tuning.Threshold;

/**
 * Makes a solution simpler, by adding soft constraints in their order as far as the clauses and a fixed effort allow. Only
 * clauses are added, so the result is still a solution.
 */
final class SoftConstraints {

    /** One constraint may use only one of so many parts of the work. */
    private static final int PARTS = 10;

    private final Game game;
    private final SatProblem problem;
    private final List<List<int[]>> soft = new ArrayList<>();

    SoftConstraints(Game game, SatProblem problem) {
        this.game = game;
        this.problem = problem;
    }

    /** One constraint: all of some clauses. */
    void add(List<int[]> clauses) {
        soft.add(clauses);
    }

    /** Asks that selections with the same key, and the same values to select from, select the same. */
    <T> void addAlike(Collection<T> items, Function<T, Object> key, Function<T, List<Selection>> selections) {
        Map<Object, T> firsts = new HashMap<>();
        List<int[]> clauses = new ArrayList<>();
        for (T item : items) {
            List<Selection> own = selections.apply(item);
            List<Selection> first = selections.apply(
                    firsts.computeIfAbsent(List.of(key.apply(item), own.get(0).values()), unused -> item));
            IntStream.range(0, own.size())
                    .forEach(i -> clauses.addAll(own.get(i).sameAs(first.get(i))));
        }
        add(clauses);
    }

    BitSet grant(BitSet solution) {
        BitSet[] best = {solution};
        game.context().budget(Threshold.SIMPLIFYING_WORK).run(() -> {
            soft.forEach(constraint -> best[0] = grant(constraint, best[0]));
            return Optional.empty();
        });
        return best[0];
    }

    private BitSet grant(List<int[]> constraint, BitSet solution) {
        game.work().checkpoint();
        Cnf cnf = problem.cnf();
        if (constraint.stream().allMatch(clause -> Cnf.holds(clause, solution))) {
            constraint.forEach(cnf::add);
            return solution;
        }
        int granted = cnf.newVariable();
        constraint.forEach(clause -> cnf.add(
                IntStream.concat(IntStream.of(-granted), Arrays.stream(clause)).toArray()));
        Answer answer = problem.solve(granted, game.context().value(Threshold.SIMPLIFYING_WORK) / PARTS);
        boolean possible = answer.status() == Answer.Status.SATISFIABLE;
        cnf.add(possible ? granted : -granted);
        return possible ? answer.ones() : solution;
    }
}
