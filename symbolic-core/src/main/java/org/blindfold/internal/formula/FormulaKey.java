package org.blindfold.internal.formula;

/** A string that two formulas share exactly if they are equal; cheaper to hash than the tree. */
public final class FormulaKey {
    private FormulaKey() {}

    public static String of(Formula formula) {
        // The printed form hides one thing: whether a path quantifier is read as in CTL.
        StringBuilder key = new StringBuilder(FormulaPrinter.print(formula));
        appendReadings(formula, key);
        return key.toString();
    }

    private static void appendReadings(Formula formula, StringBuilder key) {
        if (formula instanceof Formula.Quantified quantified) {
            key.append(quantified.ctl() ? " +" : " -");
        }
        for (Formula operand : formula.operands()) {
            appendReadings(operand, key);
        }
    }
}
