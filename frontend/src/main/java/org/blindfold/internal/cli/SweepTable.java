package org.blindfold.internal.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.run.FormulaResult;
import org.jspecify.annotations.Nullable;

/** The table that ends {@code check -D n=2..10}: the states, verdicts and time of each size. */
final class SweepTable {
    private SweepTable() {}

    /** One size; {@code states} is null if the model was not built. */
    record Row(
            String path, Definitions size, @Nullable BigInteger states, List<FormulaResult> outcomes, double seconds) {}

    static List<String> lines(List<Row> rows) {
        boolean severalModels = rows.stream().map(Row::path).distinct().count() > 1;
        List<List<String>> table = new ArrayList<>();
        List<String> head = new ArrayList<>(severalModels ? List.of("model") : List.of());
        for (String definition : rows.get(0).size.given()) {
            head.add(definition
                    .substring(0, Math.max(0, definition.indexOf('=')))
                    .strip());
        }
        head.addAll(List.of("states", "verdicts", "seconds"));
        table.add(head);
        for (Row row : rows) {
            List<String> cells = new ArrayList<>(severalModels ? List.of(row.path) : List.of());
            for (String definition : row.size.given()) {
                cells.add(definition.substring(definition.indexOf('=') + 1).strip());
            }
            cells.add(Objects.toString(row.states, "-"));
            String verdicts = row.outcomes.stream().map(SweepTable::letter).collect(Collectors.joining(" "));
            cells.add(verdicts.isEmpty() ? "-" : verdicts);
            cells.add(String.format(Locale.ROOT, "%.2f", row.seconds));
            table.add(cells);
        }
        int[] widths = new int[head.size()];
        table.forEach(cells -> Arrays.setAll(
                widths, column -> Math.max(widths[column], cells.get(column).length())));
        StringJoiner layout = new StringJoiner("  ");
        for (int column = 0; column < widths.length; column++) {
            boolean isText = column == widths.length - 2 || (severalModels && column == 0);
            layout.add((isText ? "%-" : "%") + Math.max(1, widths[column]) + "s");
        }
        return table.stream()
                .map(cells -> layout.toString().formatted(cells.toArray()))
                .toList();
    }

    private static String letter(FormulaResult outcome) {
        return switch (outcome.verdict()) {
            case TRUE -> "T";
            case FALSE -> "F";
            case UNKNOWN -> "?";
        };
    }
}
