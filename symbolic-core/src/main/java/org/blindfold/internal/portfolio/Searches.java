package org.blindfold.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.deduction.BeliefBound;
import org.blindfold.internal.deduction.Deductions;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Lazy;
import org.blindfold.internal.knowledge.KnowledgeBound;
import org.blindfold.internal.stationary.ClockBound;
import org.blindfold.internal.stationary.GreedyBound;
import org.blindfold.internal.stationary.MemorylessBound;
import org.blindfold.internal.stationary.SubmodelBound;
import org.blindfold.internal.synthesis.BoundedSynthesis;
import org.blindfold.internal.synthesis.HorizonBound;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;
import org.blindfold.internal.work.Budget;
import org.jspecify.annotations.Nullable;

/** Which bounds are tried on a game, with which share of the effort. This lasts as long as the scope it was made in. */
final class Searches {

    private final SolvedGame solved;
    private final Game game;
    private final @Nullable KnowledgeBound knowledge;
    private final Lazy<Boolean> oneObserver;

    Searches(SolvedGame solved, boolean recall) {
        this.solved = solved;
        this.game = solved.game();
        oneObserver = new Lazy<>(() -> game.seeTheSame(solved.members()));
        knowledge = recall ? new KnowledgeBound(solved) : null;
    }

    /** The bounds that take a single step. */
    List<Search> constructions(Bdd starts) {
        return Stream.<Search>of(new GreedyBound(solved, starts, false), new GreedyBound(solved, starts, true))
                .limit(knowledge == null ? 1 : 2)
                .filter(search -> game.context().allows(search.technique()))
                .toList();
    }

    /** The open-ended bounds that need no preparation, and settle most questions at once. */
    List<Search> first(Bdd starts) {
        List<Search> searches = new ArrayList<>();
        if (knowledge != null) {
            searches.add(new ClockBound(solved, starts));
            searches.addAll(oneObserver.get() ? knowledge.oneObserver(starts) : List.of(knowledge.pooled(starts)));
        }
        searches.add(new MemorylessBound(solved, starts, knowledge == null));
        return searches;
    }

    /** The bounds that join them if they do not. */
    List<Search> later(Bdd starts, Budget budget) {
        if (knowledge == null) {
            return List.of(new BoundedSynthesis(solved, starts, true, 1));
        }
        List<Search> searches = new ArrayList<>();
        Deductions deductions = new Deductions(solved, starts, budget);
        if (!deductions.isEmpty()) {
            searches.add(deductions.search(wider -> new GreedyBound(wider, starts, false)));
            searches.add(deductions.search(wider -> new GreedyBound(wider, starts, true)));
            searches.add(deductions.search(wider -> new ClockBound(wider, starts)));
            searches.add(deductions.search(wider -> new MemorylessBound(wider, starts, false)));
        }
        if (!oneObserver.get()) {
            List<List<Integer>> levels = levels(deductions);
            if (!levels.isEmpty()) {
                searches.addAll(
                        levels.size() == 1 ? knowledge.oneObserver(starts) : knowledge.hierarchical(levels, starts));
            }
            searches.add(new HorizonBound(solved, starts, solved.share(Threshold.TEAM_SHARE)));
            searches.addAll(knowledge.eachAlone(starts));
        } else if (!game.model().isExplicit()) {
            searches.add(new BeliefBound(solved, starts));
        }
        double share = solved.share(oneObserver.get() ? Threshold.SIDE_SHARE : Threshold.TEAM_SHARE);
        searches.add(deductions.search(wider -> new BoundedSynthesis(wider, starts, false, share)));
        searches.add(new SubmodelBound(solved, starts));
        return searches;
    }

    /** The members in groups that know the same, from the least informed on; none unless they form such a chain. */
    private List<List<Integer>> levels(Deductions deductions) {
        BiPredicate<Integer, Integer> knowsAllOf = (member, other) -> deductions
                .pooledView(List.of(member))
                .isAsFineAs(deductions.pooledView(List.of(member, other)), game.reachable());
        List<List<Integer>> levels = new ArrayList<>();
        for (int member : solved.members()) {
            int place = 0;
            while (place < levels.size() && !knowsAllOf.test(levels.get(place).get(0), member)) {
                if (!knowsAllOf.test(member, levels.get(place++).get(0))) {
                    return List.of();
                }
            }
            if (place == levels.size()
                    || !knowsAllOf.test(member, levels.get(place).get(0))) {
                levels.add(place, new ArrayList<>());
            }
            levels.get(place).add(member);
        }
        return levels;
    }
}
