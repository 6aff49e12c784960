package org.blindfold.internal.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The values that the user gives for a model's constants. They are checked against the model, so that every error can
 * list its constants.
 *
 * @param given each as {@code name=value}, if it is well formed
 */
public record Definitions(List<String> given) {
    public static final Definitions NONE = new Definitions(List.of());

    private static final String NUMBER = "\\s*([-+]?\\d{1,18})\\s*";
    private static final String ITEM = NUMBER + "(?:\\.\\." + NUMBER + "(?::" + NUMBER + ")?)?";

    public static Definitions of(Map<String, ? extends Number> values) {
        return new Definitions(values.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .toList());
    }

    /** The values by name, for a model that declares {@code constants}. */
    public Map<String, Long> values(Collection<String> constants) {
        Map<String, Long> values = new HashMap<>();
        for (String definition : given) {
            int split = definition.indexOf('=');
            String name = definition.substring(0, Math.max(0, split)).strip();
            String value = definition.substring(split + 1).strip();
            String fault = null;
            if (name.isEmpty()) {
                fault = "expected NAME=INTEGER";
            } else if (!constants.contains(name)) {
                fault = "unknown constant '" + Suggestions.shorten(name) + "'";
            } else if (isSeries(value)) {
                fault = seriesFault(value).orElse("only check takes a range or a list");
            } else if (!value.matches(NUMBER) || Math.abs(Long.parseLong(value)) > Limits.INTEGER) {
                fault = "the value must be an integer of at most 32 bits";
            } else if (values.put(name, Long.parseLong(value)) != null) {
                fault = "'" + name + "' is given twice";
            }
            if (fault != null) {
                throw new InputError("-D " + Suggestions.shorten(definition) + ": " + fault + "; the model has "
                        + (constants.isEmpty()
                                ? "no constants"
                                : (constants.size() == 1 ? "the constant " : "the constants ")
                                        + String.join(", ", constants)));
            }
        }
        return values;
    }

    /** The values that are integers, for a report on a model that could not be read. */
    public Map<String, Long> wellFormed() {
        Map<String, Long> values = new LinkedHashMap<>();
        for (String definition : given) {
            Matcher single = Pattern.compile("([^=]+)=" + NUMBER).matcher(definition);
            if (single.matches()) {
                values.put(single.group(1).strip(), Long.parseLong(single.group(2)));
            }
        }
        return values;
    }

    /** One set of definitions for each combination of the values in {@code n=2,4,8} or {@code n=10..100:10}; the last varies fastest. */
    public List<Definitions> sweep() {
        List<Definitions> sizes = List.of(NONE);
        for (String definition : given) {
            List<String> choices = choices(definition, Limits.SWEEP / sizes.size());
            List<Definitions> longer = new ArrayList<>();
            for (Definitions size : sizes) {
                for (String choice : choices) {
                    longer.add(new Definitions(Stream.concat(size.given.stream(), Stream.of(choice))
                            .toList()));
                }
            }
            sizes = longer;
        }
        return sizes;
    }

    private static boolean isSeries(String value) {
        return value.contains("..") || value.contains(",");
    }

    private static Optional<String> seriesFault(String series) {
        for (String text : series.split(",", -1)) {
            Matcher item = Pattern.compile(ITEM).matcher(text);
            if (text.contains("=")) {
                return Optional.of("give each constant a -D of its own");
            } else if (!item.matches() || series.matches(".*,0\\d\\d.*")) {
                // 10,000 is no list of 10 and 0.
                return Optional.of("expected integers such as 1000, or 2,4,8, or 2..10, or with a step, 10..100:10");
            } else if (number(item, 1, 0) > number(item, 2, Long.MAX_VALUE)) {
                return Optional.of("the range is empty; the lower bound comes first, as in " + item.group(2) + ".."
                        + item.group(1));
            } else if (number(item, 3, 1) < 1) {
                return Optional.of("the step must be at least 1");
            }
        }
        return Optional.empty();
    }

    private static long number(Matcher item, int group, long absent) {
        return item.group(group) == null ? absent : Long.parseLong(item.group(group));
    }

    /** A definition that is at fault stays as it is, for {@link #values} to refuse. */
    private static List<String> choices(String definition, int most) {
        int split = definition.indexOf('=') + 1;
        String series = definition.substring(split);
        if (split == 0 || !isSeries(series) || seriesFault(series).isPresent()) {
            return List.of(definition);
        }
        List<String> choices = new ArrayList<>();
        for (Matcher item = Pattern.compile(ITEM).matcher(series); item.find(); ) {
            long first = number(item, 1, 0);
            for (long value = first; value <= number(item, 2, first); value += number(item, 3, 1)) {
                if (choices.size() == most) {
                    throw new InputError(
                            "-D " + Suggestions.shorten(definition) + ": more sizes than the limit of " + Limits.SWEEP);
                }
                choices.add(definition.substring(0, split) + value);
            }
        }
        return choices;
    }

    /** As on the command line, with a space before each. */
    public String options() {
        return given.isEmpty() ? "" : " -D " + String.join(" -D ", given);
    }
}
