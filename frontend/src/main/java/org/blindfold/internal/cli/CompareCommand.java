package org.blindfold.internal.cli;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.json.JsonObject;
import org.blindfold.internal.mcmas.Comparison;
import org.blindfold.internal.mcmas.McmasOutput;
import org.blindfold.internal.mcmas.McmasProcess;
import org.blindfold.internal.mcmas.Peer;
import org.blindfold.internal.report.JsonReport;
import org.blindfold.internal.run.Inquiry;
import org.blindfold.internal.run.Resources;
import org.jspecify.annotations.Nullable;

/** The command {@code compare}. */
final class CompareCommand extends ModelCommand {
    private static final Duration MCMAS_TIMEOUT = Duration.ofMinutes(10);

    private final Argument<List<String>> models =
            usage.parameters("MODEL", "A model file; JSON goes through the export.");
    private final Argument<String> executable =
            usage.optional("--mcmas=EXECUTABLE", String.class, "Run this MCMAS, for at most --timeout or ten minutes.");
    private final Argument<String> saved =
            usage.optional("--mcmas-output=FILE", String.class, "Read a saved run of MCMAS on the one model instead.");
    private final Argument<List<String>> formulas =
            usage.repeated("-f --formula=TEXT", "Compare this instead of the file's formulas; repeatable.");
    private final Argument<Boolean> json = usage.flag("--json", "Print one line of JSON for each model.");

    CompareCommand(Terminal terminal) {
        super(
                terminal,
                "Check models under IR, and compare verdicts, state counts and times with MCMAS.",
                "  blindfold compare models/*.ispl --mcmas ./mcmas",
                "  blindfold compare models/rover.ispl --mcmas-output rover.txt");
    }

    @Override
    Exit run() {
        Resources resources = resources();
        Peer peer = peer(resources);
        return forEach(models.get(), json.get(), path -> {
            Inquiry inquiry = inquire(path, formulas.get());
            Comparison comparison;
            try (StatusLine status = new StatusLine(terminal, true)) {
                comparison = Comparison.of(inquiry, formulas.get().isEmpty(), peer, resources, status);
            }
            if (json.get()) {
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
        if (executable.isGiven() && !saved.isGiven()) {
            return new McmasProcess(executable.get(), Objects.requireNonNullElse(resources.timeout(), MCMAS_TIMEOUT));
        }
        if (!saved.isGiven() || executable.isGiven() || models.get().size() > 1) {
            throw new InputError("give either --mcmas EXECUTABLE, or --mcmas-output FILE with one model");
        }
        try {
            return Peer.recorded(SourceText.read(saved.get()).text());
        } catch (InputError e) {
            throw new InputError(saved.get() + ": " + e.getMessage());
        }
    }

    private void table(String path, Comparison comparison) {
        McmasOutput mcmas = comparison.mcmas();
        String states = comparison.states().toString();
        String layout = "%-8s %-" + Math.max("Blindfold".length(), states.length()) + "s  %-12s %s";
        terminal.println(path + ": semantics IR");
        line(layout, "", "Blindfold", "MCMAS");
        int number = 0;
        for (Comparison.Row row : comparison.rows()) {
            String theirs = row.theirs() == null ? "-" : row.theirs().toString().toUpperCase(Locale.ROOT);
            String remark = (row.differs() ? "  -- differs" : "") + (row.note().isEmpty() ? "" : "  -- " + row.note());
            String formula = row.ours().query().text() + remark;
            terminal.println(String.format(
                    Locale.ROOT, layout, ++number + ".", row.ours().verdict(), theirs, formula));
        }
        line(layout, "states", states, Objects.toString(mcmas.states(), "-"));
        line(layout, "seconds", seconds(comparison.seconds()), seconds(mcmas.seconds()));
        comparison.notes().forEach(note -> terminal.println("note: " + note));
    }

    private void line(String layout, String title, String ours, String theirs) {
        terminal.println(
                String.format(Locale.ROOT, layout, title, ours, theirs, "").stripTrailing());
    }

    private static String seconds(@Nullable Double seconds) {
        return seconds == null ? "-" : String.format(Locale.ROOT, "%.3f", seconds);
    }

    private void json(JsonObject head, Comparison comparison) {
        terminal.print(head.with("semantics", "IR")
                .with("differs", comparison.differs())
                .with("reachable_states", comparison.states().toString())
                .with("seconds", comparison.seconds())
                .with(
                        "mcmas_reachable_states",
                        Objects.toString(comparison.mcmas().states(), null))
                .with("mcmas_seconds", comparison.mcmas().seconds())
                .with("mcmas_failure", comparison.failure())
                .with("notes", comparison.notes())
                .with(
                        "results",
                        comparison.rows(),
                        row -> new JsonObject()
                                .with("formula", row.ours().query().text())
                                .with("verdict", row.ours().word())
                                .with("mcmas_verdict", Objects.toString(row.theirs(), "none"))
                                .with("differs", row.differs())
                                .with("note", row.note()))
                .line());
    }
}
