package org.blindfold.internal.run;

import org.blindfold.internal.bdd.Backend;
import org.blindfold.internal.input.SourceText;
import org.jspecify.annotations.Nullable;

/** Loads BuDDy on another core while a model that will probably need it is read. */
public final class Preload {
    private static final int SHORTEST_ISPL = 3_000;

    private final Backend backend;
    private volatile @Nullable Thread loader;

    public Preload(Resources resources) {
        backend = resources.backend();
    }

    public void startFor(SourceText source) {
        if (backend != Backend.JAVA && source.text().length() >= SHORTEST_ISPL && !LoadedModel.isJson(source.text())) {
            try {
                loader = DeepStack.shallow(Backend.BUDDY::problem);
                loader.start();
            } catch (OutOfMemoryError noThread) {
                loader = null;
            }
        }
    }

    /** Waits for the loading, since JNA would leave a temporary file behind if the process ended meanwhile. */
    public void await() {
        try {
            if (loader != null) {
                loader.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
