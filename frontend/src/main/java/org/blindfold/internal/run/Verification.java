package org.blindfold.internal.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.blindfold.internal.bdd.Backend;
import org.blindfold.internal.bdd.LimitReached;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.evidence.Diagnostics;
import org.blindfold.internal.evidence.Evidence;
import org.blindfold.internal.evidence.Explainer;
import org.blindfold.internal.evidence.review.Review;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.TooLarge;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.picture.Picture;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.Extraction;
import org.blindfold.internal.work.Account;
import org.blindfold.internal.work.Context;
import org.blindfold.internal.work.Phase;
import org.jspecify.annotations.Nullable;

/** Checks formulas on one model, and gathers what is wanted beside the verdicts. */
public final class Verification implements AutoCloseable {
    private final Session session;
    private final Settings settings;
    private final Set<Extra> extras;
    /** For each formula that was begun, the number of accounts before it. */
    private final List<Integer> begun = new CopyOnWriteArrayList<>();

    private final AtomicReference<@Nullable FormulaResult> reached = new AtomicReference<>();

    /** What can be wanted beside a verdict. */
    public enum Extra {
        STATES,
        EXPLANATION,
        STRATEGIES,
        PICTURE
    }

    /** What building the model showed; {@code looseness} is what {@code --strict} refuses. */
    public record Survey(BigInteger reachable, Backend backend, List<String> warnings, List<String> looseness) {
        public static Survey of(Game game) {
            return new Survey(
                    game.count(game.reachable()),
                    game.bdds().backend(),
                    Diagnostics.warnings(game),
                    game.model().isExplicit() ? Diagnostics.looseness(game) : List.of());
        }
    }

    /** The queries that are {@code expected} guide the variable order; any may be checked. */
    public Verification(
            Model model,
            List<Query> expected,
            Settings settings,
            Resources resources,
            Set<Extra> extras,
            Progress progress) {
        this.session = new Session(model, expected.stream().map(Query::formula).toList(), resources, progress);
        this.extras = extras;
        boolean evidence = extras.contains(Extra.EXPLANATION) || extras.contains(Extra.STRATEGIES);
        this.settings = new Settings(settings.semantics(), settings.method(), settings.subjective(), evidence);
    }

    /** Builds the model, or throws {@link LimitReached}. */
    public Survey survey() {
        return session.call(
                checker -> checker.game().context().measure(Phase.WARNINGS, () -> Survey.of(checker.game())));
    }

    /** Builds the model and adds its warnings to the list; empty, with a warning, if a limit is reached. */
    public Optional<Survey> survey(List<String> warnings) {
        try {
            Survey survey = survey();
            warnings.addAll(survey.warnings);
            warnings.addAll(survey.looseness);
            return Optional.of(survey);
        } catch (LimitReached e) {
            warnings.add(e.getMessage() + " while building the model");
            return Optional.empty();
        }
    }

    /** A limit that runs out gives UNKNOWN, unless the verdict had been reached by then. */
    public FormulaResult check(Query query) {
        begun.add(session.accountCount());
        Query.Bounds bounds = query.bounds();
        if (bounds == null || (bounds.exactWithRecall() && settings.semantics() != Settings.Semantics.MEMORYLESS)) {
            return decide(query);
        }
        long start = System.nanoTime();
        boolean limited = false;
        for (Verdict proof : settings.subjective() ? List.<Verdict>of() : List.of(Verdict.TRUE, Verdict.FALSE)) {
            FormulaResult bound = decide(Query.of(proof == Verdict.TRUE ? bounds.lower() : bounds.upper()));
            if (bound.verdict() == proof) {
                String reason = "as is " + bound.query().text() + ": " + bound.reason();
                return FormulaResult.bare(query, proof, reason, secondsSince(start), false)
                        .noting(bound.notes(), bound.limited());
            }
            limited |= bound.limited();
        }
        return FormulaResult.bare(query, Verdict.UNKNOWN, bounds.obstacle(), secondsSince(start), limited);
    }

    private FormulaResult decide(Query query) {
        long start = System.nanoTime();
        reached.set(null);
        try {
            return session.call(checker -> decide(checker, query));
        } catch (LimitReached e) {
            FormulaResult bare = reached.get();
            if (bare != null) {
                String note = e.getMessage() + " while gathering the evidence for " + query.text();
                return extras.isEmpty() ? bare : bare.noting(List.of(note), true);
            }
            boolean building = session.isUnbuildable();
            List<Account> accounts = session.accounts();
            int first = building ? 0 : begun.get(begun.size() - 1);
            Shortfall shortfall = new Shortfall(e, building, accounts.subList(first, accounts.size()), settings);
            List<Evidence> evidence =
                    extras.contains(Extra.EXPLANATION) ? List.of(shortfall.evidence(query.text())) : List.of();
            return FormulaResult.bare(query, Verdict.UNKNOWN, shortfall.reason(), secondsSince(start), true)
                    .with(FormulaResult.Findings.of(evidence));
        }
    }

