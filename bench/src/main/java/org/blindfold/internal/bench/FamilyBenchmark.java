package org.blindfold.internal.bench;

import java.util.List;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.run.LoadedModel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Big ISPL models under IR, from the text to the verdicts. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class FamilyBenchmark extends Measured {
    /** A family with its size, or the path of a model file. */
    @Param({"fleet-30", "fleet-100", "philosophers-100", "trains-50"})
    public String model;

    private Families.Sample sample;

    @Setup
    public void read() {
        sample = Families.named(model);
    }

    @Benchmark
    public List<Verdict> check(Library library) {
        LoadedModel loaded = LoadedModel.of(SourceText.of(sample.text()), sample.size());
        List<Formula> formulas = Checks.formulas(loaded);
        Model checked = loaded.modelWith(formulas);
        try (BddManager bdds = Checks.open(library.backend, checked)) {
            Checker checker = new Checker(bdds, checked, formulas);
            return Checks.verdicts(checker, formulas, Checks.INFORMED, sample.expected());
        }
    }
}
