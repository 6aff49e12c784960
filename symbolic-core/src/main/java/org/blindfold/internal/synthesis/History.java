package org.blindfold.internal.synthesis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.blindfold.internal.sat.Cnf;
import org.jspecify.annotations.Nullable;

/** What one member has seen so far. Its strategy determines its own actions, so they need not be listed. */
final class History {
    private final PlayGraph.@Nullable LocalObservation sight;
    final @Nullable History before;
    private final Map<PlayGraph.LocalObservation, History> continuations = new LinkedHashMap<>();

    /** The next action, once some clause speaks of it. */
    private @Nullable Selection action;

    /** The empty history. */
    History() {
        this(null, null);
    }

    private History(@Nullable History before, PlayGraph.@Nullable LocalObservation sight) {
        this.before = before;
        this.sight = sight;
    }

    /** The last observation; the history must have one. */
    PlayGraph.LocalObservation last() {
        return Objects.requireNonNull(sight);
    }

    /** The observations, from the last to the first. */
    List<PlayGraph.LocalObservation> sights() {
        return Stream.iterate(
                        this, history -> history.before != null, history -> Objects.requireNonNull(history.before))
                .map(History::last)
                .toList();
    }

    Selection action(Cnf cnf) {
        if (action == null) {
            action = new Selection(cnf, last().actions);
        }
        return action;
    }

    /** The action that a solution gives this history, if any clause speaks of it. */
    OptionalInt action(BitSet solution) {
        return action == null ? OptionalInt.empty() : OptionalInt.of(action.read(solution));
    }

    /** For each length from 1 on, the continuations of this history that some clause speaks of. */
    List<List<History>> byLength() {
        List<List<History>> layers = new ArrayList<>();
        for (List<History> layer = List.of(this); !layer.isEmpty(); ) {
            layer = layer.stream()
                    .flatMap(history -> history.continuations.values().stream())
                    .toList();
            layers.add(layer.stream().filter(history -> history.action != null).toList());
        }
        return layers;
    }

    History then(PlayGraph.LocalObservation next) {
        return continuations.computeIfAbsent(next, key -> new History(this, key));
    }
}
