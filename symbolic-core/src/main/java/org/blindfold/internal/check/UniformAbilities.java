package org.blindfold.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blindfold.internal.automata.Monitor;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Abilities;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Findings;
import org.blindfold.internal.evaluate.Goal;
import org.blindfold.internal.evaluate.Plans;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Effort;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.portfolio.Portfolio;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.reason.Technique;
import org.blindfold.internal.solve.Approximations;
import org.blindfold.internal.solve.Layers;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.solve.PathQuantifiers;
import org.blindfold.internal.solve.PerfectInformation;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.SolvedGame;

/** Semantics iR and ir: fixpoint bounds everywhere, then searches on the states that matter. */
final class UniformAbilities implements Abilities {
    /** After this many rounds of deciding nested formulas only where a strategy goes, they are decided everywhere. */
    private static final int LAZY_ROUNDS = 3;

    /** What the searches may use on one stand-in for an objective, at the default effort. */
    private static final long UNITS_FOR_WEAKER = 20_000;

    private static final long UNITS_FOR_STRONGER = 300_000;

    private final Settings settings;

    /** For each formula that its bounds left open, the game that gave the upper one. */
    private final Map<Findings, Layers> solvedBefore = new HashMap<>();

    /** A strategy that wins if some leaves, which are still open, turn out true where it goes. */
    private record ConditionalWin(Finding.Win win, Bdd states, Bdd visited) {}

    UniformAbilities(Settings settings) {
        this.settings = settings;
    }

    @Override
    public void narrow(
            Formula.Strategic formula, Findings findings, Bdd open, Evaluator.Depth depth, Evaluator evaluator) {
        Task task = new Task(formula, findings, evaluator);
        if (depth == Evaluator.Depth.BOUNDS) {
            task.bound(open);
        } else {
            task.search(open);
        }
    }

    /** The work on one formula. */
    private final class Task {
        private final Formula.Strategic formula;
        private final Findings findings;
        private final Evaluator evaluator;
        private final Game game;
        private final List<Integer> members;
        private final List<Integer> unsureOfStart;

        Task(Formula.Strategic formula, Findings findings, Evaluator evaluator) {
            this.formula = formula;
            this.findings = findings;
            this.evaluator = evaluator;
            game = evaluator.game();
            List<Integer> named = game.model().coalition(formula.names());
            unsureOfStart = settings.unsureOfStart(named);
            // An agent that never has two actions plays the same for either side.
            members = named.stream().filter(game::hasChoice).toList();
        }

        private Goal goal() {
            return evaluator.goal(formula.body(), game.states(), Evaluator.Depth.BOUNDS);
        }

        private Bdd stillOpen(Bdd states) {
            return states.and(findings.truth().open());
        }

        /**
         * Under the subjective reading one strategy must win from all confusable states. Of the states for which {@code
         * set} has all those, this finds at least the ones in {@code care}.
         */
        private Bdd surelyIn(Bdd set, Bdd care) {
            return unsureOfStart.isEmpty()
                    ? set
                    : care.minus(game.confusable(
                            unsureOfStart, game.confusable(unsureOfStart, care).minus(set)));
        }

        private void limit(Bdd winnable, Bdd care) {
            findings.limit(winnable.minus(care.minus(surelyIn(winnable, care))), Reason.Plain.LOST_EVEN_IF_INFORMED);
        }

        void bound(Bdd open) {
            Goal goal = goal();
            PerfectInformation informed = new PerfectInformation(game, members);
            Optional<Layers> layers = informed.solveInLayers(goal.high());
            Bdd winnable = layers.map(Layers::winning)
                    .orElseGet(() -> informed.solve(goal.high(), game.states()).high());
            limit(winnable, open);
            if (stillOpen(open).isEmpty()) {
                return;
            }
            // Without a choice, that game has looked at all plays already.
            Bdd inevitable =
                    members.isEmpty() && goal.isExact() ? winnable : new PathQuantifiers(game).allPlays(goal.low());
            prove(surelyIn(inevitable, open), Technique.ALL_PATHS, Plans.anything(evaluator));
            if (!members.isEmpty() && !findings.truth().isExact() && needsNoSearch(goal)) {
                Objective low = goal.lowKeptBy(findings);
                Bdd won = goal.isExact()
                        ? winnable
                        : informed.solve(low, game.states()).low();
                prove(surelyIn(won, open), Technique.PERFECT_INFORMATION, Plans.observant(game, members, low));
            }
            if (layers.isPresent() && !stillOpen(open).isEmpty()) {
                layers.get().keepBy(findings::keep);
                solvedBefore.put(findings, layers.get());
            }
            findings.markExamined(unsureOfStart.isEmpty() ? game.states() : open, Evaluator.Depth.BOUNDS);
        }

