package org.blindfold.internal.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.blindfold.internal.model.Condition;

/** One of several alternatives, which exclude each other. */
public record Guarded<T>(Condition when, T value) {
    public static <T> List<Guarded<T>> always(T value) {
        return List.of(new Guarded<>(Condition.TRUE, value));
    }

    /** The same alternatives with other values. */
    public static <T, U> List<Guarded<U>> map(List<Guarded<T>> alternatives, Function<T, U> change) {
        List<Guarded<U>> changed = new ArrayList<>(alternatives.size());
        for (Guarded<T> alternative : alternatives) {
            changed.add(new Guarded<>(alternative.when, change.apply(alternative.value)));
        }
        return changed;
    }

    /** Each alternative, divided into the cases of its value. */
    public static <T, U> List<Guarded<U>> split(List<Guarded<T>> alternatives, Function<T, List<Guarded<U>>> cases) {
        List<Guarded<U>> finer = new ArrayList<>();
        for (Guarded<T> alternative : alternatives) {
            for (Guarded<U> part : cases.apply(alternative.value)) {
                finer.add(new Guarded<>(Logic.and(alternative.when, part.when), part.value));
            }
        }
        return finer;
    }

    /** Where one of the alternatives applies, and its value passes {@code test}. */
    static <T> Condition any(List<Guarded<T>> alternatives, Function<T, Condition> test) {
        List<Condition> cases = new ArrayList<>(alternatives.size());
        for (Guarded<T> alternative : alternatives) {
            cases.add(Logic.and(alternative.when, test.apply(alternative.value)));
        }
        return Logic.any(cases);
    }
}
