package org.blindfold.internal.mcmas;

import java.util.List;
import java.util.Optional;

/** A source of MCMAS's answers. */
public interface Peer {
    /** Its output for a model with these options; empty if such a run cannot be had. */
    Optional<McmasOutput> run(String ispl, List<String> options);

    /** A run with default options that was saved earlier. */
    static Peer recorded(String output) {
        return (ispl, options) -> options.isEmpty() ? Optional.of(McmasOutput.parse(output)) : Optional.empty();
    }
}
