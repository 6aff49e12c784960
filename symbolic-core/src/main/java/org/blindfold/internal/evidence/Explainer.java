package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.check.OpenFormula;
import org.blindfold.internal.evaluate.Claims;
import org.blindfold.internal.evaluate.Claims.Claim;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Goal;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.evidence.Evidence.Kind;
import org.blindfold.internal.evidence.Evidence.Play;
import org.blindfold.internal.evidence.Parts.Point;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.game.TooLarge;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.solve.PathQuantifiers;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.strategy.ControlledGame;
import org.blindfold.internal.strategy.Extraction;
import org.blindfold.internal.uniform.SolvedGame;

/** Explains a verdict in one state, following its claims inwards. */
public final class Explainer {
    private static final int MOST_PARTS = 6;
    private static final int MOST_NAMES = 4;
    private static final int MOST_STRATEGIES = 3;
    private static final String LATER = "a later state";

    private final Game game;
    private final Settings settings;
    private final Evaluator evaluator;
    private final Claims claims;
    private final Parts parts;

    private Explainer(Game game, Settings settings, Evaluator evaluator, Formula whole) {
        this.game = game;
        this.settings = settings;
        this.evaluator = evaluator;
        this.claims = new Claims(evaluator);
        this.parts = new Parts(game, whole);
    }

    /** The settings must be those of the check, with evidence on. */
    public static List<Evidence> explain(Game game, Settings settings, Decision decision) {
        if (decision.grounds().isEmpty()) {
            return List.of();
        }
        Decision.Ground ground = decision.grounds().get(0);
        Explainer explainer = new Explainer(game, settings, ground.evaluator(), decision.formula());
        explainer.explain(decision, ground.states());
        return explainer.parts.list();
    }

    private void explain(Decision decision, Bdd states) {
        Formula formula = decision.formula();
        Truth truth = evaluator.evaluate(formula, states, Evaluator.Depth.BOUNDS);
        if (decision.verdict() == Verdict.UNKNOWN) {
            OpenFormula open = OpenFormula.find(evaluator, formula, states);
            List<String> details = new ArrayList<>(List.of(
                    "surely true in " + some(open.truth().low()),
                    "surely false in " + some(game.states().minus(open.truth().high())),
                    "open in " + some(open.truth().open())));
            if (decision.reason() instanceof Reason.Open) {
                details.add("tried:");
                open.reason().attempts().forEach(attempt -> details.add("  " + attempt));
                details.add("--semantics ir gives an exact answer for strategies without memory");
            }
            parts.add(open.formula(), 0, Point.of(Kind.OPEN, "is not decided:").with(details, List.of()), null);
            return;
        }
        boolean value = decision.verdict() == Verdict.TRUE;
        truth = evaluator.decide(
                formula,
                value || truth.high().contains(states) ? states : game.bdds().empty());
        Bdd state = game.arena().pick(value ? states : states.minus(truth.high()));
        List<Claim> list = claims.of(formula, value, value ? states : state);
        if (list.isEmpty()) {
            parts.add(formula, 0, Point.of(Kind.NOTE, "is " + value + " by the labels of " + name(state)), null);
        }
        list.forEach(claim -> explain(claim, 0));
    }

    private void explain(Claim whole, int depth) {
        if (parts.list().size() >= MOST_PARTS) {
            return;
        }
        Claim claim = first(whole, whole.states());
        Bdd met;
        try (Scope scope = game.bdds().scope()) {
            if (claim.formula() instanceof Formula.Strategic strategic) {
                met = claim.value()
                        ? strategies(depth == 0 && claims.proofs(whole).size() > 1 ? whole : claim, depth)
                        : loss(strategic, claim, depth);
            } else if (claim.formula() instanceof Formula.Quantified quantified) {
                boolean ofAll = quantified.universal() == claim.value()
                        || quantified.body().isState();
                met = ofAll ? allPaths(whole, claim, depth) : path(claim, depth, false);
            } else {
                KnowledgeEvidence why = KnowledgeEvidence.of(evaluator, whole);
                say(claim, depth, why.point(game));
                met = why.met();
            }
            scope.export(met);
        }
        claims.inside(claim, met).forEach(inner -> explain(inner, depth + 1));
    }

    /** The claim in the first of {@code states}. */
    private Claim first(Claim claim, Bdd states) {
        return new Claim(claim.formula(), claim.value(), game.arena().pick(states));
    }

