package org.blindfold.internal.strategy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;

/**
 * A condition in the model's own names: each listed variable has one of the listed values. An integer value may be a
 * range such as {@code 2..5}.
 */
public record Cube(Map<String, List<String>> values) {
    /** For example {@code state is s1 or s2}. */
    String inWords() {
        StringJoiner words = new StringJoiner(" and ");
        values.forEach((variable, options) -> words.add(variable + " is " + String.join(" or ", options)));
        return words.toString();
    }

    /** The same condition with other names for its variables. */
    public Cube renamed(UnaryOperator<String> rename) {
        Map<String, List<String>> renamed = new LinkedHashMap<>();
        values.forEach((variable, options) -> renamed.put(rename.apply(variable), options));
        return new Cube(renamed);
    }

    /** The part about the {@code wanted} variables. */
    Cube only(Predicate<String> wanted) {
        Map<String, List<String>> part = new LinkedHashMap<>(values);
        part.keySet().removeIf(wanted.negate());
        return new Cube(part);
    }

    /** The condition that some variables have exactly these values. */
    public static Cube of(Map<String, String> values) {
        Map<String, List<String>> options = new LinkedHashMap<>();
        values.forEach((variable, value) -> options.put(variable, List.of(value)));
        return new Cube(options);
    }

    /** Whether it holds of these values, by variable. */
    public boolean admits(Map<String, String> state) {
        return values.entrySet().stream()
                .allMatch(entry -> entry.getValue().stream()
                        .anyMatch(option -> admits(option, state.getOrDefault(entry.getKey(), ""))));
    }

    private static boolean admits(String option, String value) {
        Matcher range = Cubes.RANGE.matcher(option);
        return option.equals(value)
                || (range.matches()
                        && range.group(2) != null
                        && value.matches("-?\\d{1,18}")
                        && Long.parseLong(range.group(1)) <= Long.parseLong(value)
                        && Long.parseLong(value) <= Long.parseLong(range.group(2)));
    }
}
