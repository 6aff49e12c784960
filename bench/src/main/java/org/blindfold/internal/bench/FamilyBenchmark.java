package org.blindfold.internal.bench;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.input.Definitions;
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
    /** A family whose verdicts are the same in every size, with its size; or the path of a model file. */
    @Param({"fleet-30", "fleet-100", "philosophers-100", "trains-50"})
    public String model;

    private String text;
    private Definitions size = Definitions.NONE;
    private List<Verdict> expected = List.of();

    @Setup
    public void read() {
        Matcher family = Pattern.compile("(fleet|philosophers|trains)-(\\d+)").matcher(model);
        if (family.matches()) {
            text = Checks.gallery(family.group(1)).text();
            size = new Definitions(List.of("n=" + family.group(2)));
            expected = List.of(Verdict.FALSE, Verdict.TRUE, Verdict.FALSE);
        } else {
            text = SourceText.read(model).text();
        }
    }

    @Benchmark
    public List<Verdict> check(Library library) {
        LoadedModel loaded = LoadedModel.of(SourceText.of(text), size);
        List<Formula> formulas = Checks.formulas(loaded);
        Model checked = loaded.modelWith(formulas);
        try (BddManager bdds = Checks.open(library.backend, checked)) {
            return Checks.verdicts(new Checker(bdds, checked, formulas), formulas, Checks.INFORMED, expected);
        }
    }
}
