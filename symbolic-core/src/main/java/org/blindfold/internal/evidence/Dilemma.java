package org.blindfold.internal.evidence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.game.View;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.SolvedGame;
import org.blindfold.internal.work.Budget;

/**
 * Histories that one agent, or a team whose members see the same, cannot tell apart, although no one action serves them all.
 *
 * @param who the name of that agent, or "the team"
 * @param histories each with the actions that would do in its caption; those of a team are tuples
 * @param forced whether every other action loses at once; if not, these are what an informed winner plays, and it was
 *     proved that no other way of playing on wins after all the histories
 */
record Dilemma(String who, List<Evidence.Play> histories, boolean forced) {
    private static final int MOST_ACTIONS = 4;

    /**
     * Looks for one of {@code suspects} in a game that is won from {@code starts} with perfect information but lost
     * without. Unless strategies have {@code recall}, the histories need only end in the same observation.
     */
    static Optional<Dilemma> find(SolvedGame solved, Bdd starts, boolean recall, List<Integer> suspects) {
        Bdd start = solved.open(solved.parity().start(starts));
        List<Search> searches = new ArrayList<>();
        suspects.forEach(suspect -> searches.add(new Search(solved, List.of(suspect), true)));
        if (recall && solved.game().seeTheSame(solved.members())) {
            searches.add(new Search(solved, solved.members(), false));
        } else {
            suspects.forEach(suspect -> searches.add(new Search(solved, List.of(suspect), false)));
        }
        for (Search search : searches) {
            Budget budget = solved.context().budget(Threshold.EVIDENCE_WORK);
            Optional<Dilemma> found = budget.run(() -> recall ? search.byHistory(start) : search.byObservation(start));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The {@code agents} count as one player. */
    private record Search(SolvedGame solved, List<Integer> agents, boolean forced) {
        /** Follows the actions that are safe in all that the player thinks possible. */
        Optional<Dilemma> byHistory(Bdd start) {
            KnowledgeSets sets = knowledgeSets();
            sets.start(start);
            for (KnowledgeSets.KnowledgeSet set = sets.next(); set != null; set = sets.next()) {
                Optional<List<Bdd>> ends = conflict(set.positions(), this::isLostWithRecall);
                if (ends.isPresent()) {
                    List<Bdd> history = set.history();
                    return Optional.of(dilemma(ends.get(), end -> KnowledgeSets.play(solved, history, end)));
                }
                for (Bdd action : safeActions(set.positions())) {
                    Bdd taken = set.positions().and(safe()).and(action);
                    sets.follow(set, taken, solved.open(solved.arena().post(taken)));
                }
            }
            return Optional.empty();
        }

        Optional<Dilemma> byObservation(Bdd start) {
            Paths paths = new Paths(solved.arena());
            Bdd moves = solved.open(wanted());
            Function<Bdd, Trace> history = end -> {
                Paths.Lasso path = new Paths.Lasso(paths.shortest(start, moves, end), -1);
                return Trace.of(solved.game(), solved.arena(), path, moves, Map.of());
            };
            return solved.split(solved.open(paths.forward(start, moves)), view()).stream()
                    .flatMap(part -> conflict(part, this::isLostWithoutMemory).stream())
                    .findFirst()
                    .map(ends -> dilemma(ends, history));
        }

        /**
         * A few of {@code positions} at which no one action is wanted. That is no loss yet unless they are forced: an
         * action that an informed player has no use for may still tell them apart.
         */
        private Optional<List<Bdd>> conflict(Bdd positions, Predicate<Bdd> isLost) {
            if (!actionsForAll(positions, wanted()).isEmpty()) {
                return Optional.empty();
            }
            List<Bdd> ends = new ArrayList<>();
            for (Bdd moves : List.of(wanted(), safe())) {
                if (ruleOut(ends, positions, moves)
                        && (forced || isLost.test(solved.arena().bdds().any(ends)))) {
                    return Optional.of(ends);
                }
            }
            return Optional.empty();
        }

        /** Adds positions to {@code ends} until those have no more of {@code moves} in common than all have; false if none. */
        private boolean ruleOut(List<Bdd> ends, Bdd positions, Bdd moves) {
            Arena arena = solved.arena();
            Bdd options = ownPart(moves.and(positions));
            int before = ends.size();
            while (true) {
                Bdd common = ends.isEmpty()
                        ? arena.actions(options)
                        : actionsForAll(arena.bdds().any(ends), moves);
                Bdd against = arena.sources(positions.and(common).minus(options));
                if (against.isEmpty()) {
                    return ends.size() > before;
                }
                ends.add(arena.pick(against));
            }
        }

        /** Whether the opponents can keep some play from {@code ends} among the odd priorities for ever. */
        private boolean isLostWithRecall(Bdd ends) {
            BddManager bdds = solved.arena().bdds();
            try (Scope scope = bdds.scope()) {
                List<Bdd> priorities = solved.parity().automaton().priorities();
                Bdd odd = bdds.empty();
                for (int priority = 1; priority < priorities.size(); priority += 2) {
                    odd = odd.or(priorities.get(priority));
                }
                Field escaped = Field.borrow(bdds, 2, 0);
                Bdd stuck = odd.and(escaped.is(0));
                ParityGame marked = solved.parity()
                        .extend(List.of(escaped), List.of(escaped.willBe(0).iff(stuck)));
                return !new Search(new SolvedGame(marked, solved.solution()), agents, forced)
                        .canEscape(scope.adopt(ends.and(escaped.is(0))), stuck);
            }
        }

        /**
         * Whether safe moves can force a knowledge set without a {@code stuck} position: a least fixpoint. If not, plays
         * of every length are stuck, and so by König's lemma is an infinite one.
         */
        private boolean canEscape(Bdd start, Bdd stuck) {
            KnowledgeSets sets = knowledgeSets();
            sets.start(start);
            Set<Bdd> won = new HashSet<>();
            Deque<Map.Entry<Bdd, List<Bdd>>> choices = new ArrayDeque<>();
            for (KnowledgeSets.KnowledgeSet set = sets.next(); set != null; set = sets.next()) {
                if (!set.positions().intersects(stuck)) {
                    won.add(set.positions());
                    continue;
                }
                for (Bdd action : safeActions(set.positions())) {
                    for (Bdd taken : completions(set.positions().and(action).and(safe()))) {
                        Bdd after = solved.open(solved.arena().post(taken));
                        choices.push(Map.entry(set.positions(), sets.follow(set, taken, after)));
                    }
                }
            }
            for (int before = -1; before < won.size(); ) {
                before = won.size();
                choices.stream()
                        .filter(choice -> won.containsAll(choice.getValue()))
                        .forEach(choice -> won.add(choice.getKey()));
            }
            return won.contains(start);
        }

        /** The ways in which allies who see everything can choose one of {@code moves} at each position. */
        private List<Bdd> completions(Bdd moves) {
            Arena arena = solved.arena();
            List<Bdd> ways = List.of(moves);
            Bdd open = arena.bdds().empty();
            for (int ally : allies()) {
                open = open.or(arena.withChoice(moves, solved.game().action(ally)));
            }
            while (!open.isEmpty()) {
                Bdd position = arena.pick(open);
                List<Bdd> before = ways;
                ways = each(arena.actions(moves.and(position)), solved.members()).stream()
                        .flatMap(action -> before.stream()
                                .map(way -> way.and(position.implies(action)).charged()))
                        .toList();
                open = open.minus(position);
            }
            return ways;
        }

        /** Whether each action, if the player always takes it on this observation, loses from one of {@code ends}. */
        private boolean isLostWithoutMemory(Bdd ends) {
            Bdd observation = view().blur(solved.arena().states(ends));
            Bdd legal = solved.arena().legalMoves();
            return safeActions(ends).stream()
                    .map(action -> legal.and(observation.implies(action)))
                    .noneMatch(moves -> solved.parity().solve(moves).winning().contains(ends));
        }

        private Dilemma dilemma(List<Bdd> ends, Function<Bdd, Trace> history) {
            boolean team = agents.size() > 1;
            String who = team ? "the team" : solved.game().model().agentNames().get(agents.get(0));
            String need = forced ? who + " must play " : "an informed " + (team ? "team" : who) + " would play ";
            List<Evidence.Play> histories = ends.stream()
                    .map(end -> new Evidence.Play(need + wantedAt(end) + " after", history.apply(end)))
                    .toList();
            return new Dilemma(who, histories, forced);
        }

        private String wantedAt(Bdd end) {
            List<Bdd> actions = each(actionsForAll(end, wanted()), agents);
            int named = actions.size() > MOST_ACTIONS ? MOST_ACTIONS - 1 : MOST_ACTIONS;
            return String.join(" or ", Names.first(actions, named, this::name, more -> "one of " + more + " more"));
        }

        private String name(Bdd action) {
            List<Agent> all = solved.game().model().agents();
            List<Variable> fields =
                    agents.stream().map(all::get).map(Agent::action).toList();
            String names = String.join(
                    ", ", solved.game().names().describe(action, fields).values());
            return agents.size() > 1 ? "(" + names + ")" : names;
        }

        private List<Bdd> safeActions(Bdd positions) {
            return each(actionsForAll(positions, safe()), agents);
        }

        /** Lists some joint actions of {@code actors}, paying for each. */
        private List<Bdd> each(Bdd actions, List<Integer> actors) {
            Bdd cube = actionsOf(actors);
            List<Bdd> each = new ArrayList<>();
            for (Bdd rest = actions; !rest.isEmpty(); rest = rest.minus(each.get(each.size() - 1))) {
                each.add(rest.pick(cube).charged());
            }
            return each;
        }

        private Bdd ownPart(Bdd moves) {
            return moves.exists(actionsOf(allies()));
        }

        private List<Integer> allies() {
            return solved.members().stream()
                    .filter(member -> !agents.contains(member))
                    .toList();
        }

        private Bdd actionsOf(List<Integer> some) {
            return solved.game().bdds().cube(solved.game().actionVariables(some));
        }

        private Bdd actionsForAll(Bdd positions, Bdd moves) {
            return solved.actionsForAll(positions, ownPart(moves.and(positions)));
        }

        private Bdd wanted() {
            return forced ? safe() : solved.solution().progressMoves();
        }

        private Bdd safe() {
            return solved.solution().safeMoves();
        }

        private View view() {
            return solved.game().view(agents.get(0));
        }

        private KnowledgeSets knowledgeSets() {
            return new KnowledgeSets(solved.arena(), view(), false);
        }
    }
}
