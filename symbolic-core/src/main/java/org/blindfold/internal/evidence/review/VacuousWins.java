package org.blindfold.internal.evidence.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Claims;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.evaluate.Goal;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.TooLarge;
import org.blindfold.internal.game.View;
import org.blindfold.internal.portfolio.Portfolio;
import org.blindfold.internal.reason.Caveat;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.LivePlays;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.solve.PathQuantifiers;
import org.blindfold.internal.solve.PerfectInformation;
import org.blindfold.internal.solve.Violations;
import org.blindfold.internal.stationary.StationaryStrategy;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.ControlledGame;
import org.blindfold.internal.strategy.Extraction;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * Finds the states of a true strategic claim that are won only vacuously, by leaving no {@link LivePlays live play}, and
 * elsewhere prefers a strategy that is not vacuous.
 */
final class VacuousWins extends SecondSearch {

    /** The states for which neither a strategy that is not vacuous is known, nor that there is none. */
    private Bdd open;

    /** The states in which every winning strategy is vacuous. */
    private Bdd vacuous;

    VacuousWins(Evaluator evaluator, Settings settings, Claims.Claim claim) {
        super(evaluator, settings, claim);
        open = claim.states();
        vacuous = game.bdds().empty();
    }

    @Override
    Optional<Caveat> search() {
        if (!LivePlays.canWinVacuously(game, members)) {
            return Optional.empty();
        }
        Goal goal = goal(open);
        Objective low = goal.low();
        if (!game.fairness().isEmpty()) {
            // What holds on all fair paths needs no help from preventing them.
            open = open.minus(game.knownToAll(settings.unsureOfStart(named), new PathQuantifiers(game).allPlays(low)));
        }
        if (open.isEmpty()) {
            return Optional.empty();
        }
        SolvedGame hopeful = live(goal.high());
        vacuous = open.minus(winnable(hopeful));
        open = open.minus(vacuous);
        SolvedGame live = goal.isExact() ? hopeful : live(low);
        attempt(live, 1, goal.isExact(), low);
        for (Bdd constraint : game.fairness()) {
            if (!open.isEmpty()) {
                Bdd moves = LivePlays.towards(live.parity(), live.solution(), constraint);
                attempt(new SolvedGame(live.parity(), live.parity().solve(moves)), SIDE_SHARE, false, low);
            }
        }
        if (!open.isEmpty() && !game.fairness().isEmpty()) {
            attemptOwnFairness(low);
        }
        return conclude(goal);
    }

    private SolvedGame live(Objective objective) {
        ParityGame parity = new ParityGame(game, members, objective);
        return new SolvedGame(parity, LivePlays.solve(parity));
    }

    /** The coalition takes on the constraints that it can meet alone. A win of that harder game is a win. */
    private void attemptOwnFairness(Objective objective) {
        PerfectInformation unfair = new PerfectInformation(game.withFairness(List.of(), game.states()), members);
        List<Bdd> assumed = new ArrayList<>();
        List<Bdd> leaves = new ArrayList<>(objective.leaves());
        List<Ltl> parts = new ArrayList<>(List.of(objective.ltl()));
        for (Bdd constraint : game.fairness()) {
            Objective alone = new Objective(recurs(0), List.of(constraint.and(game.states())));
            if (unfair.solve(alone, open).low().intersects(open)) {
                parts.add(recurs(leaves.size()));
                leaves.addAll(alone.leaves());
            } else {
                assumed.add(constraint);
            }
        }
        if (parts.size() > 1) {
            Objective harder = new Objective(Ltl.junction(Ltl.Kind.AND, parts), leaves);
            ParityGame parity = new ParityGame(game.withFairness(assumed, game.states()), members, harder);
            Bdd moves = parity.arena().legalMoves().and(parity.arena().mayReach(game.states()));
            attempt(new SolvedGame(parity, parity.solve(moves)), SIDE_SHARE, false, objective);
        }
    }

    private static Ltl recurs(int leaf) {
        return Ltl.of(Ltl.Kind.RELEASE, Ltl.of(Ltl.Kind.UNTIL, Ltl.leaf(leaf)));
    }