    private FormulaResult decide(Checker checker, Query query) {
        long start = System.nanoTime();
        Game game = checker.game();
        Context context = game.context();
        Decision decision = context.measure(Phase.EVALUATION, () -> checker.check(query.formula(), settings));
        List<String> unreviewed = Review.isNeeded(game, settings, decision)
                ? List.of("the search for warnings about " + query.text() + " was cut short")
                : List.of();
        reached.set(bare(query, decision, start).noting(unreviewed, false));
        Review review = context.measure(Phase.WARNINGS, () -> Review.of(checker, settings, decision));
        FormulaResult bare = bare(query, review.decision(), start)
                .noting(review.warnings(), false)
                .noting(Diagnostics.warnings(game, query), false);
        reached.set(bare);
        return extras.isEmpty()
                ? bare
                : context.measure(Phase.EVIDENCE, () -> enrich(bare, checker, review.decision()));
    }

    /** Where the work has gone so far. For any thread. */
    public Profile profile() {
        List<Integer> ends = new ArrayList<>(begun);
        List<Account> accounts = session.accounts();
        ends.add(accounts.size());
        List<Account> formulas = new ArrayList<>();
        for (int i = 1; i < ends.size(); i++) {
            formulas.add(Account.sum(new Profile.Numbered(i), accounts.subList(ends.get(i - 1), ends.get(i))));
        }
        return new Profile(accounts.subList(0, ends.get(0)), formulas);
    }

    private static FormulaResult bare(Query query, Decision decision, long start) {
        return FormulaResult.bare(query, decision.verdict(), decision.reason().inWords(), secondsSince(start), false);
    }

    /** The bare verdict on {@code query} if it has been reached, while its evidence may be under way. For any thread. */
    public Optional<FormulaResult> reached(Query query) {
        return Optional.ofNullable(reached.get())
                .filter(outcome -> outcome.query().equals(query));
    }

    private FormulaResult enrich(FormulaResult bare, Checker checker, Decision decision) {
        Game game = checker.game();
        List<String> notes = new ArrayList<>();
        // Listing and drawing decide more states, so an open formula's states are listed first and explained last.
        boolean open = decision.verdict() == Verdict.UNKNOWN;
        FormulaResult.Extent states = open ? extent(checker, decision) : null;
        List<Evidence> evidence = open ? List.of() : explain(game, bare.query(), decision);
        List<Certificate.Strategy> strategies = List.of();
        Picture picture = null;
        try {
            if (extras.contains(Extra.STRATEGIES) && decision.verdict() == Verdict.TRUE) {
                strategies = new Extraction(game, settings).strategies(decision);
            }
            if (extras.contains(Extra.PICTURE)) {
                picture = Picture.of(checker, settings, decision, evidence);
            }
        } catch (TooLarge e) {
            notes.add("the evidence for " + bare.query().text() + " is left out: " + e.getMessage());
        }
        if (open) {
            evidence = explain(game, bare.query(), decision);
        } else {
            states = extent(checker, decision);
        }
        return bare.noting(notes, false).with(new FormulaResult.Findings(states, evidence, strategies, picture));
    }

    private List<Evidence> explain(Game game, Query query, Decision decision) {
        if (!extras.contains(Extra.EXPLANATION)) {
            return List.of();
        }
        List<Evidence> evidence = new ArrayList<>(Explainer.explain(game, settings, decision));
        evidence.addAll(Diagnostics.explain(game, query));
        return evidence;
    }

    private FormulaResult.@Nullable Extent extent(Checker checker, Decision decision) {
        if (!extras.contains(Extra.STATES)) {
            return null;
        }
        Game game = checker.game();
        Truth truth = checker.everywhere(decision, settings);
        return new FormulaResult.Extent(
                FormulaResult.Sample.of(game, truth.low()), FormulaResult.Sample.of(game, truth.open()));
    }

    /** The strategies of all the outcomes that have some; empty if none has. */
    public static Optional<Certificate> certificate(List<FormulaResult> outcomes, Settings settings) {
        List<Formula> claims = new ArrayList<>();
        Set<Certificate.Strategy> strategies = new LinkedHashSet<>();
        for (FormulaResult outcome : outcomes) {
            if (!outcome.findings().strategies().isEmpty()) {
                claims.add(outcome.query().formula());
                strategies.addAll(outcome.findings().strategies());
            }
        }
        return claims.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Certificate(settings.semantics(), settings.subjective(), claims, List.copyOf(strategies)));
    }

    /** Rounded to microseconds. */
    public static double secondsSince(long nanoTime) {
        return Math.round((System.nanoTime() - nanoTime) / 1e3) / 1e6;
    }

    @Override
    public void close() {
        session.close();
    }
}
