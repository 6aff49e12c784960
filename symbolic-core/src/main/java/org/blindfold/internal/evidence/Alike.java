package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Things whose names differ only in a number, and of which the same is to be said.
 *
 * @param name of them all, such as {@code Rover{0..29}.at} or {@code coin[1..3]}
 */
public record Alike<V>(String name, List<String> members, V value) {
    private static final Pattern NUMBERED = Pattern.compile("(?s)(\\D*)(0|[1-9]\\d{0,8})((?:\\D.*)?)");
    private static final int MOST_RANGES = 4;

    /**
     * Groups the entries, in the order in which they first occur.
     *
     * @param fewest how many it takes to be named together
     * @param terse whether a long list of numbers is cut
     */
    public static <V> List<Alike<V>> among(Map<String, V> entries, int fewest, boolean terse) {
        Map<List<Object>, List<String>> families = new HashMap<>();
        entries.forEach((name, value) -> families.computeIfAbsent(key(name, value), key -> new ArrayList<>())
                .add(name));
        List<Alike<V>> groups = new ArrayList<>();
        entries.forEach((name, value) -> {
            List<String> members = Objects.requireNonNull(families.get(key(name, value)));
            if (members.size() < fewest) {
                groups.add(new Alike<>(name, List.of(name), value));
            } else if (members.get(0).equals(name)) {
                groups.add(new Alike<>(together(members, terse), members, value));
            }
        });
        return groups;
    }

    private static List<Object> key(String name, Object value) {
        Matcher parts = NUMBERED.matcher(name);
        return parts.matches() ? List.of(parts.group(1), parts.group(3), value) : List.of(name, value);
    }

    /** The first number in a name. */
    static OptionalInt number(String name) {
        Matcher parts = NUMBERED.matcher(name);
        return parts.matches() ? OptionalInt.of(Integer.parseInt(parts.group(2))) : OptionalInt.empty();
    }

    private static String together(List<String> members, boolean terse) {
        Matcher parts = NUMBERED.matcher(members.get(0));
        if (!parts.matches()) {
            return members.get(0);
        }
        int[] numbers = members.stream()
                .flatMapToInt(name -> number(name).stream())
                .sorted()
                .toArray();
        List<String> ranges = new ArrayList<>();
        for (int first = 0, last = 0; first < numbers.length; first = ++last) {
            while (last + 1 < numbers.length && numbers[last + 1] == numbers[last] + 1) {
                last++;
            }
            ranges.add(numbers[first] + (last > first ? ".." + numbers[last] : ""));
        }
        String list = terse && ranges.size() > MOST_RANGES
                ? String.join(",", ranges.subList(0, MOST_RANGES - 1)) + ",..."
                : String.join(",", ranges);
        boolean index = ranges.size() == 1 && parts.group(1).endsWith("[");
        return parts.group(1) + (index ? list : "{" + list + "}") + parts.group(3);
    }
}
