package org.blindfold.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.json.StrategyFile;
import org.blindfold.internal.report.HtmlReport;
import org.blindfold.internal.run.OutputFile;
import org.blindfold.internal.run.Overwriting;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.run.Verification;
import org.blindfold.internal.strategy.Certificate;

/** The command {@code check}. */
final class CheckCommand extends Subcommand {

    private final Argument<List<String>> models = usage.parameters("MODEL", "A model file, or - for standard input.");
    private final Argument<List<String>> formulas =
            usage.repeated("-f --formula=TEXT", "Check this instead of the file's formulas; repeatable.");
    private final Argument<List<String>> constants = usage.repeated(
            "-D --define=NAME=VALUE",
            "Give a constant another value; repeatable. With n=2..10, n=2,4,8 or n=10..100:10, check each size and print a table.");
    private final Argument<String> semantics = usage.value(
            "--semantics=iR|IR|ir",
            "iR",
            "iR: own observations, perfect recall (default). IR: perfect information. ir: no memory.");
    private final Argument<String> method =
            usage.value("--method=auto|submodels", "auto", "Under iR: every method (default), or the paper's alone.");
    private final Argument<Boolean> subjective = usage.flag(
            "--subjective", "A strategy must also win from the states that a member confuses with the first.");
    private final Argument<Boolean> json = usage.flag("--json", "Print one line of JSON for each model.");
    private final Argument<Boolean> requireTrue =
            usage.flag("--require-true", "Exit with status 1 unless every formula is true.");
    private final Argument<Boolean> failOnWarning =
            usage.flag("--fail-on-warning", "Exit with status 1 if there is a warning.");
    private final Argument<Boolean> strict =
            usage.flag("--strict", "Refuse JSON models that rely on the format's loose rules.");
    private final Argument<Boolean> states = usage.flag("--states", "List where each formula holds.");
    private final Argument<Boolean> explain =
            usage.flag("--explain", "Show the strategy, counterexample or other evidence in brief.");
    private final Argument<Boolean> explainAll =
            usage.flag("--explain-all", "Show it with every rule, play and variable.");
    private final Argument<Boolean> quiet =
            usage.flag("-q --quiet", "Print the verdicts without reasons, warnings or progress.");
    private final Argument<Path> strategy =
            usage.optional("--strategy=FILE", Path.class, "Write the winning strategies, for certify and simulate.");
    private final Argument<Path> report = usage.optional(
            "--report=FILE.html", Path.class, "Write a page with the verdicts, the model and the evidence.");
    private final Argument<Boolean> statistics =
            usage.flag("--stats", "Show the time, work and nodes of each phase, formula and technique.");
    private final TuningOptions tuning = new TuningOptions(usage);
    private final ResourceOptions resources = new ResourceOptions(usage);
    private final SplitOptions split = new SplitOptions(usage);

    CheckCommand(Terminal terminal) {
        super(
                terminal,
                "Verify the formulas of JSON or ISPL models.",
                "  blindfold check models/rover.json --explain",
                "  blindfold check models/rover.json -f '<<rover,mechanic>> F pl' --strategy s.json",
                "  blindfold check models/cryptographers.ispl -D n=3..10",
                "  blindfold check --semantics IR --json --jobs 2 models/*.ispl");
    }

    @Override
    Exit run() {
        Settings settings = settings();
        Overwriting.protectModels(models.get(), outputs());
        List<Definitions> sizes = new Definitions(constants.get()).sweep();
        boolean sweep = !sizes.get(0).given().equals(constants.get());
        List<CheckRun.Target> targets = new ArrayList<>();
        for (String model : models.get()) {
            // Standard input can be read only once.
            SourceText piped = sweep && model.equals("-") ? SourceText.read(model) : null;
            Supplier<SourceText> text = () -> piped == null ? SourceText.read(model) : piped;
            sizes.forEach(size ->
                    targets.add(new CheckRun.Target(model, text, size, sweep ? model + size.options() : model)));
        }
        if (strategy.isGiven() && targets.size() > 1) {
            throw new InputError("--strategy takes one model, of one size, at a time");
        }
        List<CheckRun.Target> mine = split.shard().of(targets);
        Resources shared = resources.resources().tuned(tuning.tuning()).sharedBy(Math.min(split.jobs(), mine.size()));
        CheckRun.Request request =
                new CheckRun.Request(formulas.get(), settings, shared, extras(), json.get(), strict.get(), voice());
        return new CheckBatch(terminal, mine, request, runs -> conclude(runs, settings, sweep)).run(split.jobs());
    }