    /** Where the claim's states need several strategies, each is said to be for its own. */
    private Bdd strategies(Claim claim, int depth) {
        Claim first = first(claim, claim.states());
        List<Extraction.Extracted> all;
        try {
            all = new Extraction(game, settings).of(evaluator, claim, MOST_STRATEGIES);
        } catch (TooLarge e) {
            return note(first, depth, "its strategy is too large to show");
        }
        Bdd met = game.bdds().empty();
        Bdd rest = claim.states();
        for (Extraction.Extracted extracted : all) {
            Bdd states = extracted.states();
            Claim example = first(claim, states);
            String how = claims.reason(example) instanceof Reason.Vacuous vacuous
                    ? " like this (" + vacuous.inWords() + "):"
                    : " like this:";
            String where = states.equals(game.initial())
                    ? "every initial state"
                    : "the starts with "
                            + Names.apart(game, states, game.initial().or(claim.states()));
            Point point = claim.states().equals(first.states())
                    ? from(Kind.STRATEGY, "is won", claim.states(), how)
                    : Point.of(Kind.STRATEGY, "is won from " + where + how);
            met = met.or(strategy(extracted, example, point, depth));
            rest = rest.minus(states);
        }
        if (!rest.isEmpty()) {
            say(claim, depth, Point.of(Kind.NOTE, "is won from the other starts by others, which --strategy writes"));
        }
        return met;
    }

    private Bdd strategy(Extraction.Extracted extracted, Claim claim, Point point, int depth) {
        ControlledGame controlled = new ControlledGame(game, extracted.strategy(), settings.semantics());
        // There is no play if the strategy wins by leaving no fair or complete one.
        Optional<Paths.Lasso> play = Witness.ofStrategy(
                game, controlled, goal(claim.formula().body()).low(), claim.states());
        List<Play> plays = play.stream()
                .map(lasso -> new Play("one of its plays", controlled.trace(lasso)))
                .toList();
        parts.add(extracted.strategy().formula(), depth, point.with(List.of(), plays), extracted.strategy());
        return play.map(lasso -> controlled.arena().states(game.bdds().any(lasso.positions())))
                .orElse(extracted.visited());
    }

    private Bdd loss(Formula.Strategic formula, Claim claim, int depth) {
        List<Integer> named = game.model().coalition(formula.names());
        List<Integer> members = named.stream().filter(game::hasChoice).toList();
        Objective objective = goal(formula.body()).high();
        SolvedGame solved = SolvedGame.of(new ParityGame(game, members, objective));
        Bdd starts = game.confusable(settings.unsureOfStart(named), claim.states());
        Bdd lost = starts.minus(solved.parity().startStates(solved.solution().winning()));
        if (!new PathQuantifiers(game).somePlay(objective).intersects(claim.states())) {
            String why = ": no play meets the objective, even if the opponents help";
            return say(claim, depth, from(Kind.OPPONENTS, "is lost", claim.states(), why));
        }
        if (!lost.isEmpty()) {
            Bdd state = game.arena().pick(lost.contains(claim.states()) ? claim.states() : lost);
            List<Play> plays = new OpponentPlays(solved).from(solved.parity().start(state));
            String answer = "the opponents have an answer to every move";
            Optional<String> culprit =
                    Culprit.find(solved, objective, state, plays.get(0).trace());
            String confused =
                    state.equals(claim.states()) ? "" : ", which a member confuses with " + name(claim.states());
            String full = "is lost from " + name(state) + confused + ": " + answer
                    + culprit.map(words -> "; " + words).orElse("");
            String brief =
                    "is lost" + (confused.isEmpty() ? whence(state) : " from a start that a member thinks possible")
                            + ": " + culprit.orElse(answer);
            List<Play> shown = culprit.isPresent() ? plays.subList(0, 1) : plays;
            return say(claim, depth, new Point(Kind.OPPONENTS, full, brief, List.of(), shown));
        }
        Optional<InformationEvidence> found =
                InformationEvidence.find(solved, starts, settings.hasRecall(), claims.reason(claim));
        if (found.isEmpty()) {
            // Where leaves are open, the game that was solved here is only a hope.
            String informed = goal(formula.body()).isExact() ? "it is won with perfect information, but " : "";
            return note(claim, depth, informed + claims.reason(claim).inWords());
        }
        InformationEvidence why = found.get();
        Point point = from(Kind.INFORMATION, "is lost", claim.states(), " only for want of " + why.want());
        return say(claim, depth, point.with(why.details(), why.plays()));
    }

