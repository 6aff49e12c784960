package org.blindfold.internal.evidence;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evaluate.Claims;
import org.blindfold.internal.evaluate.EpistemicOperator;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.tuning.Threshold;

/**
 * Why an operator of knowledge or obligation has its value.
 *
 * @param shown the states to show, if any
 * @param met the states in which the value of the body matters to those
 */
record KnowledgeEvidence(String predicate, List<String> details, List<Bdd> shown, Bdd met) {
    private static final int LONGEST_BODY = 40;

    /**
     * Of the claim's states, one is shown in which it says most. That somebody does not know a falsehood says nothing,
     * and a secret that is kept in the end says more than one that is kept at the start.
     */
    static KnowledgeEvidence of(Evaluator evaluator, Claims.Claim claim) {
        Game game = evaluator.game();
        Formula.Epistemic formula = (Formula.Epistemic) claim.formula();
        EpistemicOperator operator = new EpistemicOperator(game, formula);
        String printed = FormulaPrinter.print(formula.body());
        String body = printed.length() <= LONGEST_BODY ? printed : "its body";
        if (claim.value()) {
            Bdd state = latest(game, claim.states());
            Bdd related = operator.related(state);
            BigInteger count = game.count(related);
            String states = count.equals(BigInteger.ONE) ? "the one state" : "all " + count + " states";
            String holds = "holds here: " + body + " is true in " + states + " that " + relation(formula, count);
            return related.isEmpty()
                    ? new KnowledgeEvidence("holds, since no state is left to refute it", List.of(), List.of(), related)
                    : new KnowledgeEvidence(holds, List.of(), List.of(state), related);
        }
        Truth truth = evaluator.known(formula.body());
        Bdd refuting = operator.related(claim.states()).minus(truth.high());
        if (refuting.contains(claim.states())) {
            Bdd state = game.arena().pick(claim.states());
            String where = truth.high().isEmpty() ? "here and everywhere" : "here";
            String fails = "fails " + where + ", since " + body + " itself is false";
            return new KnowledgeEvidence(fails, List.of(), List.of(state), state);
        }
        Bdd state = latest(game, claim.states().minus(refuting));
        List<Integer> agents = Focus.knowers(game.model(), formula);
        List<Bdd> chain = formula.modality() == Formula.Modality.GCK
                ? chain(game, agents, state, refuting)
                : List.of(state, game.arena().pick(operator.related(state).and(refuting)));
        Bdd last = chain.get(chain.size() - 1);
        String there =
                ", and there " + body + " is false" + (truth.low().contains(state) ? ", unlike in the first" : "");
        if (chain.size() > 2) {
            List<String> links = IntStream.range(1, chain.size())
                    .mapToObj(i -> confuser(game, agents, chain.get(i - 1), chain.get(i)) + " confuses states "
                            + (i - 1) + " and " + i)
                    .toList();
            return new KnowledgeEvidence(
                    "fails: a chain of confusions leads to the last state" + there, links, chain, last);
        }
        String link =
                switch (formula.modality()) {
                    case K, GK, GCK -> confuser(game, agents, state, last) + " also thinks the second state possible";
                    case DK -> "all of " + formula.name() + " also think the second state possible";
                    case O -> "the second state is green for " + formula.name();
                };
        return new KnowledgeEvidence("fails: " + link + there, List.of(), chain, last);
    }

    private static String relation(Formula.Epistemic formula, BigInteger count) {
        return switch (formula.modality()) {
            case K -> formula.name() + " thinks possible";
            case GK -> "some member thinks possible";
            case DK -> "all members think possible";
            case GCK -> "chains of confusions lead to";
            case O -> (count.equals(BigInteger.ONE) ? "is" : "are") + " green for " + formula.name();
        };
    }

    /** One of {@code states} that takes as many steps to reach as any, as far as a short search can tell. */
    private static Bdd latest(Game game, Bdd states) {
        List<Bdd> found = new ArrayList<>(List.of(states));
        if (!states.equals(game.arena().pick(states))) {
            game.context().budget(Threshold.GLANCE_WORK).run(() -> {
                Bdd reached = game.initial();
                for (Bdd ring = reached; !ring.isEmpty() && !reached.contains(states); reached = reached.or(ring)) {
                    ring = game.arena().post(ring).minus(reached);
                    if (ring.intersects(states)) {
                        found.add(ring.and(states));
                    }
                }
                return Optional.empty();
            });
        }
        return game.arena().pick(found.get(found.size() - 1));
    }

    /** A shortest chain of confusions from {@code state} to one of {@code goal}; there must be one. */
    private static List<Bdd> chain(Game game, List<Integer> agents, Bdd state, Bdd goal) {
        Deque<Bdd> rings = new ArrayDeque<>(List.of(state));
        while (!rings.element().intersects(goal)) {
            rings.push(game.confusable(agents, rings.element()));
        }
        List<Bdd> chain = new ArrayList<>(List.of(game.arena().pick(rings.pop().and(goal))));
        rings.forEach(ring -> chain.add(0, game.arena().pick(ring.and(game.confusable(agents, chain.get(0))))));
        return chain;
    }

    private static String confuser(Game game, List<Integer> agents, Bdd one, Bdd other) {
        return agents.stream()
                .filter(agent -> game.view(agent).blur(one).intersects(other))
                .map(game.model().agentNames()::get)
                .findFirst()
                .orElseThrow();
    }

    Parts.Point point(Game game) {
        List<Trace.Step> steps = shown.stream()
                .map(state -> Trace.step(game, game.arena(), state, game.bdds().empty(), state, Map.of()))
                .toList();
        String caption = shown.size() == 1 ? "the state" : shown.size() == 2 ? "the two states" : "the chain";
        List<Evidence.Play> plays =
                shown.isEmpty() ? List.of() : List.of(new Evidence.Play(caption, new Trace(steps, -1)));
        return new Parts.Point(Evidence.Kind.KNOWLEDGE, predicate, predicate, details, plays);
    }
}
