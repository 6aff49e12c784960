package org.blindfold.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.Ltl.Kind;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.automata.ParityAutomaton;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;

/**
 * Stand-ins for an objective whose {@link ParityAutomaton} is large, as it is for many Streett or Rabin pairs. They have the same
 * leaves, and imply it or follow from it whatever those are. So a strategy for a stronger one will do, and where a weaker
 * one has none, the objective has none. They are worked out one by one, as they are asked for.
 */
public final class Approximations {
    private final Game game;
    private final PerfectInformation informed;
    private final List<Bdd> leaves;
    private final Ltl whole;

    public Approximations(Game game, List<Integer> members, Objective objective) {
        this.game = game;
        informed = new PerfectInformation(game, members);
        leaves = objective.leaves();
        whole = objective.simplified().ltl();
    }

    /** The objective, or a stronger one with a smaller automaton, that is won from {@code starts} if the objective is. */
    public static Objective playable(Game game, List<Integer> members, Objective objective, Bdd starts) {
        if (!ParityAutomaton.isLarge(game, objective)) {
            return objective;
        }
        Approximations approximations = new Approximations(game, members, objective);
        // Remembering the open requests takes most memory, so that comes last.
        Ltl plain = approximations.tighten(approximations.whole, starts, false);
        return approximations.objective(approximations.tighten(plain, starts, true));
    }

    /**
     * The longest conjunction among the disjuncts cut down to each conjunct alone, and then to the first two, three and so
     * on. All have small automata.
     */
    public Stream<Objective> weaker() {
        List<Ltl> disjuncts = whole.parts(Kind.OR);
        Ltl longest = Collections.max(
                disjuncts, Comparator.comparingInt(part -> part.parts(Kind.AND).size()));
        Function<Ltl, Objective> cutTo = kept -> objective(Ltl.junction(
                Kind.OR,
                disjuncts.stream()
                        .map(part -> part.equals(longest) ? kept : part)
                        .toList()));
        List<Ltl> conjuncts = longest.parts(Kind.AND);
        Stream<Ltl> prefixes = IntStream.range(2, conjuncts.size())
                .mapToObj(count -> Ltl.junction(Kind.AND, conjuncts.subList(0, count)));
        // A conjunct that is hopeless alone need not be so in company, where a move without a successor meets it.
        return Stream.concat(
                conjuncts.stream().map(cutTo).filter(one -> !one.isHopeless(game) && isSmall(one)),
                prefixes.map(cutTo).takeWhile(this::isSmall));
    }

    /** Objectives with small automata that are won from all of {@code starts} under perfect information. */
    public Stream<Objective> stronger(Bdd starts) {
        List<Ltl> disjuncts = whole.kind() == Kind.OR ? whole.operands() : List.of();
        return Stream.concat(Stream.of(whole), disjuncts.stream())
                .filter(part -> isWon(part, starts))
                .flatMap(part -> Stream.of(true, false).map(answering -> tighten(part, starts, answering)))
                .distinct()
                .map(this::objective)
                .filter(this::isSmall);
    }

    private Objective objective(Ltl formula) {
        return new Objective(formula, leaves);
    }

    private boolean isSmall(Objective objective) {
        return !ParityAutomaton.isLarge(game, objective);
    }

    private boolean isWon(Ltl formula, Bdd starts) {
        try (Scope scope = game.bdds().scope()) {
            return scope.adopt(informed.solve(objective(formula), starts).low()).contains(starts);
        }
    }

    private Ltl tighten(Ltl formula, Bdd starts, boolean answering) {
        return tighten(formula, answering, candidate -> isWon(candidate, starts));
    }

    /** Removes, from left to right, each choice between infinite behaviours that {@code suffices} can do without. */
    private static Ltl tighten(Ltl part, boolean answering, Predicate<Ltl> suffices) {
        Kind kind = part.kind();
        if (kind != Kind.AND && kind != Kind.OR) {
            return part;
        }
        List<Ltl> operands = new ArrayList<>(part.operands());
        if (kind == Kind.OR && operands.stream().filter(Ltl::alternates).count() > 1) {
            for (Ltl option : answering ? answers(operands) : List.<Ltl>of()) {
                if (suffices.test(option)) {
                    return option;
                }
            }
            for (Ltl option : part.operands()) {
                if (suffices.test(option)) {
                    return tighten(option, answering, suffices);
                }
            }
            for (int i = operands.size() - 1; i >= 0 && operands.size() > 2; i--) {
                Ltl dropped = operands.remove(i);
                if (!suffices.test(Ltl.junction(kind, operands))) {
                    operands.add(i, dropped);
                }
            }
        }
        for (int i = 0; i < operands.size(); i++) {
            int place = i;
            operands.set(place, tighten(operands.get(place), answering, option -> {
                List<Ltl> changed = new ArrayList<>(operands);
                changed.set(place, option);
                return suffices.test(Ltl.junction(kind, changed));
            }));
        }
        return Ltl.junction(kind, operands);
    }

    /** {@code G (a | F b)} implies {@code F G a | G F b}: if {@code b} ends, {@code a} holds from then on. */
    private static List<Ltl> answers(List<Ltl> alternatives) {
        List<Ltl> responses = bodies(alternatives, Kind.RELEASE, Kind.UNTIL);
        if (responses.isEmpty()) {
            return List.of();
        }
        Ltl answered = Ltl.of(Kind.UNTIL, Ltl.junction(Kind.OR, responses));
        return bodies(alternatives, Kind.UNTIL, Kind.RELEASE).stream()
                .map(quiet -> Ltl.of(Kind.RELEASE, Ltl.junction(Kind.OR, List.of(quiet, answered))))
                .toList();
    }

    private static List<Ltl> bodies(List<Ltl> formulas, Kind outer, Kind inner) {
        return formulas.stream()
                .filter(formula -> formula.isUnary(outer) && formula.first().isUnary(inner))
                .map(formula -> formula.first().first())
                .toList();
    }
}
