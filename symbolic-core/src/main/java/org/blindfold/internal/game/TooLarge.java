package org.blindfold.internal.game;

/** Something was to be listed that is too large to list. */
public final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TooLarge(String message) {
        super(message);
    }
}
