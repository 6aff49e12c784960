package org.blindfold.internal.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Named;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.tuning.Tuning;

/** The command {@code tuning}. */
final class TuningCommand extends Subcommand {

    TuningCommand(Terminal terminal) {
        super(
                terminal,
                "List the techniques, heuristics and thresholds that check can be given by name.",
                "  blindfold tuning",
                "  blindfold check models/link.ispl --only bounded-synthesis --without sifting --stats");
    }

    @Override
    Exit run() {
        terminal.println("Techniques, for --only and --without:");
        TuningOptions.TECHNIQUES.forEach(technique -> row(technique, ""));
        terminal.println("Heuristics, for --without:");
        List.of(Heuristic.values()).forEach(heuristic -> row(heuristic, ""));
        terminal.println("Thresholds, for --tune; those marked * grow with --effort:");
        for (Threshold threshold : Threshold.values()) {
            String value = BigDecimal.valueOf(Tuning.DEFAULT.value(threshold))
                    .stripTrailingZeros()
                    .toPlainString();
            row(threshold, value + (threshold.isAllowance() ? "* " : " "));
        }
        return Exit.OK;
    }

    private void row(Named named, String value) {
        terminal.println(String.format(Locale.ROOT, "  %-24s %s%s", named.label(), value, named.meaning()));
    }
}
