package org.blindfold.internal.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;

/** An option or a parameter. Once the command line is parsed, it has the user's value, or else the {@code preset}. */
record Argument<T>(ArgSpec spec, @Nullable T preset) {
    boolean isGiven() {
        return spec.getValue() != null;
    }

    @Nullable
    T orNull() {
        return isGiven() ? spec.getValue() : preset;
    }

    T get() {
        return Objects.requireNonNull(orNull());
    }
}