    /** Writes what sums up the runs, whether they ended or were interrupted. */
    private Exit conclude(List<CheckRun> runs, Settings settings, boolean sweep) {
        if (sweep && !json.get() && !runs.isEmpty()) {
            terminal.println("");
            SweepTable.lines(runs.stream().map(CheckRun::row).toList()).forEach(terminal::println);
        }
        Exit exit = Exit.OK;
        for (CheckRun run : runs) {
            exit = exit.orWorse(run.exit(requireTrue.get(), failOnWarning.get()));
        }
        List<CheckRun> checked =
                runs.stream().filter(run -> !run.outcomes().isEmpty()).toList();
        if (strategy.isGiven() && !checked.isEmpty()) {
            CheckRun only = checked.get(0);
            Optional<Certificate> certificate = Verification.certificate(only.outcomes(), settings);
            if (certificate.isPresent()) {
                OutputFile.write(strategy.get(), StrategyFile.write(certificate.get(), only.constants()));
            } else {
                warn(
                        models.get().get(0),
                        "no true formula has a strategy to write, so " + strategy.get() + " is not written");
                exit = exit.orWorse(failOnWarning.get() ? Exit.NEGATIVE : Exit.OK);
            }
        }
        if (report.isGiven() && !checked.isEmpty()) {
            List<HtmlReport.Section> sections =
                    checked.stream().map(CheckRun::section).toList();
            OutputFile.write(report.get(), HtmlReport.of(sections, settings));
        }
        if (checked.isEmpty()) {
            outputs().forEach(file -> terminal.warn("blindfold: nothing was checked, so " + file + " is not written"));
        }
        return exit;
    }

    /** Warnings that decide the exit status are never kept quiet. */
    private CheckRun.Voice voice() {
        CheckRun.Detail brief = explain.get() ? CheckRun.Detail.BRIEF : CheckRun.Detail.NONE;
        CheckRun.Detail detail = explainAll.get() ? CheckRun.Detail.ALL : brief;
        return new CheckRun.Voice(detail, statistics.get(), quiet.get(), !quiet.get() || failOnWarning.get());
    }

    private List<Path> outputs() {
        return Stream.of(strategy.orNull(), report.orNull())
                .filter(Objects::nonNull)
                .toList();
    }

    private Settings settings() {
        Settings.Semantics meaning = Settings.Semantics.of(semantics.get())
                .orElseThrow(() -> new InputError(
                        "--semantics must be iR, IR or ir (the case matters), not '" + semantics.get() + "'"));
        Settings.Method approach =
                oneOf("--method", method.get(), List.of(Settings.Method.AUTO, Settings.Method.SUBMODELS));
        try {
            return new Settings(meaning, approach, subjective.get(), false);
        } catch (IllegalArgumentException e) {
            throw new InputError(String.valueOf(e.getMessage()));
        }
    }

    private Set<Verification.Extra> extras() {
        Set<Verification.Extra> extras = new HashSet<>();
        if (states.get()) {
            extras.add(Verification.Extra.STATES);
        }
        if (explain.get() || explainAll.get() || report.isGiven()) {
            extras.add(Verification.Extra.EXPLANATION);
        }
        if (strategy.isGiven()) {
            extras.add(Verification.Extra.STRATEGIES);
        }
        if (report.isGiven()) {
            extras.add(Verification.Extra.PICTURE);
        }
        return extras;
    }
}
