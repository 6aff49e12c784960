package org.blindfold.internal.bdd;

/** Time or memory ran out. Whoever catches this reports UNKNOWN, never a verdict. */
public final class LimitReached extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Which limit it was. */
    public enum Kind {
        TIME,
        MEMORY
    }

    private final Kind kind;

    public LimitReached(Kind kind) {
        super(kind == Kind.TIME ? "time ran out" : "memory ran out");
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
