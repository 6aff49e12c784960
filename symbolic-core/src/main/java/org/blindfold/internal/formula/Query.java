package org.blindfold.internal.formula;

import org.jspecify.annotations.Nullable;

/**
 * A formula to check.
 *
 * @param text how the user spelt it
 * @param obstacle why it cannot be checked, if it is beyond ATL*; {@code formula} then means nothing
 */
public record Query(String text, Formula formula, @Nullable String obstacle) {
    public Query(String text, Formula formula) {
        this(text, formula, null);
    }

    /** A formula that nobody spelt. */
    public static Query of(Formula formula) {
        return new Query(FormulaPrinter.print(formula), formula);
    }

    /** A sentence that was understood, but that no formula expresses. */
    public static Query beyond(String text, String obstacle) {
        return new Query(text, new Formula.Constant(false), obstacle);
    }

    public boolean isCheckable() {
        return obstacle == null;
    }
}
