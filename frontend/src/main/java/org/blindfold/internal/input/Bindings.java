package org.blindfold.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The values of the constants, and of the variables of the loops, templates and quantifiers around a place. */
public final class Bindings {
    public static final Bindings NONE = new Bindings(Map.of());

    private final Map<String, Long> constants;
    private final @Nullable Bindings outer;
    private final String name;
    private final long value;

    public Bindings(Map<String, Long> constants) {
        this(constants, null, "", 0);
    }

    private Bindings(Map<String, Long> constants, @Nullable Bindings outer, String name, long value) {
        this.constants = constants;
        this.outer = outer;
        this.name = name;
        this.value = value;
    }

    /** The bindings inside one round of a loop. */
    public Bindings with(String variable, long number) {
        return new Bindings(constants, this, variable, number);
    }

    public boolean inLoop() {
        return outer != null;
    }

    public Map<String, Long> constants() {
        return constants;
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
            variables.add(at.name);
        }
        Collections.reverse(variables);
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
