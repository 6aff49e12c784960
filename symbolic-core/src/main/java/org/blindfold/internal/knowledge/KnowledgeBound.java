package org.blindfold.internal.knowledge;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.View;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;
import org.jspecify.annotations.Nullable;

/**
 * The knowledge-set games (Reif, 1984) of a coalition whose members are given more than they see, so that their
 * information forms a chain. Seeing more can only help, so a loss in any of them is a loss. Where nobody is given
 * anything, the game is exact. The pooled game is kept from one start to the next, as long as the scope that the bound
 * was made in; each search lasts as long as the innermost scope.
 */
public final class KnowledgeBound {

    private final SolvedGame solved;
    private final Game game;
    private final AllPlaysAutomaton automaton;
    private final KnowledgeGraph pooled;

    /** The pooled game with the monotone automaton, unless that is the exact one. */
    private final @Nullable KnowledgeGraph strict;

    public KnowledgeBound(SolvedGame solved) {
        this.solved = solved;
        game = solved.game();
        automaton = new AllPlaysAutomaton(solved, false);
        View view = game.pooledView(solved.members());
        pooled = new KnowledgeGraph(innermost(view));
        strict = automaton.isMonotone()
                ? null
                : new KnowledgeGraph(
                        new InnermostLevel(solved, new AllPlaysAutomaton(solved, true), solved.members(), view));
    }

    private Level innermost(View view) {
        return new InnermostLevel(solved, automaton, solved.members(), view);
    }

    /**
     * For members who see the same, or can deduce it: a steady search and one that restarts, which share a graph with
     * subsumption. If that graph cannot refute, the exact search comes last.
     */
    public List<Search> oneObserver(Bdd starts) {
        double share = solved.share(Threshold.KNOWLEDGE_SHARE);
        KnowledgeGraph monotone = strict == null ? pooled : strict;
        List<Search> searches = new ArrayList<>(List.of(search(monotone, starts, Technique.KNOWLEDGE, share)));
        if (solved.context().allows(Heuristic.RESTARTS)) {
            searches.add(
                    search(monotone, starts, Technique.KNOWLEDGE, share / 2).restarting());
        }
        if (strict != null) {
            searches.add(search(pooled, starts, Technique.KNOWLEDGE, share / 2));
        }
        return searches;
    }

    /** The members tell each other all that they see. */
    public Search pooled(Bdd starts) {
        return search(pooled, starts, Technique.POOLED_KNOWLEDGE, 1);
    }

    /** For each member, the game in which it is as it is and the others see the whole state. */
    public List<Search> eachAlone(Bdd starts) {
        Level informed = innermost(game.perfectView());
        Field tag = tag();
        return solved.members().stream()
                .<Search>map(member -> new KnowledgeSearch(
                        new KnowledgeGraph(new OuterLevel(List.of(member), informed, tag)),
                        starts,
                        Technique.ONE_MEMBER,
                        new Reason.LostByMember(
                                game.model().agents().get(member).name()),
                        2.0 / solved.members().size()))
                .toList();
    }

    /** Each of {@code levels}, which share out the members, also sees what those before it see. The exact search is last. */
    public List<Search> hierarchical(List<List<Integer>> levels, Bdd starts) {
        List<Field> tags = levels.stream().skip(1).map(level -> tag()).toList();
        List<Search> searches = new ArrayList<>();
        for (KnowledgeGraph innermost : strict == null ? List.of(pooled) : List.of(strict, pooled)) {
            Level level = innermost.level;
            for (int count = levels.size() - 1; count > 0; count--) {
                level = new OuterLevel(
                        levels.stream()
                                .limit(count)
                                .flatMap(List::stream)
                                .sorted()
                                .toList(),
                        level,
                        tags.get(count - 1));
            }
            searches.add(search(
                    new KnowledgeGraph(level),
                    starts,
                    Technique.HIERARCHICAL_KNOWLEDGE,
                    solved.share(Threshold.HIERARCHICAL_SHARE)));
        }
        return searches;
    }

    private Field tag() {
        return Field.borrow(game.bdds(), OuterLevel.MOST_TAGS, 0);
    }

    private static KnowledgeSearch search(KnowledgeGraph graph, Bdd starts, Technique technique, double share) {
        return new KnowledgeSearch(graph, starts, technique, new Reason.Lost(technique), share);
    }
}
