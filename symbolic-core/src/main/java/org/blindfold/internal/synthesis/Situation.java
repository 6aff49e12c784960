package org.blindfold.internal.synthesis;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the game with what each member has seen on the way there, that node included. */
record Situation(PlayGraph.Node node, List<History> histories) {
    /** The situation on arriving at {@code node} after the histories {@code before}. */
    static Situation after(List<History> before, PlayGraph.Node node) {
        History[] histories = new History[before.size()];
        Arrays.setAll(histories, i -> before.get(i).then(node.sights.get(i)));
        return new Situation(node, List.of(histories));
    }

    // Written out because the generated versions take long to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Situation situation
                && node.id == situation.node.id
                && histories.equals(situation.histories);
    }

    @Override
    public int hashCode() {
        return histories.hashCode() * 31 + node.id;
    }
}
