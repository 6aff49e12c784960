package org.blindfold.internal.bench;

import java.util.List;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.generate.RoverMission;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.run.LoadedModel;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A rover relay in JSON, with eleven states and two agents for each rover. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class Relay {
    @Param({"9", "27", "91"})
    public int rovers;

    String text;
    LoadedModel loaded;
    List<Formula> formulas;

    @Setup
    public void generate() {
        text = new RoverMission(rovers, rovers, 2, 1).relay().json();
        loaded = LoadedModel.of(SourceText.of(text));
        formulas = Checks.formulas(loaded);
    }
}
