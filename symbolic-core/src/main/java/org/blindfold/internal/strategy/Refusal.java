package org.blindfold.internal.strategy;

import java.util.Optional;
import org.blindfold.internal.game.Trace;
import org.jspecify.annotations.Nullable;

/** Why a strategy is not accepted, with the play that shows it where there is one. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Trace play;

    Refusal(String message, @Nullable Trace play) {
        super(message);
        this.play = play;
    }

    public Optional<Trace> play() {
        return Optional.ofNullable(play);
    }
}
