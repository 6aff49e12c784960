package org.blindfold.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blindfold.internal.evidence.Diagnostics;
import org.blindfold.internal.evidence.PlayWords;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.json.JsonOutput;
import org.blindfold.internal.report.JsonReport;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.run.SavedStrategy;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.Certifier;
import org.blindfold.internal.strategy.Refusal;
import org.blindfold.internal.tuning.Tuning;

/** The command {@code certify}. */
final class CertifyCommand extends Subcommand {
    private String model = "";
    private String strategy = "";
    private boolean json;
    private boolean failOnWarning;
    private final List<String> warnings = new ArrayList<>();
    private final ConstantOptions constants;
    private final ResourceOptions options;

    CertifyCommand(Terminal terminal) {
        super(
                terminal,
                new Usage(
                        "Re-check a strategy file on a model, without the game solvers.",
                        "  blindfold check models/rover.json --strategy s.json",
                        "  blindfold certify models/rover.json s.json"));
        usage.parameter("MODEL", "A model file, or - for standard input.", value -> model = value);
        usage.parameter("STRATEGY", "A file written by check --strategy, or by hand.", value -> strategy = value);
        usage.flag("--json", "Print one line of JSON.", value -> json = value);
        usage.flag("--fail-on-warning", "Exit with status 1 if there is a warning.", value -> failOnWarning = value);
        constants = new ConstantOptions(usage);
        options = new ResourceOptions(usage);
    }

    @Override
    Exit run() {
        Resources resources = options.resources().tuned(Tuning.PLAIN);
        return forEach(List.of(model), json, path -> {
            LoadedModel loaded = constants.read(path, resources);
            loaded.warnings().forEach(warning -> note(path, warning));
            return forEach(
                    List.of(strategy),
                    json,
                    file -> certify(
                            constants.read(file, loaded, List.of(), resources, warning -> note(file, warning)),
                            resources));
        });
    }

    private Exit certify(SavedStrategy saved, Resources resources) {
        Certificate certificate = saved.certificate();
        List<String> claims =
                certificate.claims().stream().map(FormulaPrinter::print).toList();
        Map<String, Object> report = JsonReport.head(model, saved.constants());
        report.putAll(JsonOutput.object(
                "strategy", strategy, "semantics", certificate.semantics().code(), "formulas", claims));
        List<String> lines = new ArrayList<>();
        Exit exit = Exit.OK;
        try {
            Set<String> trusted = withChecker(saved.model(), resources, checker -> {
                Diagnostics.warnings(checker.game()).forEach(warning -> note(model, warning));
                Certifier certifier = new Certifier(checker, certificate);
                certifier.certify();
                certifier.warnings().forEach(warning -> note(strategy, warning));
                return certifier.trusted();
            });
            String reading = certificate.semantics().code()
                    + (certificate.subjective() ? ", subjective" : "")
                    + (saved.constants().isEmpty()
                            ? ""
                            : " with" + Definitions.of(saved.constants()).options());
            claims.forEach(claim -> lines.add("certified under " + reading + ": " + claim));
            trusted.forEach(formula -> lines.add(
                    "note: where " + formula + " is false was taken from the checker; no strategy can show that"));
            report.putAll(JsonOutput.object("certified", true, "taken_from_checker", trusted));
        } catch (Refusal refusal) {
            exit = Exit.NEGATIVE;
            lines.add("refused: " + refusal.getMessage());
            report.putAll(JsonOutput.object("certified", false, "reason", String.valueOf(refusal.getMessage())));
            refusal.play().ifPresent(play -> {
                PlayWords.inMessage(saved.model(), play).forEach(line -> lines.add("  " + line));
                report.put("play", JsonReport.trace(play));
            });
        }
        report.put("warnings", warnings);
        if (json) {
            terminal.print(JsonOutput.line(report) + "\n");
        } else {
            lines.forEach(terminal::println);
        }
        return failOnWarning && !warnings.isEmpty() ? Exit.NEGATIVE : exit;
    }

    private void note(String file, String warning) {
        warnings.add(warning);
        warn(file, warning);
    }
}
