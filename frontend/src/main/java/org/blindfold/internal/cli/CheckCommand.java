package org.blindfold.internal.cli;

import java.util.ArrayList;
import java.util.Arrays;
import org.blindfold.internal.strategy.Certificate;
import java.util.Collections;
import java.util.HashSet;
import org.blindfold.internal.report.HtmlReport;
import org.blindfold.internal.input.InputError;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import org.blindfold.internal.run.OutputFile;
import java.nio.file.Path;
import java.util.Set;
import org.blindfold.internal.check.Settings;
import org.blindfold.internal.json.StrategyFile;
import org.blindfold.internal.run.Verification;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code check}. */
@Command(
        name = "check",
        description = "Verify the formulas of JSON or ISPL models.",
        footer = {
            "  blindfold check models/rover.json --explain",
            "  blindfold check models/rover.json -f '<<rover,mechanic>> F pl' --strategy s.json",
            "  blindfold check --semantics IR --json --jobs 2 models/*.ispl"
        })
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "A model file, or - for standard input.")
    private List<String> models = new ArrayList<>();

    @Option(names = {"-f", "--formula"}, paramLabel = "TEXT", description = "Check this instead of the file's formulas; repeatable.")
    private List<String> formulas = new ArrayList<>();

    @Option(names = "--semantics", paramLabel = "iR|IR|ir", description = "iR: own observations, perfect recall (default). IR: perfect information. ir: no memory.")
    private String semantics = "iR";

    @Option(names = "--method", paramLabel = "auto|submodels", description = "Under iR: every method (default), or the paper's alone.")
    private String method = "auto";

    @Option(names = "--subjective", description = "A strategy must also win from the states that a member confuses with the first.")
    private boolean subjective;

    @Option(names = "--effort", paramLabel = "FACTOR", description = "Multiply the work that searches may do under iR (default: 1).")
    private double effort = 1;

    @Option(names = "--json", description = "Print one line of JSON for each model.")
    private boolean json;

    @Option(names = "--require-true", description = "Exit with status 1 unless every formula is true.")
    private boolean requireTrue;

    @Option(names = "--strict", description = "Refuse JSON models that rely on the format's loose rules.")
    private boolean strict;

    @Option(names = "--states", description = "List where each formula holds.")
    private boolean states;

    @Option(names = "--explain", description = "Show the strategy, counterexample or other evidence.")
    private boolean explain;

    @Option(names = "--strategy", paramLabel = "FILE", description = "Write the winning strategies, for certify and simulate.")
    private @Nullable Path strategy;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a page with the verdicts, the model and the evidence.")
    private @Nullable Path report;

    @Mixin
    private ResourceOptions resources = new ResourceOptions();

    @Mixin
    private SplitOptions split = new SplitOptions();

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() {
        Settings settings = settings();
        if (strategy != null && models.size() > 1) {
            throw new InputError("--strategy takes one model at a time");
        }
        List<Path> outputs = new ArrayList<>(Arrays.asList(strategy, report));
        outputs.removeAll(Collections.singleton(null));
        protect(models, outputs);
        CheckRun.Request request = new CheckRun.Request(formulas, settings, resources.resources(), extras(), json, strict, explain);
        List<CheckRun> runs = new CheckBatch(terminal, split.shard().of(models), request).run(split.jobs());
        Exit exit = Exit.OK;
        for (CheckRun run : runs) {
            exit = exit.orWorse(run.exit(requireTrue));
        }
        List<CheckRun> checked = runs.stream().filter(run -> !run.outcomes().isEmpty()).toList();
        if (strategy != null && !checked.isEmpty()) {
            Optional<Certificate> certificate = Verification.certificate(checked.get(0).outcomes(), settings);
            if (certificate.isPresent()) {
                OutputFile.write(strategy, StrategyFile.write(certificate.get()));
            } else {
                warn(models.get(0), "no true formula has a strategy to write, so " + strategy + " is not written");
            }
        }
        if (report != null && !checked.isEmpty()) {
            OutputFile.write(report, HtmlReport.of(checked.stream().map(CheckRun::section).toList(), settings));
        }
        return exit;
    }

    private Settings settings() {
        Settings.Semantics meaning = Settings.Semantics.of(semantics)
                .orElseThrow(() -> new InputError("--semantics must be iR, IR or ir (the case matters), not '" + semantics + "'"));
        try {
            return new Settings(meaning, oneOf("--method", method, List.of(Settings.Method.AUTO, Settings.Method.SUBMODELS)), subjective, effort, false);
        } catch (IllegalArgumentException e) {
            throw new InputError(String.valueOf(e.getMessage()));
        }
    }

    private Set<Verification.Extra> extras() {
        Set<Verification.Extra> extras = new HashSet<>();
        if (states) {
            extras.add(Verification.Extra.STATES);
        }
        if (explain || report != null) {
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
