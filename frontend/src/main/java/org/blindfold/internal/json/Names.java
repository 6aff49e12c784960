package org.blindfold.internal.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Place;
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
        return number(name.value(), name::place);
    }

    int number(String name, Supplier<Place> place) {
        Integer number = numbers.get(name);
        if (number == null) {
            throw new InputError(place.get(), Suggestions.unknown(kind, name, numbers.keySet()));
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
