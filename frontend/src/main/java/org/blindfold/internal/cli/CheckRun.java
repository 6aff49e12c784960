package org.blindfold.internal.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.evidence.Brief;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.Problem;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.report.HtmlReport;
import org.blindfold.internal.report.JsonReport;
import org.blindfold.internal.run.FormulaResult;
import org.blindfold.internal.run.Inquiry;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Preload;
import org.blindfold.internal.run.Profile;
import org.blindfold.internal.run.Progress;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.run.Verification;
import org.jspecify.annotations.Nullable;

/** The check of one model. Its output waits here until {@link #drain} lets it out. */
final class CheckRun {
    private final Target target;
    private final String path;
    private final Request request;
    private final Terminal terminal;
    private final Runnable onOutput;
    private final List<Runnable> waiting = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<FormulaResult> outcomes = new ArrayList<>();
    private List<Query> queries = List.of();
    private List<String> readingWarnings = List.of();
    private Verification.@Nullable Survey survey;
    private volatile @Nullable Verification running;
    private Exit exit = Exit.OK;
    private volatile boolean started;
    private boolean begun;
    private boolean finished;
    private int logged;
    private volatile double seconds;
    private double readingSeconds;

    private volatile Map<String, Long> constants;

    /**
     * A model in one size.
     *
     * @param title its path, with the size if there are several
     */
    record Target(String path, Supplier<SourceText> text, Definitions size, String title) {}

    /** What the user asked for. */
    record Request(
            List<String> formulas,
            Settings settings,
            Resources resources,
            Set<Verification.Extra> extras,
            boolean json,
            boolean strict,
            Voice voice) {}

    /** How much of the evidence is printed. */
    enum Detail {
        NONE,
        BRIEF,
        ALL
    }

    /**
     * What is printed beside the verdicts.
     *
     * @param quiet whether reasons and progress are left out
     */
    record Voice(Detail evidence, boolean statistics, boolean quiet, boolean warnings) {}

    CheckRun(Target target, Request request, Terminal terminal, Runnable onOutput) {
        this.target = target;
        this.path = target.path;
        this.constants = target.size.wellFormed();
        this.request = request;
        this.terminal = terminal;
        this.onOutput = onOutput;
    }

    void run(Progress progress) {
        long start = System.nanoTime();
        started = true;
        try {
            Preload preload = new Preload(request.resources);
            try {
                check(request.resources.read(() -> read(preload)), Verification.secondsSince(start), progress);
            } finally {
                preload.await();
            }
            finish();
        } catch (RuntimeException | VirtualMachineError e) {
            fail(Failure.of(e));
        }
        seconds = Verification.secondsSince(start);
        running = null;
        onOutput.run();
    }

    private Inquiry read(Preload preload) {
        SourceText text = target.text.get();
        preload.startFor(text);
        LoadedModel loaded = LoadedModel.of(text, target.size);
        constants = loaded.constants();
        return Inquiry.of(loaded, request.formulas);
    }

    private void check(Inquiry inquiry, double reading, Progress progress) {
        List<Query> asked = inquiry.queries();
        refuseIfStrict(inquiry.loaded().file().looseness());
        asked(asked, inquiry.warnings(), reading);
        try (Verification verification = new Verification(
                inquiry.model(), asked, request.settings, request.resources, request.extras, progress)) {
            running = verification;
            List<String> surveyed = new ArrayList<>();
            Optional<Verification.Survey> built = verification.survey(surveyed);
            built.ifPresent(model -> refuseIfStrict(model.looseness()));
            begin(built.orElse(null), surveyed);

            for (Query query : asked) {
                onOutput.run();
                add(verification.check(query));
            }
        }
    }

    private void refuseIfStrict(List<String> looseness) {
        if (request.strict && !looseness.isEmpty()) {
            throw new InputError(looseness.stream()
                    .map(rule -> new Problem(Place.NOWHERE, "refused by --strict: " + rule, ""))
                    .toList());
        }
    }

    private synchronized void asked(List<Query> asked, List<String> found, double reading) {
        readingSeconds = reading;
        queries = asked;
        readingWarnings = found;
    }

    private synchronized void begin(Verification.@Nullable Survey built, List<String> found) {
        if (begun || finished) {
            return;
        }
        begun = true;
        survey = built;
        Stream.concat(readingWarnings.stream(), found.stream())
                .forEach(warning -> warn(warning, request.voice.warnings));
        if (queries.isEmpty()) {
            warn("the model has no formula to check; give one with --formula", true);
            exit = Exit.BAD_INPUT;
        }
        String count = built == null
                ? ""
                : built.reachable()
                        + (built.reachable().equals(BigInteger.ONE) ? " reachable state, " : " reachable states, ");
        say(target.title + ": " + count + "semantics " + request.settings.inWords());
    }

