package org.blindfold.internal.typing;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.model.Condition;

/** One of several alternatives, which exclude each other. */
public record Guarded<T>(Condition when, T value) {
    public static <T> List<Guarded<T>> always(T value) {
        return List.of(new Guarded<>(Condition.TRUE, value));
    }

    /** Where one of the alternatives applies. */
    static Condition any(List<? extends Guarded<?>> alternatives) {
        List<Condition> guards = new ArrayList<>();
        for (Guarded<?> alternative : alternatives) {
            guards.add(alternative.when);
        }
        return Logic.any(guards);
    }
}
