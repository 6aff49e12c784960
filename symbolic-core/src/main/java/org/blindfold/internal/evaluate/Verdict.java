package org.blindfold.internal.evaluate;

/** TRUE and FALSE are proofs; whatever is not proved is UNKNOWN. */
public enum Verdict {
    TRUE,
    FALSE,
    UNKNOWN
}
