package org.blindfold.internal.evidence.review;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evaluate.Claims;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.evaluate.Goal;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.portfolio.Portfolio;
import org.blindfold.internal.reason.Caveat;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.strategy.SplitStarts;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * Finds out whether a true strategic claim needs different strategies in initial states that a member confuses. If one
 * strategy does for all, that becomes the one which is shown and written.
 */
final class HiddenStarts extends SecondSearch {
    private static final int MOST_GROUPS = 64;

    private final Bdd initial;
    private boolean lost;

    HiddenStarts(Evaluator evaluator, Settings settings, Claims.Claim claim) {
        super(evaluator, settings, claim);
        initial = claim.states().and(game.initial());
    }

    /** Each proof has one strategy for all its states. */
    private List<Bdd> shares() {
        return findings.proofs(true).stream()
                .map(Findings.Proof::states)
                .filter(initial::intersects)
                .toList();
    }

    private Bdd split() {
        List<Bdd> shares = shares();
        Stream<Bdd> splits = members.stream().map(member -> SplitStarts.split(game, member, initial, shares));
        return shares.size() < 2 ? game.bdds().empty() : game.bdds().any(splits.toList());
    }

    @Override
    Optional<Caveat> search() {
        if (split().isEmpty()) {
            return Optional.empty();
        }
        Goal goal = goal(initial);
        SolvedGame solved = SolvedGame.of(new ParityGame(game, members, goal.low()));
        Bdd all = linked(split());
        if (!linked(game.arena().pick(all)).equals(all) && unite(solved, all)) {
            return Optional.empty();
        }
        // States that no chain of confusions links may have their own strategies. Each round mends one such group.
        int groups = 0;
        for (Bdd split = split(); !split.isEmpty(); split = split()) {
            Bdd group = linked(game.arena().pick(split));
            lost = false;
            if (++groups > MOST_GROUPS || !unite(solved, group)) {
                Caveat.Basis basis = lost && goal.isExact() ? Caveat.Basis.PROVED : Caveat.Basis.SEARCHED;
                return SplitStarts.member(game, members, group, shares())
                        .map(member -> new Caveat.HiddenStart(formula, member, basis));
            }
        }
        return Optional.empty();
    }

    /** The least set of the claim's initial states that contains {@code states} and is closed under confusion. */
    private Bdd linked(Bdd states) {
        Bdd closed = states;
        for (Bdd before = game.bdds().empty(); !before.equals(closed); ) {
            before = closed;
            closed = game.confusable(members, closed).and(initial);
        }
        return closed;
    }

    /** Whether one strategy was found for all of {@code states}. */
    private boolean unite(SolvedGame solved, Bdd states) {
        if (!winnable(solved).contains(states)) {
            return false;
        }
        Portfolio.Listener listener = (finding, decided) -> {
            if (finding instanceof Finding.Win win) {
                prefer(win, states);
            } else {
                lost = true;
            }
        };
        run(solved, SIDE_SHARE, listener, portfolio -> portfolio.settleTogether(states));
        return shares().stream().anyMatch(share -> share.contains(states));
    }
}