        private void prove(Bdd won, Technique technique, Findings.Plan plan) {
            findings.prove(won, new Reason.Won(technique), plan);
        }

        /**
         * If the members tell all states apart and remember them, every strategy is uniform, and so is the only one of
         * members without a choice. The monitor that a search needs is then saved, unless it is tiny anyway.
         */
        private boolean needsNoSearch(Goal goal) {
            return !goal.form().ltl().isSimple()
                    && (members.isEmpty() || settings.semantics() == Settings.Semantics.PERFECT_RECALL)
                    && members.stream()
                            .allMatch(member -> game.countObservations(member).equals(game.count(game.reachable())));
        }

        /** With dead ends, an until also depends on whether its goal holds in any state at all. */
        private Bdd horizon(Bdd wanted) {
            return game.deadEnds().isEmpty() ? evaluator.future(game.confusable(unsureOfStart, wanted)) : game.states();
        }

        /**
         * Plays as if every open leaf were true. A loss is then a loss, and a win is a win once the leaves are proved
         * wherever its strategy goes. At the end, what stays open is counted as false, and only wins are taken.
         */
        void search(Bdd wanted) {
            if (needsNoSearch(goal())) {
                evaluator.goal(formula.body(), horizon(wanted), Evaluator.Depth.SEARCH);
                bound(wanted);
                return;
            }
            boolean everywhere = false;
            for (int round = 1; !stillOpen(wanted).isEmpty(); round++) {
                Goal goal = goal();
                List<ConditionalWin> conditional = play(goal.high(), stillOpen(wanted), true, goal);
                if (goal.isExact() || stillOpen(wanted).isEmpty()) {
                    return;
                }
                if (everywhere) {
                    play(goal.low(), stillOpen(wanted), false, goal);
                    return;
                }
                everywhere = round == LAZY_ROUNDS || conditional.isEmpty();
                Bdd needed = everywhere
                        ? horizon(wanted)
                        : game.bdds()
                                .any(conditional.stream()
                                        .map(candidate -> candidate.win.visited())
                                        .toList());
                game.effort().withHalf(() -> evaluator.goal(formula.body(), needed, Evaluator.Depth.SEARCH));
                Goal refined = goal();
                conditional.stream()
                        .filter(candidate -> isProved(candidate.win, goal.high(), refined))
                        .forEach(this::accept);
            }
        }

        /** If all that the strategy assumed of the states on its way is now proved, its plays are judged the same. */
        private boolean isProved(Finding.Win win, Objective assumed, Goal goal) {
            for (int leaf = 0; leaf < assumed.leaves().size(); leaf++) {
                if (!goal.leaves()
                        .get(leaf)
                        .low()
                        .contains(assumed.leaves().get(leaf).and(win.visited()))) {
                    return false;
                }
            }
            return !goal.low().isHopeless(game);
        }

        private void accept(ConditionalWin candidate) {
            Finding.Win win = candidate.win;
            findings.prove(new Findings.Proof(
                    candidate.states, win.reason(), settings.evidence() ? starts -> win : null, candidate.visited));
        }

        private List<ConditionalWin> play(Objective objective, Bdd open, boolean lossesCount, Goal goal) {
            Attempt attempt = new Attempt(objective, goal, open);
            if (Monitor.isLarge(game, objective)) {
                game.effort().withHalf(() -> attempt.approximate(lossesCount));
            }
            // The leaves need their part of the effort too.
            boolean shared = lossesCount && !goal.isExact();
            attempt.play(objective, true, lossesCount, shared ? game.effort()::withHalf : Runnable::run);
            return attempt.conditional;
        }

