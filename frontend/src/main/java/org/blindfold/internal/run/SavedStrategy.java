package org.blindfold.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.json.StrategyFile;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.strategy.Certificate;

/**
 * A strategy file, with the model to try it on.
 *
 * @param constants those of {@code model}
 */
public record SavedStrategy(Model model, Map<String, Long> constants, Certificate certificate) {
    /** The model takes the constants that the file records, unless the user has {@code chosen} some. */
    public static SavedStrategy read(String path, LoadedModel loaded, boolean chosen, Consumer<String> warn) {
        String text = SourceText.read(path).text();
        Map<String, Long> others = new LinkedHashMap<>(StrategyFile.constants(text));
        others.keySet().retainAll(loaded.constants().keySet());
        LoadedModel sized = loaded;
        if (!loaded.constants().entrySet().containsAll(others.entrySet())) {
            Definitions recorded = Definitions.of(others);
            warn.accept("the strategy was found with" + recorded.options()
                    + (chosen ? ", and is tried on another size" : ", so the model is read with those values"));
            sized = chosen ? loaded : resized(loaded, recorded);
        }
        Certificate certificate = StrategyFile.read(text, sized.names());
        List<Formula> formulas = new ArrayList<>(certificate.claims());
        certificate.strategies().forEach(strategy -> formulas.add(strategy.formula()));
        return new SavedStrategy(sized.modelWith(formulas), sized.constants(), certificate);
    }

    private static LoadedModel resized(LoadedModel loaded, Definitions recorded) {
        try {
            return LoadedModel.of(loaded.source(), recorded);
        } catch (InputError e) {
            throw new InputError("with these constants, line "
                    + e.problems().get(0).place().line() + " of the model is at fault: " + e.getMessage());
        }
    }
}
