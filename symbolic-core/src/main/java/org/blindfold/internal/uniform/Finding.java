package org.blindfold.internal.uniform;

import java.util.List;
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
     */
    record Win(Reason reason, Bdd states, Bdd visited, Supplier<List<Controller>> controllers) implements Finding {}

    /** No uniform strategy wins from all the states that were asked about. */
    record Loss(Reason reason) implements Finding {}
}