    /**
     * What holds of all paths has no witness. If it rests on other operators, an invariant needs them in all states to
     * come; for anything else one path is followed, to find states in which they matter.
     */
    private Bdd allPaths(Claim whole, Claim claim, int depth) {
        Formula body = claim.formula().body();
        Ltl ltl = objective(claim).ltl();
        boolean invariant = ltl.isSimple()
                && ltl.kind() == Ltl.Kind.RELEASE
                && ltl.operands().size() == 1;
        if (!invariant && !body.isState() && !Claims.isPropositional(body)) {
            return path(claim, depth, true);
        }
        note(claim, depth, claims.reason(claim).inWords());
        return Claims.isPropositional(body) ? game.bdds().empty() : invariant ? claims.horizon(whole) : whole.states();
    }

    /** A path that gives the body the claim's value: the one that decides, or an {@code example} of them all. */
    private Bdd path(Claim claim, int depth, boolean example) {
        Formula.Quantified formula = (Formula.Quantified) claim.formula();
        boolean mayEnd = formula.ctl() || !new PathQuantifiers(game).hasFinitePaths();
        Optional<Paths.Lasso> found = Witness.find(game, game.arena(), objective(claim), claim.states(), mayEnd);
        if (found.isEmpty()) {
            return note(claim, depth, claims.reason(claim).inWords());
        }
        Paths.Lasso lasso = found.get();
        String caption = example ? "for example" : claim.value() ? "witness" : "counterexample";
        String predicate = (claim.value() ? "holds" : "fails") + (example ? " on every path" : " on this path");
        List<Play> plays = List.of(new Play(caption, Trace.of(game, lasso)));
        say(claim, depth, Point.of(Kind.PATH, predicate).with(List.of(), plays));
        List<Bdd> positions = lasso.positions();
        return lasso.loopTo() < 0
                ? positions.get(positions.size() - 1)
                : game.bdds().any(positions);
    }

    private Objective objective(Claim claim) {
        Formula body = claim.formula().body();
        return goal(claim.value() ? body : new Formula.Not(body)).low();
    }

    private Goal goal(Formula path) {
        return evaluator.goal(path, game.bdds().empty(), Evaluator.Depth.BOUNDS);
    }

    private Bdd note(Claim claim, int depth, String why) {
        Truth truth = evaluator.known(claim.formula());
        boolean everywhere = depth == 0
                && (claim.value()
                        ? truth.low().contains(game.initial())
                        : !truth.high().intersects(game.initial()));
        String there = "is " + claim.value() + " in " + name(claim.states()) + ": " + why;
        String brief = everywhere ? "is " + claim.value() + ": " + why : there;
        return say(claim, depth, new Point(Kind.NOTE, there, brief, List.of(), List.of()));
    }

    /** Adds a part that leads to no states in which inner claims matter. */
    private Bdd say(Claim claim, int depth, Point point) {
        parts.add(claim.formula(), depth, point, null);
        return game.bdds().empty();
    }

    private Point from(Kind kind, String outcome, Bdd state, String rest) {
        String full = outcome + " from " + name(state) + rest;
        return new Point(kind, full, outcome + whence(state) + rest, List.of(), List.of());
    }

    /** Where a play begins, unless that goes without saying. */
    private String whence(Bdd state) {
        String name = name(state);
        return state.equals(game.initial()) ? "" : name.equals(LATER) ? " later" : " from " + name;
    }

    /** A state's name, unless it has so many variables that the traces had better show it. */
    private String name(Bdd state) {
        List<Variable> variables = game.model().variables();
        if (variables.size() <= MOST_NAMES) {
            return String.join(
                    ", ", new Names(game.model(), false).values(game.names().describe(state, variables)));
        }
        return state.intersects(game.initial()) ? "an initial state" : LATER;
    }

    private String some(Bdd states) {
        String names = game.model().isExplicit() && !states.isEmpty() ? Names.examples(game, states, MOST_NAMES) : "";
        return game.count(states) + " of " + game.count(game.states()) + " states" + names;
    }
}
