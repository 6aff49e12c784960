package org.blindfold.internal.input;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.model.Model;

/**
 * What a reader makes of a file.
 *
 * @param formulas reads the file's own formulas, which may fail even though the model is fine
 * @param names makes what resolves the names of further formulas
 * @param constants the value of each, in the order of the file
 * @param looseness the warnings that {@code --strict} turns into errors
 */
public record ModelFile(
        Model model,
        Formulas formulas,
        Supplier<FormulaNames> names,
        Map<String, Long> constants,
        List<String> warnings,
        List<String> looseness,
        Set<Trait> traits) {
    /** Reads formulas on demand. */
    public interface Formulas {
        List<Query> read(Consumer<String> warn);
    }

    /** Features of the text that the model no longer shows, but that matter to MCMAS. */
    public enum Trait {
        BEYOND_MCMAS,
        EMPTY_PROTOCOL,
        BIT_NOT_IN_EVALUATION
    }
}
