package org.blindfold.internal.bench;

import java.nio.file.Path;
import java.util.List;
import org.blindfold.internal.bdd.Backend;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.tuning.Tuning;
import org.blindfold.internal.work.Context;

/** What the benchmarks share: encoding a model, and checking formulas against their known verdicts. */
final class Checks {
    static final Settings INFORMED = Settings.of(Settings.Semantics.PERFECT_INFORMATION, Settings.Method.AUTO);

    private Checks() {}

    static BddManager open(Backend backend, Model model) {
        return backend.open(model.isSmall(), Resources.DEFAULT.memoryBytes(), new Context(Tuning.DEFAULT));
    }

    static List<Formula> formulas(LoadedModel loaded, String... given) {
        return loaded.queries(List.of(given), warning -> {}).stream()
                .filter(Query::isCheckable)
                .map(Query::formula)
                .toList();
    }

    /** A model of the gallery. */
    static SourceText gallery(String name) {
        return SourceText.read(Path.of(System.getProperty("blindfold.models", "models"), name + ".ispl"));
    }

    /** Throws unless the verdicts are the {@code expected} ones, where any are. */
    static List<Verdict> verdicts(Checker checker, List<Formula> formulas, Settings settings, List<Verdict> expected) {
        List<Verdict> verdicts = formulas.stream()
                .map(formula -> checker.check(formula, settings).verdict())
                .toList();
        if (!expected.isEmpty() && !verdicts.equals(expected)) {
            throw new IllegalStateException("expected " + expected + " but got " + verdicts);
        }
        return verdicts;
    }
}