    /** Looks for strategies for the open states in {@code solved}. Each is played in the real game before it is believed. */
    private void attempt(SolvedGame solved, double share, boolean lossesCount, Objective objective) {
        Bdd wanted = open.and(winnable(solved));
        if (wanted.isEmpty()) {
            return;
        }
        Map<Bdd, Finding.Win> wins = new LinkedHashMap<>();
        Scope owner = game.bdds().innermost();
        Portfolio.Listener listener = (finding, states) -> {
            if (finding instanceof Finding.Win win) {
                wins.put(owner.adopt(states.and(open)), findings.keep(win, true));
            } else if (lossesCount) {
                vacuous = owner.adopt(vacuous.or(states));
                open = owner.adopt(open.minus(states));
            }
        };
        if (settings.semantics() == Settings.Semantics.PERFECT_INFORMATION) {
            View all = game.perfectView();
            Finding.Win win =
                    StationaryStrategy.ofInformed(solved, agent -> all, wanted, Technique.PERFECT_INFORMATION);
            wins.put(wanted, findings.keep(win, true));
        } else {
            run(solved, share, listener, portfolio -> portfolio.settle(wanted));
        }
        wins.forEach((states, win) -> {
            if (isLiveWin(win, starts(states), objective)) {
                prefer(win, states.and(open));
                open = open.minus(states);
            }
        });
    }

    private boolean isLiveWin(Finding.Win win, Bdd starts, Objective objective) {
        try (Scope scope = game.bdds().scope()) {
            List<Certificate.Machine> machines = new Extraction(game, settings).machines(named, win);
            ControlledGame controlled =
                    new ControlledGame(game, new Certificate.Strategy(formula, null, machines), settings.semantics());
            Bdd start = scope.adopt(controlled.start(starts));
            Arena arena = controlled.arena();
            return !LivePlays.winsVacuously(game, arena, objective, start)
                    && new Violations(game, arena, objective, start).starts().isEmpty();
        } catch (TooLarge e) {
            return false;
        }
    }

    private Optional<Caveat> conclude(Goal goal) {
        boolean unfair = !game.fairness().isEmpty();
        mark(open, new Reason.Vacuous(unfair, false));
        mark(vacuous, new Reason.Vacuous(unfair, true));
        Bdd states = vacuous.isEmpty() ? open : vacuous;
        if (states.isEmpty()) {
            return Optional.empty();
        }
        boolean initially = states.intersects(game.initial());
        Caveat.Mcmas mcmas = mcmas(goal, initially ? states.and(game.initial()) : states);
        return Optional.of(
                new Caveat.VacuousWin(formula, new Reason.Vacuous(unfair, !vacuous.isEmpty()), initially, mcmas));
    }

    private void mark(Bdd states, Reason reason) {
        for (Findings.Proof proof : List.copyOf(findings.proofs(true))) {
            findings.restate(new Findings.Proof(proof.states().and(states), reason, proof.plan(), proof.visited()));
        }
    }

    /** MCMAS has perfect information, and accepts such wins of X and F. For G under fairness, the operand must really last. */
    private Caveat.Mcmas mcmas(Goal goal, Bdd states) {
        Ltl ltl = goal.form().ltl();
        if (!ltl.isSimple()
                || ltl.operands().size() > 1
                || named.isEmpty()
                || !goal.form().leaves().stream().allMatch(Claims::isPropositional)) {
            return Caveat.Mcmas.UNSAID;
        }
        if (ltl.kind() != Ltl.Kind.RELEASE || game.fairness().isEmpty()) {
            return Caveat.Mcmas.TRUE;
        }
        ParityGame unfair = new ParityGame(game.withFairness(List.of(), game.states()), members, goal.low());
        Bdd lasting = unfair.startStates(unfair.solve().winning());
        if (lasting.contains(states)) {
            return Caveat.Mcmas.TRUE;
        }
        return lasting.intersects(states) ? Caveat.Mcmas.UNSAID : Caveat.Mcmas.FALSE;
    }
}