        private SolvedGame solve(Objective objective) {
            ParityGame parity = new ParityGame(game, members, objective);
            Layers layers = solvedBefore.get(findings);
            return layers != null && layers.isFor(objective)
                    ? new SolvedGame(parity, parity.solveBy(layers))
                    : SolvedGame.of(parity);
        }

        /** The searches for one objective, which assumes some values for the leaves that are open. */
        private final class Attempt {
            private final Objective objective;
            private final Goal goal;
            private final Bdd open;
            private final Scope owner = game.bdds().innermost();
            private final List<ConditionalWin> conditional = new ArrayList<>();

            Attempt(Objective objective, Goal goal, Bdd open) {
                this.objective = objective;
                this.goal = goal;
                this.open = open;
            }

            private Bdd undecided() {
                return stillOpen(open)
                        .minus(game.bdds()
                                .any(conditional.stream()
                                        .map(ConditionalWin::states)
                                        .toList()));
            }

            /** Tries stand-ins for a while: one part of the objective may be lost, or more than it asks be won. */
            void approximate(boolean lossesCount) {
                Approximations approximations = new Approximations(game, members, objective);
                if (lossesCount) {
                    playEach(approximations.weaker(), false, UNITS_FOR_WEAKER);
                }
                Bdd starts = game.confusable(unsureOfStart, undecided());
                playEach(approximations.stronger(starts), true, UNITS_FOR_STRONGER);
            }

            private void playEach(Stream<Objective> standIns, boolean stronger, long units) {
                long allowance = (long) Math.min((double) Effort.UNLIMITED, units * settings.effort());
                Iterator<Objective> next = standIns.iterator();
                while (!undecided().isEmpty() && !game.effort().isSpent() && next.hasNext()) {
                    play(
                            next.next(),
                            stronger,
                            !stronger,
                            searches -> game.effort().attempt(allowance, () -> {
                                searches.run();
                                return Optional.empty();
                            }));
                }
            }

            /** {@code budget} runs the searches, with as much effort as they may have. */
            void play(Objective played, boolean winsCount, boolean lossesCount, Consumer<Runnable> budget) {
                Bdd wanted = undecided();
                if (wanted.isEmpty()) {
                    return;
                }
                try (Scope scope = game.bdds().scope()) {
                    SolvedGame solved = solve(played);
                    Bdd winnable = scope.adopt(
                            solved.parity().startStates(solved.solution().winning()));
                    if (lossesCount) {
                        limit(winnable, open);
                    }
                    boolean recall = settings.semantics() == Settings.Semantics.PERFECT_RECALL;
                    Portfolio portfolio = new Portfolio(solved, recall, unsureOfStart, (finding, states) -> {
                        if (finding instanceof Finding.Win win && winsCount) {
                            note(win, states);
                        } else if (finding instanceof Finding.Loss && lossesCount) {
                            findings.refute(states, finding.reason());
                        }
                    });
                    budget.accept(() -> portfolio.settle(wanted.and(game.knownToAll(unsureOfStart, winnable))));
                    findings.tried().addAll(portfolio.tried());
                }
            }

            private void note(Finding.Win win, Bdd states) {
                ConditionalWin candidate = new ConditionalWin(
                        findings.keep(readable(win, goal), settings.evidence()),
                        owner.adopt(states),
                        findings.keep(win.visited()));
                if (isProved(win, objective, goal)) {
                    accept(candidate);
                } else {
                    conditional.add(candidate);
                }
            }
        }

        /** Another strategy may go elsewhere, which does not matter if the leaves are known everywhere. */
        private Finding.Win readable(Finding.Win win, Goal goal) {
            Finding.Win shown =
                    settings.evidence() && goal.isExact() ? win.simpler().get().orElse(win) : win;
            return new Finding.Win(win.reason(), win.states(), shown.visited(), shown.controllers());
        }
    }
}
