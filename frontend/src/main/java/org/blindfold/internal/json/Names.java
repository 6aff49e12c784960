package org.blindfold.internal.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Suggestions;

/** Declared names, numbered in order. */
final class Names {
    private final String kind;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    Names(String kind) {
        this.kind = kind;
    }

    void declare(JsonCursor.Text name) {
        if (name.value().isEmpty()) {
            throw new InputError(name.place(), "the name of this " + kind + " is empty");
        }
        if (numbers.putIfAbsent(name.value(), numbers.size()) != null) {
            throw new InputError(name.place(), "duplicate " + kind + " '" + name.value() + "'");
        }
    }

    int number(JsonCursor.Text name) {
        Integer number = numbers.get(name.value());
        if (number == null) {
            throw new InputError(name.place(), Suggestions.unknown(kind, name.value(), numbers.keySet()));
        }
        return number;
    }

    List<String> all() {
        return List.copyOf(numbers.keySet());
    }

    int size() {
        return numbers.size();
    }
}
