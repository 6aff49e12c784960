package org.blindfold.internal.input;

import org.antlr.v4.runtime.Token;
import org.blindfold.internal.bdd.LimitReached;

/** The largest inputs that are accepted. All are far above real use; they make absurd input fail quickly. */
public final class Limits {
    public static final int FILE_BYTES = 256 << 20;
    public static final int FORMULA_NESTING = 1_000;
    public static final int EXPRESSION_NESTING = 10_000;
    public static final int JSON_NESTING = 100;

    /** State variables and agents together. */
    public static final int VARIABLES = 20_000;

    /** The names, numbers and lines that loops, ranges, templates and varying indices may produce. */
    public static final int EXPANSION = 2_000_000;

    /** The tests and cases that may be written out in place of what plain ISPL cannot say. */
    public static final int CASES = 5_000_000;

    /** The operators {@code %} in one product. */
    public static final int REMAINDERS = 100;

    /** The sizes that ranges after {@code -D} may stand for. */
    public static final int SWEEP = 10_000;

    /** The magnitude of an integer literal or bound. */
    public static final long INTEGER = 0xFFFF_FFFFL;

    /** The width of an intermediate result of arithmetic. */
    public static final int ARITHMETIC_BITS = 512;

    /** The states that an export or a listing may write out one by one. */
    public static final int LISTED_STATES = 10_000;

    /** The states of an ISPL model that a message spells out. */
    public static final int SHOWN_STATES = 100;

    /** The errors that are reported at once. */
    public static final int PROBLEMS = 20;

    private Limits() {}

    public static InputError tooMany(Site site) {
        return site.error("more variables and agents than the limit of " + VARIABLES);
    }

    public static InputError tooDeep(Token token, int limit) {
        return new InputError(Place.of(token), "nested more deeply than the limit of " + limit + " levels");
    }

    /** Every long loop of a reader calls this, so that whoever keeps the time can stop it. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new LimitReached(LimitReached.Kind.TIME);
        }
    }
}
