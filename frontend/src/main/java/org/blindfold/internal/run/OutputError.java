package org.blindfold.internal.run;

import org.blindfold.internal.input.Failures;

/** A result could not be written. */
public final class OutputError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OutputError(String target, Exception cause) {
        super("cannot write " + target + ": " + Failures.cause(cause), cause);
    }
}
