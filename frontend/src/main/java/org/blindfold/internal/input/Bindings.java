package org.blindfold.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The values of the constants, and of the variables of the loops, templates and quantifiers around a place.
 *
 * @param outer the bindings around the innermost loop, whose variable {@code name} has {@code value}; null outside all loops
 */
public record Bindings(
        Map<String, Long> constants, @Nullable Bindings outer, String name, long value) {
    public static final Bindings NONE = new Bindings(Map.of());

    public Bindings(Map<String, Long> constants) {
        this(constants, null, "", 0);
    }

    /** The bindings inside one round of a loop. */
    public Bindings with(String variable, long number) {
        return new Bindings(constants, this, variable, number);
    }

    public boolean inLoop() {
        return outer != null;
    }

    /** The value of a loop's variable, or null. */
    public @Nullable Long variable(String wanted) {
        for (Bindings at = this; at.outer != null; at = at.outer) {
            if (at.name.equals(wanted)) {
                return at.value;
            }
        }
        return null;
    }

    /** The value of a constant or of a loop's variable, or null. */
    public @Nullable Long get(String wanted) {
        Long constant = constants.get(wanted);
        return constant != null ? constant : variable(wanted);
    }

    /** The loops' variables, outermost first. */
    public List<String> variables() {
        List<String> variables = new ArrayList<>();
        for (Bindings at = this; at.outer != null; at = at.outer) {
            variables.add(0, at.name);
        }
        return variables;
    }

    /** What a message adds to say which round it speaks of, such as {@code " (where i = 3)"}. */
    public String where() {
        StringJoiner text = new StringJoiner(", ", " (where ", ")").setEmptyValue("");
        for (String variable : variables()) {
            text.add(variable + " = " + variable(variable));
        }
        return text.toString();
    }
}
