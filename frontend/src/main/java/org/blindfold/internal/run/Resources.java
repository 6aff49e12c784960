package org.blindfold.internal.run;

import java.time.Duration;
import org.blindfold.internal.bdd.Backend;
import org.jspecify.annotations.Nullable;

/**
 * What a check may use.
 *
 * @param timeout for each formula, and once more for building the model
 * @param memoryBytes for the BDD tables
 */
public record Resources(Backend backend, @Nullable Duration timeout, long memoryBytes) {
    /** No timeout, and as much memory as the JVM's heap may take. */
    public static final Resources DEFAULT =
            new Resources(Backend.AUTO, null, Runtime.getRuntime().maxMemory());
}
