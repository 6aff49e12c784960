package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.knowledge.KnowledgeBound;
import org.blindfold.internal.portfolio.Portfolio;
import org.blindfold.internal.portfolio.Turns;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.synthesis.Refutation;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.SolvedGame;
import org.blindfold.internal.work.Work;

/**
 * Why a game that is won with perfect information is lost without.
 *
 * @param want what the coalition lacks
 */
record InformationEvidence(String want, String predicate, List<String> details, List<Evidence.Play> plays) {
    private static final int MOST_PLAYS = 16;
    private static final int MOST_CONFUSIONS = 12;
    private static final int MOST_ACTIONS = 4;
    private static final String INFORMATION = "information";

    /** A loss without memory is one for want of information only if memory would not mend it. */
    static Optional<InformationEvidence> find(SolvedGame solved, Bdd starts, boolean recall, Reason reason) {
        if (recall) {
            return withRecall(solved, starts, reason);
        }
        Map<Boolean, Reason> found = new HashMap<>();

        new Portfolio(
                        solved,
                        true,
                        List.of(),
                        solved.context().budget(Threshold.EVIDENCE_WORK),
                        (finding, states) -> found.put(finding instanceof Finding.Win, finding.reason()))
                .settleTogether(starts);
        Reason loss = found.get(false);
        if (loss != null) {
            return withRecall(solved, starts, loss);
        }
        String want = found.isEmpty() ? "memory or information" : "memory";
        return Dilemma.find(solved, starts, false, solved.members())
                .map(dilemma -> of(
                        solved.game(),
                        want,
                        "for example, %s sees the same at the end of these"
                                + (dilemma.forced()
                                        ? ""
                                        : ", and to play the same whenever it sees that loses after one of them"),
                        dilemma));
    }

    /**
     * A team's loss within a horizon is shown by a refutation; any other by a dilemma. One member is blamed only if
     * the game is lost even when all the others see everything.
     */
    private static Optional<InformationEvidence> withRecall(SolvedGame solved, Bdd starts, Reason reason) {
        Game game = solved.game();
        boolean team = !game.seeTheSame(solved.members());
        Optional<Refutation> refutation =
                team ? Refutation.find(solved, starts, reason instanceof Reason.LostWithin) : Optional.empty();
        // A single play hides what the members confuse even together, which a dilemma shows.
        if (refutation.isPresent() && refutation.get().plays().size() > 1) {
            return Optional.of(of(solved, refutation.get()));
        }
        List<Integer> blamed = team ? obstacle(solved, starts, reason) : solved.members();
        String predicate = (blamed.isEmpty() ? "for example, " : "") + "%s cannot tell these apart";
        return Dilemma.find(solved, starts, true, blamed.isEmpty() ? solved.members() : blamed)
                .map(dilemma -> of(
                        game,
                        INFORMATION,
                        predicate + (dilemma.forced() ? "" : ", and no way of playing on wins after them all"),
                        dilemma))
                .or(() -> refutation.map(single -> of(solved, single)));
    }

    /** A member who loses the game however well the others see, if one is found. */
    private static List<Integer> obstacle(SolvedGame solved, Bdd starts, Reason reason) {
        Game game = solved.game();
        Optional<Reason> found = Optional.of(reason);
        if (!(reason instanceof Reason.LostByMember)) {

            found = new Turns(
                            game,
                            game.context().budget(Threshold.EVIDENCE_WORK),
                            new KnowledgeBound(solved).eachAlone(starts),
                            technique -> {})
                    .run(Work.UNLIMITED, Finding::reason);
        }
        return found.orElse(reason) instanceof Reason.LostByMember lost
                ? List.of(game.model().agentIndex(lost.member()))
                : List.of();
    }

    /** {@code predicate} has a {@code %s} for the agent. */
    private static InformationEvidence of(Game game, String want, String predicate, Dilemma dilemma) {
        boolean team = dilemma.agents().size() > 1;
        String agent = team
                ? "the team"
                : game.model().agents().get(dilemma.agents().get(0)).name();
        String need =
                dilemma.forced() ? agent + " must play " : "an informed " + (team ? "team" : agent) + " would play ";
        List<Evidence.Play> plays = new ArrayList<>();
        for (Trace history : dilemma.histories()) {
            List<String> actions = dilemma.actions().get(plays.size());
            String more =
                    actions.size() > MOST_ACTIONS ? " or one of " + (actions.size() - MOST_ACTIONS + 1) + " more" : "";
            String named = String.join(" or ", more.isEmpty() ? actions : actions.subList(0, MOST_ACTIONS - 1));
            plays.add(new Evidence.Play(need + named + more + " after", history));
        }
        return new InformationEvidence(want, predicate.replace("%s", agent), List.of(), plays);
    }

    /** One real play with these moves, which ends lost if it can. */
    private static Trace trace(SolvedGame solved, List<Bdd> moves) {
        Bdd last = moves.get(moves.size() - 1);
        Bdd after = solved.arena().post(last);
        Bdd lost = after.minus(solved.solution().winning());
        return after.isEmpty()
                ? KnowledgeSets.play(
                        solved,
                        moves.subList(0, moves.size() - 1),
                        solved.arena().sources(last))
                : KnowledgeSets.play(solved, moves, lost.isEmpty() ? after : lost);
    }

    private static InformationEvidence of(SolvedGame solved, Refutation refutation) {
        List<Trace> traces =
                refutation.plays().stream().map(moves -> trace(solved, moves)).toList();
        List<Confusion> confusions = solved.members().stream()
                .flatMap(member -> Confusion.among(solved.game(), member, traces).stream())
                .toList();
        int count = traces.size();
        List<String> details = new ArrayList<>();
        confusions.stream().limit(MOST_CONFUSIONS).forEach(confusion -> details.add(confusion.inWords()));
        if (confusions.size() > MOST_CONFUSIONS) {
            details.add("and " + (confusions.size() - MOST_CONFUSIONS) + " more confusions");
        }
        if (count > MOST_PLAYS) {
            details.add("plays " + MOST_PLAYS + " to " + (count - 1) + " are not shown");
        }
        List<Evidence.Play> plays = IntStream.range(0, count)
                .filter(index -> index < MOST_PLAYS - 1 || index == count - 1)
                .mapToObj(index -> new Evidence.Play(
                        "play " + (index + 1) + (index == count - 1 ? ", which goes wrong" : ""), traces.get(index)))
                .toList();
        String predicate = count == 1
                ? "every strategy goes wrong in this play, or in one that no member can tell from it"
                : "no strategy survives the opponents of " + (count == 2 ? "both" : "all these " + count)
                        + " plays; the one shown survives all but the last";
        return new InformationEvidence(INFORMATION, predicate, details, plays);
    }
}