    private synchronized void add(FormulaResult outcome) {
        if (finished) {
            return;
        }
        outcomes.add(outcome);
        outcome.notes().forEach(note -> warn(note, request.voice.warnings || outcome.limited()));
        exit = exit.orWorse(outcome.limited() ? Exit.LIMIT : Exit.OK);
        if (!request.json) {
            boolean explained = !request.voice.quiet || outcome.verdict() == Verdict.UNKNOWN;
            String line = outcomes.size() + ". " + terminal.paint(outcome.verdict()) + " "
                    + Terminal.plain(outcome.query().text() + (explained ? "  -- " + outcome.reason() : ""));
            waiting.add(() -> terminal.print(line + "\n"));
        }
        FormulaResult.Extent states = outcome.findings().states();
        if (states != null) {
            states.holds().lines("   holds in:").forEach(this::say);
            if (states.open().count().signum() > 0) {
                states.open().lines("   not decided in:").forEach(this::say);
            }
        }
        if (request.voice.evidence == Detail.BRIEF && !request.json) {
            Brief.of(outcome.findings().evidence(), "(--explain-all shows the rest)")
                    .forEach(this::say);
        } else if (request.voice.evidence == Detail.ALL) {
            outcome.findings().evidence().forEach(part -> part.lines().forEach(line -> say("   " + line)));
        }
    }

    private synchronized void finish() {
        Verification verification = running;
        Profile profile = request.voice.statistics && verification != null && !finished
                ? verification.profile().afterReading(readingSeconds)
                : null;
        if (profile != null) {
            profile.lines().forEach(this::say);
        }
        if (request.json && !finished) {
            String line = JsonReport.of(
                    JsonReport.head(path, constants), request.settings, survey, warnings, outcomes, profile);
            waiting.add(() -> terminal.print(line));
        }
        finished = true;
    }

    /** Verdicts that were reached before a failure are kept. */
    private synchronized void fail(Failure failure) {
        if (finished) {
            return;
        }
        exit = exit.orWorse(failure.exit());
        waiting.add(() -> terminal.warn((target.title.equals(path) ? "" : target.title + ":\n") + failure.text(path)));
        if (!outcomes.isEmpty()) {
            cutShort("not checked: "
                    + failure.problems().get(0).message().lines().findFirst().orElse(""));
        } else if (request.json) {
            waiting.add(() -> terminal.print(
                    JsonReport.error(path, constants, failure.problems()).line()));
        }
        finished = true;
    }

    synchronized void interrupt() {
        if (!finished && !queries.isEmpty()) {
            String reason = begun ? "interrupted" : "interrupted while building the model";
            begin(null, List.of());
            cutShort(reason);
        } else if (started) {
            fail(Failure.of(Exit.LIMIT, "interrupted before any formula was read"));
        }
    }

    private void cutShort(String reason) {
        List.copyOf(queries.subList(outcomes.size(), queries.size()))
                .forEach(query -> add(Optional.ofNullable(running)
                        .flatMap(verification -> verification.reached(query))
                        .orElse(FormulaResult.bare(query, Verdict.UNKNOWN, reason, 0, false))));
        finish();
    }

    private void say(String line) {
        if (!request.json) {
            waiting.add(() -> terminal.println(line));
        }
    }

    private void warn(String warning, boolean aloud) {
        warnings.add(warning);
        if (aloud) {
            waiting.add(() -> terminal.warn(target.title + ": warning: " + warning));
        }
    }

    /** Prints the output so far, and returns whether that was all. */
    synchronized boolean drain() {
        List<Runnable> output = List.copyOf(waiting);
        waiting.clear();
        output.forEach(Runnable::run);
        return finished;
    }

    synchronized void logVerdicts() {
        for (; logged < outcomes.size(); logged++) {
            terminal.warn(target.title + ": formula " + (logged + 1) + " is "
                    + outcomes.get(logged).word());
        }
    }

    synchronized List<FormulaResult> outcomes() {
        return List.copyOf(outcomes);
    }

    synchronized HtmlReport.Section section() {
        return new HtmlReport.Section(target.title, survey == null ? null : survey.reachable(), warnings, outcomes);
    }

    Map<String, Long> constants() {
        return constants;
    }

    synchronized SweepTable.Row row() {
        return new SweepTable.Row(path, target.size, survey == null ? null : survey.reachable(), outcomes(), seconds);
    }

    synchronized Exit exit(boolean requireTrue, boolean failOnWarning) {
        boolean untrue = requireTrue && outcomes.stream().anyMatch(outcome -> outcome.verdict() != Verdict.TRUE);
        return exit.orWorse(untrue || (failOnWarning && !warnings.isEmpty()) ? Exit.NEGATIVE : Exit.OK);
    }
}
