package org.blindfold.internal.bdd;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one rule of ownership: a new diagram belongs to the innermost open scope and is freed when that scope closes.
 * Whatever must live longer is moved outwards with {@link #export} or {@link #adopt}. Using a freed diagram throws.
 */
public final class Scope implements AutoCloseable {
    private final BddManager manager;
    private final @Nullable Scope parent;
    private final int depth;
    private final List<Bdd> owned = new ArrayList<>();
    private final List<Runnable> closers = new ArrayList<>();
    private int discarded;

    Scope(BddManager manager, @Nullable Scope parent) {
        this.manager = manager;
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    void register(Bdd bdd) {
        owned.add(bdd);
    }

    /** Adds the diagrams of this scope and of those around it, but for the constants. */
    void collect(List<Bdd> held) {
        for (Scope scope = this; scope != null; scope = scope.parent) {
            for (Bdd bdd : scope.owned) {
                if (bdd.belongsTo(scope) && bdd.isInner()) {
                    held.add(bdd);
                }
            }
        }
    }

    /** Runs {@code closer} when this scope closes. */
    public void onClose(Runnable closer) {
        closers.add(closer);
    }

    /** Makes {@code bdd} live at least as long as this scope. */
    public Bdd adopt(Bdd bdd) {
        if (bdd.owner().depth > depth) {
            bdd.moveTo(this);
            owned.add(bdd);
        }
        return bdd;
    }

    /** Hands {@code bdd} to the enclosing scope. */
    public Bdd export(Bdd bdd) {
        return outer().adopt(bdd);
    }

    /** Frees {@code bdd} now if this scope owns it: for a long-lived scope whose content changes. */
    public void discard(Bdd bdd) {
        if (parent != null && bdd.belongsTo(this)) {
            bdd.free();
            bdd.moveTo(parent);
            if (++discarded > owned.size() / 2) {
                owned.removeIf(other -> !other.belongsTo(this));
                discarded = 0;
            }
        }
    }

    /** The enclosing scope. */
    public Scope outer() {
        return Objects.requireNonNull(parent);
    }

    /** Frees all that this scope owns except {@code survivors}; a loop calls this once a round. */
    public void keepOnly(Bdd... survivors) {
        int kept = 0;
        for (int i = 0; i < owned.size(); i++) {
            Bdd bdd = owned.get(i);
            if (bdd.belongsTo(this)) {
                if (bdd.isAmong(survivors)) {
                    owned.set(kept++, bdd);
                } else {
                    bdd.free();
                }
            }
        }
        owned.subList(kept, owned.size()).clear();
    }

    @Override
    public void close() {
        manager.leave(this, outer());
        keepOnly();
        closers.forEach(Runnable::run);
    }
}
