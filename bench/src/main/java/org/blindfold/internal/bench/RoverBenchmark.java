package org.blindfold.internal.bench;

import java.util.List;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.submodel.Candidates;
import org.openjdk.jmh.annotations.Benchmark;

/** The rover relays, phase by phase and method by method. */
public class RoverBenchmark extends Measured {
    private static final List<Verdict> EXPECTED = List.of(Verdict.FALSE, Verdict.TRUE, Verdict.FALSE);
    private static final int CANDIDATES = 20;

    @Benchmark
    public Model read(Relay relay) {
        return LoadedModel.of(SourceText.of(relay.text)).model();
    }

    /** Includes the reachable states. */
    @Benchmark
    public int encode(Relay relay, Library library) {
        try (BddManager bdds = Checks.open(library.backend, relay.loaded.model())) {
            return new Checker(bdds, relay.loaded.model()).game().reachable().nodeCount();
        }
    }

    /** Finds the first candidate sub-models. */
    @Benchmark
    public int submodels(EncodedRelay encoded) {
        return Candidates.of(encoded.checker.game(), encoded.relay.formulas)
                .list(CANDIDATES)
                .size();
    }

    /** ATL* with perfect information. */
    @Benchmark
    public List<Verdict> atlStar(EncodedRelay encoded) {
        return Checks.verdicts(encoded.checker, encoded.relay.formulas, Checks.INFORMED, EXPECTED);
    }

    @Benchmark
    public List<Verdict> ctlStar(EncodedRelay encoded) {
        String last = String.valueOf(encoded.relay.rovers - 1);
        List<Formula> formulas = Checks.formulas(
                encoded.relay.loaded,
                "A F (pictured# & F home#)".replace("#", last),
                "E (G F pictured# & G F home#)".replace("#", last),
                "E F (failed# & F pictured#)".replace("#", last));
        return Checks.verdicts(encoded.checker, formulas, Checks.INFORMED, EXPECTED);
    }

    @Benchmark
    public List<Verdict> methodSubmodels(EncodedRelay encoded) {
        Settings paper = Settings.of(Settings.Semantics.PERFECT_RECALL, Settings.Method.SUBMODELS);
        return Checks.verdicts(encoded.checker, encoded.relay.formulas, paper, EXPECTED);
    }

    @Benchmark
    public List<Verdict> methodAuto(EncodedRelay encoded) {
        return Checks.verdicts(encoded.checker, encoded.relay.formulas, Settings.DEFAULT, EXPECTED);
    }
}
