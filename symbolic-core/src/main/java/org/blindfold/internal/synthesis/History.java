package org.blindfold.internal.synthesis;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.blindfold.internal.sat.Cnf;
import org.jspecify.annotations.Nullable;

/** What one member has seen so far. Its strategy determines its own actions, so they need not be listed. */
final class History {
    final PlayGraph.@Nullable Sight sight;
    final @Nullable History before;
    private final Map<PlayGraph.Sight, History> continuations = new HashMap<>();

    /** The next action, once some clause speaks of it. */
    private @Nullable Selection action;

    /** The empty history. */
    History() {
        this(null, null);
    }

    private History(@Nullable History before, PlayGraph.@Nullable Sight sight) {
        this.before = before;
        this.sight = sight;
    }

    Selection action(Cnf cnf) {
        if (action == null) {
            action = new Selection(cnf, Objects.requireNonNull(sight).actions);
        }
        return action;
    }

    /** The action that a solution gives this history, if any clause speaks of it. */
    OptionalInt action(BitSet solution) {
        return action == null ? OptionalInt.empty() : OptionalInt.of(action.read(solution));
    }

    History then(PlayGraph.Sight next) {
        return continuations.computeIfAbsent(next, key -> new History(this, key));
    }
}
