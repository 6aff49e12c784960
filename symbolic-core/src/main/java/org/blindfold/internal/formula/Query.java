package org.blindfold.internal.formula;

import org.jspecify.annotations.Nullable;

/**
 * A formula to check.
 *
 * @param text how the user spelt it
 * @param line its line in an ISPL file, or 0
 * @param bounds what can be said of it, if it is beyond ATL*
 */
public record Query(
        String text, Formula formula, int line, @Nullable Bounds bounds) {
    /**
     * Two formulas around a sentence that is beyond ATL*. They hold for strategies that win from the current state alone.
     *
     * @param lower implies the sentence
     * @param upper follows from the sentence
     * @param exactWithRecall whether the query's formula is the sentence where strategies have memory; otherwise that
     *     formula only lists the sentence's atoms
     */
    public record Bounds(String obstacle, Formula lower, Formula upper, boolean exactWithRecall) {}

    public Query(String text, Formula formula) {
        this(text, formula, 0, null);
    }

    /** A formula that nobody spelt. */
    public static Query of(Formula formula) {
        return new Query(FormulaPrinter.print(formula), formula);
    }

    /** Whether the formula says what the text does, under every semantics. */
    public boolean isCheckable() {
        return bounds == null;
    }

    /** Why it is not checkable. */
    public String obstacle() {
        return bounds == null ? "" : bounds.obstacle;
    }
}
