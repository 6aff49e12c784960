package org.blindfold.internal.formula;

/** A string that two formulas share exactly if they are equal; cheaper to hash than the tree. */
public final class FormulaKey {
    private FormulaKey() {}

    public static String of(Formula formula) {
        // The printed form hides one thing: whether a path quantifier is read as in CTL.
        StringBuilder key = new StringBuilder(FormulaPrinter.print(formula));
        formula.forEachPart(part -> {
            if (part instanceof Formula.Quantified quantified) {
                key.append(quantified.ctl() ? " +" : " -");
            }
        });
        return key.toString();
    }
}
