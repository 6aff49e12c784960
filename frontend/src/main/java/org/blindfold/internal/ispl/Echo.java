package org.blindfold.internal.ispl;

import java.util.regex.Pattern;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaKey;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.input.FormulaReader;
import org.blindfold.internal.input.InputError;

/** How a formula of an ISPL file is shown, so that it can be given back as it stands. */
final class Echo {
    private static final int LONGEST_REREAD = 10_000;

    /** The signs of a line that the two grammars may read differently. */
    private static final Pattern UNSHARED = Pattern.compile("\\b(?:U|LTL|CTL)\\b|[~#]");

    private Echo() {}

    /** The text if it is clear, and means the same in Blindfold's own syntax; otherwise the formula in that syntax. */
    static String of(String text, Formula formula, IsplNames names) {
        String printed = FormulaPrinter.print(formula);
        if (squeezed(text).equals(squeezed(printed))) {
            // That spares most files the loading of a second parser.
            return text;
        }
        if (printed.length() > LONGEST_REREAD) {
            // Reading it again would count against the limit on expansion.
            return UNSHARED.matcher(text).find() ? printed : text;
        }
        try {
            Query again = FormulaReader.read(text, names, names.constants());
            return FormulaKey.of(again.formula()).equals(FormulaKey.of(formula)) ? again.text() : printed;
        } catch (InputError e) {
            return printed;
        }
    }

    /** A text without the differences of spelling that mean the same to both grammars. */
    private static String squeezed(String text) {
        return text.replaceAll("\\band\\b", "&")
                .replaceAll("\\bor\\b", "|")
                .replace("<<", "<")
                .replace(">>", ">")
                .replace(" ", "");
    }
}
