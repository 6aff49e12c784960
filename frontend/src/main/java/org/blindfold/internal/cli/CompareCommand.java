package org.blindfold.internal.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.json.JsonOutput;
import org.blindfold.internal.mcmas.Comparison;
import org.blindfold.internal.mcmas.McmasOutput;
import org.blindfold.internal.mcmas.McmasProcess;
import org.blindfold.internal.mcmas.Peer;
import org.blindfold.internal.report.JsonReport;
import org.blindfold.internal.run.Inquiry;
import org.blindfold.internal.run.Resources;
import org.jspecify.annotations.Nullable;

/** The command {@code compare}. */
final class CompareCommand extends Subcommand {
    private static final Duration MCMAS_TIMEOUT = Duration.ofMinutes(10);

    private List<String> models = List.of();
    private @Nullable String executable;
    private @Nullable String saved;
    private List<String> formulas = List.of();
    private boolean json;
    private final ConstantOptions constants;
    private final ResourceOptions options;

    CompareCommand(Terminal terminal) {
        super(
                terminal,
                new Usage(
                        "Check models under IR, and compare verdicts, state counts and times with MCMAS.",
                        "  blindfold compare models/*.ispl --mcmas ./mcmas",
                        "  blindfold compare models/rover.ispl --mcmas-output rover.txt"));
        usage.parameters("MODEL", "A model file; JSON goes through the export.", value -> models = value);
        usage.value(
                "--mcmas=EXECUTABLE",
                String.class,
                "Run this MCMAS, for at most --timeout or ten minutes.",
                value -> executable = value);
        usage.value(
                "--mcmas-output=FILE",
                String.class,
                "Read a saved run of MCMAS on the one model instead.",
                value -> saved = value);
        usage.repeated(
                "-f --formula=TEXT",
                "Compare this instead of the file's formulas; repeatable.",
                value -> formulas = value);
        usage.flag("--json", "Print one line of JSON for each model.", value -> json = value);
        constants = new ConstantOptions(usage);
        options = new ResourceOptions(usage);
    }

    @Override
    Exit run() {
        Resources resources = options.resources();
        Peer peer = peer(resources);
        return forEach(models, json, path -> {
            Inquiry inquiry = constants.read(path, formulas, resources);
            Comparison comparison;
            try (StatusLine status = new StatusLine(terminal)) {
                comparison = Comparison.of(inquiry, formulas.isEmpty(), peer, resources, status);
            }
            if (json) {
                json(JsonReport.head(path, inquiry.loaded().constants()), comparison);
            } else {
                table(path, comparison);
            }
            if (comparison.failure() != null) {
                terminal.warn(path + ": " + comparison.failure());
                return Exit.BAD_INPUT;
            }
            boolean limited =
                    comparison.rows().stream().anyMatch(row -> row.ours().limited());
            return (comparison.differs() ? Exit.NEGATIVE : Exit.OK).orWorse(limited ? Exit.LIMIT : Exit.OK);
        });
    }

    private Peer peer(Resources resources) {
        if (executable != null && saved == null) {
            return new McmasProcess(executable, Objects.requireNonNullElse(resources.timeout(), MCMAS_TIMEOUT));
        }
        if (saved == null || executable != null || models.size() > 1) {
            throw new InputError("give either --mcmas EXECUTABLE, or --mcmas-output FILE with one model");
        }
        try {
            return Peer.recorded(SourceText.read(saved).text());
        } catch (InputError e) {
            throw new InputError(saved + ": " + e.getMessage());
        }
    }

    private void table(String path, Comparison comparison) {
        McmasOutput mcmas = comparison.mcmas();
        String states = comparison.states().toString();
        String layout = "%-8s %-" + Math.max("Blindfold".length(), states.length()) + "s  %-12s %s";
        terminal.println(path + ": semantics IR");
        terminal.println(
                String.format(Locale.ROOT, layout, "", "Blindfold", "MCMAS", "").stripTrailing());
        int number = 0;
        for (Comparison.Row row : comparison.rows()) {
            String theirs = row.theirs() == null ? "-" : row.theirs().toString().toUpperCase(Locale.ROOT);
            String remark = (row.differs() ? "  -- differs" : "") + (row.note().isEmpty() ? "" : "  -- " + row.note());
            terminal.println(String.format(
                    Locale.ROOT,
                    layout,
                    ++number + ".",
                    row.ours().verdict(),
                    theirs,
                    row.ours().query().text() + remark));
        }
        terminal.println(String.format(Locale.ROOT, layout, "states", states, Objects.toString(mcmas.states(), "-"), "")
                .stripTrailing());
        terminal.println(String.format(
                        Locale.ROOT, layout, "seconds", seconds(comparison.seconds()), seconds(mcmas.seconds()), "")
                .stripTrailing());
        comparison.notes().forEach(note -> terminal.println("note: " + note));
    }

    private static String seconds(@Nullable Double seconds) {
        return seconds == null ? "-" : String.format(Locale.ROOT, "%.3f", seconds);
    }

    private void json(Map<String, Object> report, Comparison comparison) {
        List<Object> rows = new ArrayList<>();
        for (Comparison.Row row : comparison.rows()) {
            rows.add(JsonOutput.object(
                    "formula", row.ours().query().text(),
                    "verdict", row.ours().word(),
                    "mcmas_verdict", Objects.toString(row.theirs(), "none"),
                    "differs", row.differs(),
                    "note", row.note()));
        }
        report.putAll(JsonOutput.object(
                "semantics",
                "IR",
                "differs",
                comparison.differs(),
                "reachable_states",
                comparison.states().toString(),
                "seconds",
                comparison.seconds()));
        Optional.ofNullable(comparison.mcmas().states())
                .ifPresent(states -> report.put("mcmas_reachable_states", states.toString()));
        Optional.ofNullable(comparison.mcmas().seconds()).ifPresent(seconds -> report.put("mcmas_seconds", seconds));
        Optional.ofNullable(comparison.failure()).ifPresent(failure -> report.put("mcmas_failure", failure));
        report.putAll(JsonOutput.object("notes", comparison.notes(), "results", rows));
        terminal.print(JsonOutput.line(report) + "\n");
    }
}
