package org.blindfold.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.Example;
import org.blindfold.internal.knowledge.KnowledgeBound;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.uniform.Search;

/** The knowledge-set games, each alone. */
class KnowledgeBoundsTest extends BoundsCheck {
    private static final Question.Bound STEADY =
            (solved, starts) -> new KnowledgeBound(solved).oneObserver(starts).get(0);
    private static final Question.Bound RESTARTING = (solved, starts) ->
            new KnowledgeBound(solved).oneObserver(starts).get(solved.context().allows(Heuristic.RESTARTS) ? 1 : 0);
    private static final Question.Bound POOLED = (solved, starts) -> new KnowledgeBound(solved).pooled(starts);
    private static final Question.Bound ALONE =
            (solved, starts) -> new KnowledgeBound(solved).eachAlone(starts).get(0);
    private static final Question.Bound CHAIN = (solved, starts) -> {
        List<Search> searches = new KnowledgeBound(solved)
                .hierarchical(solved.members().stream().map(List::of).toList(), starts);
        return searches.get(searches.size() - 1);
    };

    @Example
    void theKnowledgeSearchAgreesWithTheWholeSubsetConstruction() {
        assertExact(check(900, BoundsCheck::buchiCase, STEADY, AMPLE));
        assertExact(check(400, BoundsCheck::buchiCase, RESTARTING, AMPLE));
    }

    @Example
    void theKnowledgeSearchIsExactForEveryObjective() {
        assertExact(check(500, games(ONE), POOLED, AMPLE));
    }

    @Example
    void theMonotoneAutomatonWinsOnlyWhatIsWon() {
        assertThat(check(500, games(ONE), STEADY, AMPLE).withMemory).isPositive();
    }

    @Example
    void pooledObservationsGiveNoWinThatTheMembersCannotFollow() {
        Tally tally = check(250, games(TWO), POOLED, AMPLE);
        assertThat(List.of(tally.wins, tally.losses, tally.open)).allMatch(count -> count > 0);
    }

    @Example
    void oneMemberAloneIsSoundAndExactIfTheOtherSeesEverything() {
        assertThat(check(200, games(TWO), ALONE, BRIEF).losses).isPositive();
        assertComplete(check(250, games(TWO, table -> Arrays.setAll(table.observation[1], s -> s)), ALONE, MODEST));
    }

    @Example
    void aChainIsSoundAndExactIfTheInformationIsNested() {
        assertThat(check(150, games(TWO), CHAIN, BRIEF).losses).isPositive();
        assertComplete(check(150, games(TWO, table -> table.share(0, 1)), CHAIN, MODEST));
        Consumer<Table> nest = table -> {
            table.share(0, 1);
            table.share(1, 2);
        };
        assertComplete(check(100, games(List.of(0, 1, 2), nest), CHAIN, MODEST));
    }
}
