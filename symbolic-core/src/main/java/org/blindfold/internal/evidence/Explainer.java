package org.blindfold.internal.evidence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.check.OpenFormula;
import org.blindfold.internal.evaluate.Claims;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Goal;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.game.TooLarge;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.solve.PathQuantifiers;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.strategy.Extraction;
import org.blindfold.internal.uniform.SolvedGame;

/** Explains a verdict in one state, following its claims inwards. */
public final class Explainer {
    private static final int MOST_PARTS = 6;
    private static final int MOST_NAMES = 4;

    private final Game game;
    private final Settings settings;
    private final Evaluator evaluator;
    private final Claims claims;
    private final List<Evidence> parts = new ArrayList<>();

    private Explainer(Game game, Settings settings, Evaluator evaluator) {
        this.game = game;
        this.settings = settings;
        this.evaluator = evaluator;
        this.claims = new Claims(evaluator);
    }

    /** The settings must be those of the check, with evidence on. */
    public static List<Evidence> explain(Game game, Settings settings, Decision decision) {
        if (decision.grounds().isEmpty()) {
            return List.of();
        }
        Decision.Ground ground = decision.grounds().get(0);
        Explainer explainer = new Explainer(game, settings, ground.evaluator());
        explainer.explain(decision, ground.states());
        return explainer.parts;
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
            add(Evidence.Kind.OPEN, open.formula(), 0, " is not decided:", details, List.of());
            return;
        }
        boolean value = decision.verdict() == Verdict.TRUE;
        truth = evaluator.decide(
                formula,
                value || truth.high().contains(states) ? states : game.bdds().empty());
        Bdd state = game.arena().pick(value ? states : states.minus(truth.high()));
        List<Claims.Claim> list = claims.of(formula, value, state);
        if (list.isEmpty()) {
            add(
                    Evidence.Kind.NOTE,
                    formula,
                    0,
                    " is " + value + " by the labels of the initial state " + name(state),
                    List.of(),
                    List.of());
        }
        list.forEach(claim -> explain(claim, 0));
    }

    private void explain(Claims.Claim whole, int depth) {
        if (parts.size() >= MOST_PARTS) {
            return;
        }
        Claims.Claim claim =
                new Claims.Claim(whole.formula(), whole.value(), game.arena().pick(whole.states()));
        Bdd met;
        try (Scope scope = game.bdds().scope()) {
            if (claim.formula() instanceof Formula.Strategic strategic) {
                met = claim.value() ? strategy(claim, depth) : loss(strategic, claim, depth);
            } else if (claim.formula() instanceof Formula.Quantified quantified) {
                met = path(quantified, claim, depth);
            } else {
                met = attitude((Formula.Epistemic) claim.formula(), claim, depth);
            }
            scope.export(met);
        }
        claims.inside(claim, met).forEach(inner -> explain(inner, depth + 1));
    }

    private Bdd strategy(Claims.Claim claim, int depth) {
        Extraction.Extracted extracted;
        try {
            extracted = new Extraction(game, settings).of(evaluator, claim).get(0);
        } catch (TooLarge e) {
            return note(claim, depth, "its strategy is too large to show");
        }
        StrategyEvidence evidence = new StrategyEvidence(game, extracted.strategy(), settings.semantics());
        Optional<Paths.Lasso> play = evidence.play(goal(claim.formula().body()).low(), claim.states());
        parts.add(new Evidence(
                Evidence.Kind.STRATEGY,
                FormulaPrinter.print(claim.formula()),
                depth,
                FormulaPrinter.print(claim.formula()) + " is won from " + name(claim.states()) + " like this"
                        + (claims.reason(claim) instanceof Reason.Vacuous how ? " (" + how.inWords() + "):" : ":"),
                evidence.words(),
                play.stream()
                        .map(lasso -> new Evidence.Play(
                                "for example", evidence.controlled().trace(lasso)))
                        .toList(),
                evidence.steps(claim.states(), extracted.visited())));
        return play.map(lasso ->
                        evidence.controlled().arena().states(game.bdds().any(lasso.positions())))
                .orElse(extracted.visited());
    }

    private Bdd loss(Formula.Strategic formula, Claims.Claim claim, int depth) {
        List<Integer> members = game.model().coalition(formula.names());
        SolvedGame solved =
                SolvedGame.of(new ParityGame(game, members, goal(formula.body()).high()));
        Bdd starts = game.confusable(settings.unsureOfStart(members), claim.states());
        Bdd lost = starts.minus(solved.parity().startStates(solved.solution().winning()));
        if (!new PathQuantifiers(game).somePlay(goal(formula.body()).high()).intersects(claim.states())) {
            String summary = " is lost from " + name(claim.states())
                    + ": no play meets the objective, even if the opponents help";
            add(Evidence.Kind.OPPONENTS, formula, depth, summary, List.of(), List.of());
            return game.bdds().empty();
        }
        if (!lost.isEmpty()) {
            Bdd state = game.arena().pick(lost.contains(claim.states()) ? claim.states() : lost);
            List<Evidence.Play> plays = new ArrayList<>();
            for (Trace trace : new OpponentPlays(solved).from(solved.parity().start(state))) {
                plays.add(new Evidence.Play(plays.isEmpty() ? "for example" : "or, after another first move", trace));
            }
            String where = name(state)
                    + (state.equals(claim.states()) ? "" : ", which a member confuses with " + name(claim.states()));
            add(
                    Evidence.Kind.OPPONENTS,
                    formula,
                    depth,
                    " is lost from " + where + ": the opponents have an answer to every move",
                    List.of(),
                    plays);
            return game.bdds().empty();
        }
        Optional<InformationEvidence> found = InformationEvidence.find(
                solved, starts, settings.semantics() == Settings.Semantics.PERFECT_RECALL, claims.reason(claim));
        if (found.isEmpty()) {
            return note(claim, depth, claims.reason(claim).inWords());
        }
        String summary = " is lost from " + name(claim.states()) + " only for want of "
                + found.get().want() + ": " + found.get().predicate();
        add(
                Evidence.Kind.INFORMATION,
                formula,
                depth,
                summary,
                found.get().details(),
                found.get().plays());
        return game.bdds().empty();
    }

    private Bdd path(Formula.Quantified formula, Claims.Claim claim, int depth) {
        if (formula.universal() == claim.value() || formula.body().isState()) {
            note(claim, depth, claims.reason(claim).inWords());
            return claim.value() ? claims.horizon(claim) : game.bdds().empty();
        }
        Objective objective = goal(claim.value() ? formula.body() : new Formula.Not(formula.body()))
                .low();
        boolean mayEnd = formula.ctl() || !new PathQuantifiers(game).hasFinitePaths();
        Paths.Lasso lasso = Witness.find(game, game.arena(), objective, claim.states(), mayEnd)
                .orElseThrow();
        Evidence.Play play = new Evidence.Play(claim.value() ? "witness" : "counterexample", Trace.of(game, lasso));
        add(
                Evidence.Kind.PATH,
                formula,
                depth,
                claim.value() ? " holds on this path" : " fails on this path",
                List.of(),
                List.of(play));
        List<Bdd> positions = lasso.positions();
        return lasso.loopTo() < 0
                ? positions.get(positions.size() - 1)
                : game.bdds().any(positions);
    }

    private Bdd attitude(Formula.Epistemic formula, Claims.Claim claim, int depth) {
        if (claim.value()) {
            return note(claim, depth, claims.reason(claim).inWords());
        }
        Bdd other = game.arena()
                .pick(claims.horizon(claim)
                        .minus(evaluator.known(formula.body()).high()));
        String relation =
                switch (formula.attitude()) {
                    case K -> formula.name() + " also thinks the second state possible";
                    case GK -> "a member of " + formula.name() + " also thinks the second state possible";
                    case DK -> "all of " + formula.name() + " also think the second state possible";
                    case GCK -> "a chain of confusions in " + formula.name() + " leads to the second state";
                    case O -> "the second state is green for " + formula.name();
                };
        List<Trace.Step> pair = Stream.of(claim.states(), other)
                .map(state -> Trace.step(game, game.arena(), state, game.bdds().empty(), state, Map.of()))
                .toList();
        String summary = " fails: " + relation + ", and there " + FormulaPrinter.print(formula.body()) + " is false";
        add(
                Evidence.Kind.KNOWLEDGE,
                formula,
                depth,
                summary,
                List.of(),
                List.of(new Evidence.Play("the two states", new Trace(pair, -1))));
        return other;
    }

    private Goal goal(Formula path) {
        return evaluator.goal(path, game.bdds().empty(), Evaluator.Depth.BOUNDS);
    }

    private Bdd note(Claims.Claim claim, int depth, String why) {
        add(
                Evidence.Kind.NOTE,
                claim.formula(),
                depth,
                " is " + claim.value() + " in " + name(claim.states()) + ": " + why,
                List.of(),
                List.of());
        return game.bdds().empty();
    }

    private void add(
            Evidence.Kind kind,
            Formula formula,
            int depth,
            String predicate,
            List<String> details,
            List<Evidence.Play> plays) {
        String text = FormulaPrinter.print(formula);
        parts.add(new Evidence(kind, text, depth, text + predicate, details, plays, List.of()));
    }

    /** A state's name, unless it has so many variables that the traces had better show it. */
    private String name(Bdd state) {
        if (game.model().variables().size() <= MOST_NAMES) {
            return game.name(state);
        }
        return state.intersects(game.initial()) ? "an initial state" : "a later state";
    }

    private String some(Bdd states) {
        BigInteger count = game.count(states);
        String names = game.model().isExplicit() && !states.isEmpty()
                ? game.listStates(states, MOST_NAMES).stream()
                                .map(game::name)
                                .collect(Collectors.joining(", ", " (", ""))
                        + (count.compareTo(BigInteger.valueOf(MOST_NAMES)) > 0 ? ", ...)" : ")")
                : "";
        return count + " of " + game.count(game.states()) + " states" + names;
    }
}
