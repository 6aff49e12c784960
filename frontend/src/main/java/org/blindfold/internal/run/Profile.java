package org.blindfold.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.blindfold.internal.tuning.Named;
import org.blindfold.internal.work.Account;
import org.blindfold.internal.work.Phase;

/**
 * Where the time and the work of one model's check went.
 *
 * @param phases what came before the first formula
 * @param formulas one account for each formula that was begun
 */
public record Profile(List<Account> phases, List<Account> formulas) {

    /** A formula as an activity; the first has the number 1. */
    record Numbered(int number) implements Named {
        @Override
        public String name() {
            return "formula " + number;
        }

        @Override
        public String meaning() {
            return name();
        }
    }

    /** This profile, after so many seconds of reading. */
    public Profile afterReading(double seconds) {
        Account reading = new Account(Phase.READING, seconds, 0, 0, 0, Map.of(), List.of());
        return new Profile(Stream.concat(Stream.of(reading), phases.stream()).toList(), formulas);
    }

    /** A table in which the parts of each account are indented below it. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(row("statistics", "seconds", "work", "images", "peak nodes", "adaptations"));
        Stream.concat(phases.stream(), formulas.stream()).forEach(account -> add(account, "", lines));
        return lines;
    }

    private static String row(Object... cells) {
        return String.format(Locale.ROOT, "%-36s %9s %14s %9s %11s  %s", cells).stripTrailing();
    }

    private static void add(Account account, String indent, List<String> lines) {
        List<String> fired = new ArrayList<>();
        account.adaptations()
                .forEach((heuristic, times) -> fired.add(heuristic.label() + (times > 1 ? " x" + times : "")));
        String name = indent + account.activity().label();
        String seconds = String.format(Locale.ROOT, "%.3f", account.seconds());
        lines.add(row(name, seconds, account.work(), account.images(), account.peakNodes(), String.join(", ", fired)));
        account.parts().forEach(part -> add(part, indent + "  ", lines));
    }
}
