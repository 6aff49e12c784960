package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.synthesis.Refutation;
import org.blindfold.internal.uniform.SolvedGame;

/** Why a game that is won with perfect information is lost without. */
record InformationEvidence(String predicate, List<String> details, List<Evidence.Play> plays) {
    private static final int MOST_PLAYS = 16;
    private static final int MOST_CONFUSIONS = 12;

    /** A team's loss within a horizon is shown by a refutation; any other by a dilemma. */
    static Optional<InformationEvidence> find(SolvedGame solved, Bdd starts, boolean recall, Reason reason) {
        Game game = solved.game();
        Optional<Refutation> refutation = recall && !game.seeTheSame(solved.members())
                ? Refutation.find(solved, starts, reason instanceof Reason.LostWithin)
                : Optional.empty();
        if (refutation.isPresent()) {
            return Optional.of(of(game, refutation.get()));
        }
        List<Integer> suspects = reason instanceof Reason.LostByMember lost
                ? List.of(game.model().agentIndex(lost.member()))
                : solved.members();
        return Dilemma.find(solved, starts, recall, suspects).map(dilemma -> of(game, dilemma));
    }

    private static InformationEvidence of(Game game, Dilemma dilemma) {
        String agent = game.model().agents().get(dilemma.agent()).name();
        List<Evidence.Play> plays = new ArrayList<>();
        for (Trace history : dilemma.histories()) {
            String need = dilemma.forced() ? agent + " must play " : "an informed " + agent + " would play ";
            plays.add(new Evidence.Play(
                    need + String.join(" or ", dilemma.actions().get(plays.size())) + " after", history));
        }
        return new InformationEvidence(agent + " cannot tell these apart", List.of(), plays);
    }

    private static InformationEvidence of(Game game, Refutation refutation) {
        int count = refutation.plays().size();
        List<String> details = new ArrayList<>();
        refutation.confusions().stream()
                .limit(MOST_CONFUSIONS)
                .forEach(confusion ->
                        details.add(game.model().agents().get(confusion.agent()).name() + " confuses plays "
                                + confusion.plays().stream()
                                        .map(index -> String.valueOf(index + 1))
                                        .collect(Collectors.joining(", "))
                                + " up to step " + confusion.step()));
        if (refutation.confusions().size() > MOST_CONFUSIONS) {
            details.add("and " + (refutation.confusions().size() - MOST_CONFUSIONS) + " more confusions");
        }
        if (count > MOST_PLAYS) {
            details.add("plays " + MOST_PLAYS + " to " + (count - 1) + " are not shown");
        }
        List<Evidence.Play> plays = IntStream.range(0, count)
                .filter(index -> index < MOST_PLAYS - 1 || index == count - 1)
                .mapToObj(index -> new Evidence.Play(
                        "play " + (index + 1) + (index == count - 1 ? ", which goes wrong" : ""),
                        refutation.plays().get(index)))
                .toList();
        String predicate = count == 1
                ? "no strategy survives the opponents of this play"
                : "no strategy survives the opponents of all these " + count
                        + " plays; the one shown survives all but the last";
        return new InformationEvidence(predicate, details, plays);
    }
}
