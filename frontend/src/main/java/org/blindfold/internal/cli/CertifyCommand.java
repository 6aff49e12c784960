package org.blindfold.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.blindfold.internal.evidence.Diagnostics;
import org.blindfold.internal.evidence.PlayWords;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.json.JsonObject;
import org.blindfold.internal.report.JsonReport;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.run.SavedStrategy;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.Certifier;
import org.blindfold.internal.strategy.Refusal;
import org.blindfold.internal.tuning.Tuning;

/** The command {@code certify}. */
final class CertifyCommand extends ModelCommand {

    private final Argument<String> model = usage.parameter("MODEL", "A model file, or - for standard input.");
    private final Argument<String> strategy =
            usage.parameter("STRATEGY", "A file written by check --strategy, or by hand.");
    private final Argument<Boolean> json = usage.flag("--json", "Print one line of JSON.");
    private final Argument<Boolean> failOnWarning =
            usage.flag("--fail-on-warning", "Exit with status 1 if there is a warning.");
    private final List<String> warnings = new ArrayList<>();

    CertifyCommand(Terminal terminal) {
        super(
                terminal,
                "Re-check a strategy file on a model, without the game solvers.",
                "  blindfold check models/rover.json --strategy s.json",
                "  blindfold certify models/rover.json s.json");
    }

    @Override
    Resources resources() {
        return super.resources().tuned(Tuning.PLAIN);
    }

    @Override
    Exit run() {
        return forEachModel(
                List.of(model.get()),
                json.get(),
                path -> withStrategy(strategy.get(), load(path), List.of(), json.get(), this::certify));
    }

    private Exit certify(SavedStrategy saved) {
        Certificate certificate = saved.certificate();
        List<String> claims =
                certificate.claims().stream().map(FormulaPrinter::print).toList();
        JsonObject report = JsonReport.head(model.get(), saved.constants())
                .with("strategy", strategy.get())
                .with("semantics", certificate.semantics().code())
                .with("formulas", claims);
        List<String> lines = new ArrayList<>();
        Exit exit = Exit.OK;
        try {
            Set<String> trusted = withChecker(saved.model(), checker -> {
                Diagnostics.warnings(checker.game()).forEach(warning -> warn(model.get(), warning));
                Certifier certifier = new Certifier(checker, certificate);
                certifier.certify();
                certifier.warnings().forEach(warning -> warn(strategy.get(), warning));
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
            report.with("certified", true).with("taken_from_checker", trusted);
        } catch (Refusal refusal) {
            exit = Exit.NEGATIVE;
            lines.add("refused: " + refusal.getMessage());
            report.with("certified", false).with("reason", refusal.getMessage());
            refusal.play().ifPresent(play -> {
                PlayWords.inMessage(saved.model(), play).forEach(line -> lines.add("  " + line));
                report.with("play", JsonReport.trace(new JsonObject(), play));
            });
        }

        if (json.get()) {
            terminal.print(report.with("warnings", warnings).line());
        } else {
            lines.forEach(terminal::println);
        }
        return failOnWarning.get() && !warnings.isEmpty() ? Exit.NEGATIVE : exit;
    }

    @Override
    void warn(String file, String warning) {
        warnings.add(warning);
        super.warn(file, warning);
    }
}
