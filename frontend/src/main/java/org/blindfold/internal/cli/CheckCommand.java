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
import org.jspecify.annotations.Nullable;

/** The command {@code check}. */
final class CheckCommand extends Subcommand {
    private List<String> models = List.of();
    private List<String> formulas = List.of();
    private String semantics = "iR";
    private String method = "auto";
    private boolean subjective;
    private boolean statistics;
    private boolean json;
    private boolean requireTrue;
    private boolean failOnWarning;
    private boolean strict;
    private boolean states;
    private boolean explain;
    private boolean explainAll;
    private boolean quiet;
    private @Nullable Path strategy;
    private @Nullable Path report;
    private final ConstantOptions constants;
    private final ResourceOptions resources;
    private final SplitOptions split;
    private final TuningOptions tuning;

    CheckCommand(Terminal terminal) {
        super(
                terminal,
                new Usage(
                        "Verify the formulas of JSON or ISPL models.",
                        "  blindfold check models/rover.json --explain",
                        "  blindfold check models/rover.json -f '<<rover,mechanic>> F pl' --strategy s.json",
                        "  blindfold check models/cryptographers.ispl -D n=3..10",
                        "  blindfold check --semantics IR --json --jobs 2 models/*.ispl"));
        usage.parameters("MODEL", "A model file, or - for standard input.", value -> models = value);
        usage.repeated(
                "-f --formula=TEXT",
                "Check this instead of the file's formulas; repeatable.",
                value -> formulas = value);
        constants = new ConstantOptions(
                usage,
                "Give a constant another value; repeatable. With n=2..10, n=2,4,8 or n=10..100:10, check each size and print a table.");
        usage.value(
                "--semantics=iR|IR|ir",
                String.class,
                "iR: own observations, perfect recall (default). IR: perfect information. ir: no memory.",
                value -> semantics = value);
        usage.value(
                "--method=auto|submodels",
                String.class,
                "Under iR: every method (default), or the paper's alone.",
                value -> method = value);
        usage.flag(
                "--subjective",
                "A strategy must also win from the states that a member confuses with the first.",
                value -> subjective = value);

        usage.flag("--json", "Print one line of JSON for each model.", value -> json = value);
        usage.flag("--require-true", "Exit with status 1 unless every formula is true.", value -> requireTrue = value);
        usage.flag("--fail-on-warning", "Exit with status 1 if there is a warning.", value -> failOnWarning = value);
        usage.flag("--strict", "Refuse JSON models that rely on the format's loose rules.", value -> strict = value);
        usage.flag("--states", "List where each formula holds.", value -> states = value);
        usage.flag(
                "--explain", "Show the strategy, counterexample or other evidence in brief.", value -> explain = value);
        usage.flag("--explain-all", "Show it with every rule, play and variable.", value -> explainAll = value);
        usage.flag("-q --quiet", "Print the verdicts without reasons, warnings or progress.", value -> quiet = value);
        usage.value(
                "--strategy=FILE",
                Path.class,
                "Write the winning strategies, for certify and simulate.",
                value -> strategy = value);
        usage.value(
                "--report=FILE.html",
                Path.class,
                "Write a page with the verdicts, the model and the evidence.",
                value -> report = value);
        usage.flag(
                "--stats",
                "Show the time, work and nodes of each phase, formula and technique.",
                value -> statistics = value);
        tuning = new TuningOptions(usage);
        resources = new ResourceOptions(usage);
        split = new SplitOptions(usage);
    }

