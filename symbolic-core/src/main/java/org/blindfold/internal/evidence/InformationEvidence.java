package org.blindfold.internal.evidence;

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
import org.blindfold.internal.work.Budget;
import org.blindfold.internal.work.Work;

/**
 * Why a game that is won with perfect information is lost without.
 *
 * @param want what the coalition lacks, and what shows that
 */
record InformationEvidence(String want, List<String> details, List<Evidence.Play> plays) {
    private static final int MOST_PLAYS = 16;
    private static final int MOST_CONFUSIONS = 12;

    private static final String INFORMATION = "information";

    /** A loss without memory is one for want of information only if memory would not mend it. */
    static Optional<InformationEvidence> find(SolvedGame solved, Bdd starts, boolean recall, Reason reason) {
        if (recall) {
            return withRecall(solved, starts, reason);
        }
        Map<Boolean, Reason> found = new HashMap<>();

        Portfolio.Listener listener = (finding, states) -> found.put(finding instanceof Finding.Win, finding.reason());
        Budget budget = solved.context().budget(Threshold.EVIDENCE_WORK);
        new Portfolio(solved, true, List.of(), budget, listener).settleTogether(starts);
        Reason lost = found.get(false);
        if (lost != null) {
            return withRecall(solved, starts, lost);
        }
        String want = found.isEmpty() ? "memory or information" : "memory";
        String loss = ", and to play the same whenever it sees that loses after one of them";
        return Dilemma.find(solved, starts, false, solved.members())
                .map(dilemma -> of(dilemma, want, "for example, %s sees the same at the end of these", loss));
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
                .map(dilemma -> of(dilemma, INFORMATION, predicate, ", and no way of playing on wins after them all"))
                .or(() -> refutation.map(single -> of(solved, single)));
    }

    /** A member who loses the game however well the others see, if one is found. */
    private static List<Integer> obstacle(SolvedGame solved, Bdd starts, Reason reason) {
        Game game = solved.game();
        Reason found = reason;
        if (!(reason instanceof Reason.LostByMember)) {
            Budget budget = game.context().budget(Threshold.EVIDENCE_WORK);
            Turns turns = new Turns(game, budget, new KnowledgeBound(solved).eachAlone(starts), technique -> {});
            found = turns.run(Work.UNLIMITED, Finding::reason).orElse(reason);
        }
        return found instanceof Reason.LostByMember lost ? List.of(game.model().agentIndex(lost.member())) : List.of();
    }

    /** {@code predicate} has a {@code %s} for the agent; {@code loss} follows it unless the actions are forced. */
    private static InformationEvidence of(Dilemma dilemma, String want, String predicate, String loss) {
        String words = predicate.replace("%s", dilemma.who()) + (dilemma.forced() ? "" : loss);
        return new InformationEvidence(want + ": " + words, List.of(), dilemma.histories());
    }

    /** One real play with these moves, which ends lost if it can. */
    private static Trace trace(SolvedGame solved, List<Bdd> moves) {
        Bdd last = moves.get(moves.size() - 1);
        Bdd after = solved.arena().post(last);
        Bdd lost = after.minus(solved.solution().winning());
        if (after.isEmpty()) {
            return KnowledgeSets.play(
                    solved, moves.subList(0, moves.size() - 1), solved.arena().sources(last));
        }
        return KnowledgeSets.play(solved, moves, lost.isEmpty() ? after : lost);
    }

    private static InformationEvidence of(SolvedGame solved, Refutation refutation) {
        List<Trace> traces =
                refutation.plays().stream().map(moves -> trace(solved, moves)).toList();
        List<Confusion> confusions = solved.members().stream()
                .flatMap(member -> Confusion.among(solved.game(), member, traces).stream())
                .toList();
        int count = traces.size();
        List<String> details = Names.first(
                confusions, MOST_CONFUSIONS, Confusion::inWords, more -> "and " + more + " more confusions");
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
        return new InformationEvidence(INFORMATION + ": " + predicate, details, plays);
    }
}
