package org.blindfold.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Suggestions;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Named;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.tuning.Tuning;

/** The options that steer the engine. */
final class TuningOptions {
    private static final String ALL = "all";
    /** Every search starts from the game with perfect information, so that cannot be left out. */
    static final List<Technique> TECHNIQUES = Stream.of(Technique.values())
            .filter(technique -> technique != Technique.PERFECT_INFORMATION)
            .toList();

    private final Argument<Double> effort;
    private final Argument<List<String>> only;
    private final Argument<List<String>> without;
    private final Argument<List<String>> thresholds;

    TuningOptions(Usage usage) {
        effort = usage.value("--effort=FACTOR", 1.0, "Multiply the work that searches may do under iR (default: 1).");
        only = usage.repeated("--only=NAMES", "Use only these techniques; 'blindfold tuning' lists all names.");
        without = usage.repeated("--without=NAMES", "Leave out these techniques and heuristics.");
        thresholds = usage.repeated("--tune=NAME=VALUE", "Set a threshold, or all of them; repeatable.");
    }

    Tuning tuning() {
        Tuning tuning;
        try {
            tuning = Tuning.DEFAULT.withEffort(effort.get());
        } catch (IllegalArgumentException e) {
            throw new InputError(String.valueOf(e.getMessage()));
        }
        if (only.isGiven()) {
            List<Technique> others = new ArrayList<>(TECHNIQUES);
            others.removeAll(named("--only", "technique", only.get(), List.of(Technique.values())));
            tuning = tuning.without(others);
        }
        if (without.isGiven()) {
            List<Named> optional = new ArrayList<>(List.of(Technique.values()));
            optional.addAll(List.of(Heuristic.values()));
            List<Named> leftOut = named("--without", "technique or heuristic", without.get(), optional);
            if (leftOut.contains(Technique.PERFECT_INFORMATION)) {
                throw new InputError("--without cannot leave out perfect-information, from which every search starts");
            }
            tuning = tuning.without(leftOut);
        }
        for (String setting : thresholds.get()) {
            String[] sides = setting.split("=", 2);
            if (sides.length < 2 || !sides[1].matches("\\d+(\\.\\d+)?(e\\d\\d?)?")) {
                throw new InputError(
                        "--tune takes a name, '=' and a number that is not negative, not '" + setting + "'");
            }
            List<Threshold> all = List.of(Threshold.values());
            tuning = tuning.with(
                    sides[0].equals(ALL) ? all : named("--tune", "threshold", List.of(sides[0]), all),
                    Double.parseDouble(sides[1]));
        }
        return tuning;
    }

    /** Each of {@code given} is a list with commas. */
    private static <T extends Named> List<T> named(String option, String kind, List<String> given, List<T> known) {
        List<String> labels = known.stream().map(Named::label).toList();
        List<T> found = new ArrayList<>();
        for (String name : String.join(",", given).split(",", -1)) {
            int index = labels.indexOf(name.strip());
            if (index < 0) {
                throw new InputError("in " + option + ": " + Suggestions.unknown(kind, name.strip(), labels)
                        + "\nTry 'blindfold tuning'.");
            }
            found.add(known.get(index));
        }
        return found;
    }
}
