package org.blindfold.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.model.Model;

/**
 * A model with the formulas that are asked of it. Nothing is left to read or expand.
 *
 * @param model with the conditions and groups that the formulas write in place
 * @param warnings what was noticed while reading both
 */
public record Inquiry(LoadedModel loaded, List<Query> queries, Model model, List<String> warnings) {
    /** Asks the formulas {@code given} by the user, or if there are none, the file's own. */
    public static Inquiry of(LoadedModel loaded, List<String> given) {
        List<String> warnings = new ArrayList<>(loaded.warnings());
        List<Query> queries = loaded.queries(given, warnings::add);
        return new Inquiry(loaded, queries, loaded.modelFor(queries), warnings);
    }
}
