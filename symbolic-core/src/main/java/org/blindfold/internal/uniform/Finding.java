package org.blindfold.internal.uniform;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.reason.Reason;

/** What a bound proved. */
public sealed interface Finding {
    /** How it was proved. */
    Reason reason();

    /**
     * One uniform strategy wins from all of {@code states}.
     *
     * @param visited the states that its plays meet until the objective is settled; no others' leaves matter to it
     * @param simpler looks for another strategy from the same states that is easier to read
     */
    record Win(
            Reason reason,
            Bdd states,
            Bdd visited,
            Supplier<List<Controller>> controllers,
            Supplier<Optional<Win>> simpler)
            implements Finding {
        public Win(Reason reason, Bdd states, Bdd visited, Supplier<List<Controller>> controllers) {
            this(reason, states, visited, controllers, Optional::empty);
        }

        public Win orSimpler(Supplier<Optional<Win>> other) {
            return new Win(reason, states, visited, controllers, other);
        }
    }

    /** No uniform strategy wins from all the states that were asked about. */
    record Loss(Reason reason) implements Finding {}
}