    @Override
    Exit run() {
        Settings settings = settings();
        Overwriting.protectModels(models, outputs());
        List<Definitions> sizes = constants.definitions().sweep();
        boolean sweep = !sizes.get(0).given().equals(constants.definitions().given());
        List<CheckRun.Target> targets = new ArrayList<>();
        for (String model : models) {
            Supplier<SourceText> text =
                    sweep && model.equals("-") ? once(SourceText.read(model)) : () -> SourceText.read(model);
            sizes.forEach(size ->
                    targets.add(new CheckRun.Target(model, text, size, sweep ? model + size.options() : model)));
        }
        if (strategy != null && targets.size() > 1) {
            throw new InputError("--strategy takes one model, of one size, at a time");
        }
        List<CheckRun.Target> mine = split.shard().of(targets);
        Resources shared = resources.resources().tuned(tuning.tuning()).sharedBy(Math.min(split.jobs(), mine.size()));
        CheckRun.Request request = new CheckRun.Request(formulas, settings, shared, extras(), json, strict, voice());
        return new CheckBatch(terminal, mine, request, runs -> conclude(runs, settings, sweep)).run(split.jobs());
    }

    /** Writes what sums up the runs, whether they ended or were interrupted. */
    private Exit conclude(List<CheckRun> runs, Settings settings, boolean sweep) {
        if (sweep && !json && !runs.isEmpty()) {
            terminal.println("");
            SweepTable.lines(runs.stream().map(CheckRun::row).toList()).forEach(terminal::println);
        }
        Exit exit = Exit.OK;
        for (CheckRun run : runs) {
            exit = exit.orWorse(run.exit(requireTrue, failOnWarning));
        }
        List<CheckRun> checked =
                runs.stream().filter(run -> !run.outcomes().isEmpty()).toList();
        if (strategy != null && !checked.isEmpty()) {
            Optional<Certificate> certificate =
                    Verification.certificate(checked.get(0).outcomes(), settings);
            if (certificate.isPresent()) {
                OutputFile.write(
                        strategy,
                        StrategyFile.write(certificate.get(), checked.get(0).constants()));
            } else {
                warn(models.get(0), "no true formula has a strategy to write, so " + strategy + " is not written");
                exit = exit.orWorse(failOnWarning ? Exit.NEGATIVE : Exit.OK);
            }
        }
        if (report != null && !checked.isEmpty()) {
            OutputFile.write(
                    report,
                    HtmlReport.of(checked.stream().map(CheckRun::section).toList(), settings));
        }
        if (checked.isEmpty()) {
            outputs().forEach(file -> terminal.warn("blindfold: nothing was checked, so " + file + " is not written"));
        }
        return exit;
    }

    /** Warnings that decide the exit status are never kept quiet. */
    private CheckRun.Voice voice() {
        CheckRun.Detail detail = explain ? CheckRun.Detail.BRIEF : CheckRun.Detail.NONE;
        return new CheckRun.Voice(
                explainAll ? CheckRun.Detail.ALL : detail, statistics, quiet, !quiet || failOnWarning);
    }

    private List<Path> outputs() {
        return Stream.of(strategy, report).filter(Objects::nonNull).toList();
    }

    /** Standard input can be read only once. */
    private static Supplier<SourceText> once(SourceText text) {
        return () -> text;
    }

    private Settings settings() {
        Settings.Semantics meaning = Settings.Semantics.of(semantics)
                .orElseThrow(() ->
                        new InputError("--semantics must be iR, IR or ir (the case matters), not '" + semantics + "'"));
        try {
            return new Settings(
                    meaning,
                    oneOf("--method", method, List.of(Settings.Method.AUTO, Settings.Method.SUBMODELS)),
                    subjective,
                    false);
        } catch (IllegalArgumentException e) {
            throw new InputError(String.valueOf(e.getMessage()));
        }
    }

    private Set<Verification.Extra> extras() {
        Set<Verification.Extra> extras = new HashSet<>();
        if (states) {
            extras.add(Verification.Extra.STATES);
        }
        if (explain || explainAll || report != null) {
            extras.add(Verification.Extra.EXPLANATION);
        }
        if (strategy != null) {
            extras.add(Verification.Extra.STRATEGIES);
        }
        if (report != null) {
            extras.add(Verification.Extra.PICTURE);
        }
        return extras;
    }
}
