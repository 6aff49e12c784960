package org.blindfold.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.json.StrategyFile;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.strategy.Certificate;

/**
 * A strategy file, with the model to try it on. Formulas that say the same are spelt the same here.
 *
 * @param constants those of {@code model}
 * @param wanted the formulas that the user has picked, each of which has a strategy
 */
public record SavedStrategy(Model model, Map<String, Long> constants, Certificate certificate, List<Formula> wanted) {
    /** The model takes the constants that the file records, unless the user has {@code chosen} some. */
    public static SavedStrategy read(
            String path, LoadedModel loaded, boolean chosen, List<String> wanted, Consumer<String> warn) {
        return Markdown.read(SourceText.read(path), source -> of(source.text(), loaded, chosen, wanted, warn));
    }

    private static SavedStrategy of(
            String text, LoadedModel loaded, boolean chosen, List<String> wanted, Consumer<String> warn) {
        Map<String, Long> others = new LinkedHashMap<>(StrategyFile.constants(text));
        others.keySet().retainAll(loaded.constants().keySet());
        LoadedModel sized = loaded;
        if (!loaded.constants().entrySet().containsAll(others.entrySet())) {
            Definitions recorded = Definitions.of(others);
            warn.accept("the strategy file is for" + recorded.options()
                    + (chosen ? ", and is tried on another size" : ", so the model is read with those values"));
            sized = chosen ? loaded : resized(loaded, recorded);
        }
        Certificate written = StrategyFile.read(text, sized.names());
        return respelt(
                sized,
                written,
                wanted.stream().map(sized::query).map(Query::formula).toList());
    }

    private static SavedStrategy respelt(LoadedModel loaded, Certificate written, List<Formula> wanted) {
        List<Formula> formulas = new ArrayList<>(written.claims());
        written.strategies().forEach(strategy -> formulas.add(strategy.formula()));
        formulas.addAll(wanted);
        Model model = loaded.modelWith(formulas);
        Synonyms synonyms = new Synonyms(model);
        List<Formula> claims = written.claims().stream().map(synonyms::respell).toList();
        List<Certificate.Strategy> strategies = written.strategies().stream()
                .map(strategy -> new Certificate.Strategy(
                        synonyms.respell(strategy.formula()), strategy.from(), strategy.controllers()))
                .toList();
        List<Formula> picked = wanted.stream().map(synonyms::respell).toList();
        List<Formula> present =
                strategies.stream().<Formula>map(Certificate.Strategy::formula).toList();
        for (Formula formula : picked) {
            if (!present.contains(formula)) {
                throw new InputError("there is no strategy for " + FormulaPrinter.print(formula) + "; the file has: "
                        + present.stream().map(FormulaPrinter::print).distinct().collect(Collectors.joining("; ")));
            }
        }
        Certificate certificate = new Certificate(written.semantics(), written.subjective(), claims, strategies);
        return new SavedStrategy(model, loaded.constants(), certificate, picked);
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
