package org.blindfold.internal.strategy;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A condition in the model's own names: each listed variable has one of the listed values. An integer value may be a
 * range such as {@code 2..5}.
 */
public record Cube(Map<String, List<String>> values) {
    /** For example {@code state is s1 or s2}; {@code whenEmpty} if there is no condition. */
    public String inWords(String whenEmpty) {
        StringJoiner words = new StringJoiner(" and ").setEmptyValue(whenEmpty);
        values.forEach((variable, options) -> words.add(variable + " is " + String.join(" or ", options)));
        return words.toString();
    }
}
