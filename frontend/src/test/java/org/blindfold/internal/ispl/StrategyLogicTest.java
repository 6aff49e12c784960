package org.blindfold.internal.ispl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines of Strategy Logic, on a game of matching pennies. */
class StrategyLogicTest extends WithFiles {
    private static final String PENNIES = """
            Agent Environment
              Vars: same : boolean; end Vars
              Actions = {h, t};
              Evolution: same = (P.Action = h xor Q.Action = t) if Action = h; end Evolution
            end Agent
            Agent P Actions = {h, t}; end Agent
            Agent Q Actions = {h, t}; end Agent
            Evaluation p if Environment.same; end Evaluation
            InitStates !Environment.same; end InitStates
            Formulae %s; <<Environment, P, Q>> X p; end Formulae
            """;

    private static String model(String line) {
        return PENNIES.formatted(
                line.replace("$e", "(Environment, e)").replace("$x", "(P, x)").replace("$y", "(Q, y)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <<e>> <<x>> [[y]] $e $x $y X p; <<Environment,P>> X p
            '#PR <<x>> $x [[e]] $e [[y]] $y G (p -> F !p)'; <<P>> G (p -> F !p)
            [[y]] <<x>> <<e>> $e $x $y X p; [[Q]] X p
            [[e]] [[x]] [[y]] $e $x $y (p U !p); [[Environment,P,Q]] (p U !p)
            ! [[y]] ! [[x]] [[e]] $e $x $y X p; ![[Q]] !X p
            [[z]] <<x>> [[unused]] <<e>> [[y]] $e $x $y X p; <<P,Environment>> X p
            <<x>> (<<e>> $e ([[y]] $x $y X p)) and p; <<P,Environment>> X p & p
            K(P, <<x>> [[e]] [[y]] $e $x $y F p); K(P, <<P>> F p)
            <<x>> [[e]] [[y]] $e $x $y G [[x]] <<e>> <<y>> $e $x $y X p; <<P>> G [[P]] X p
            <<x>> $x X p; <<P>> X p
            """)
    void aSentenceWithOneAlternationIsAtlStar(String sentence, String formula) {
        LoadedModel loaded = LoadedModel.of(SourceText.of(model(sentence)));
        assertThat(loaded.queries(List.of(), warning -> {}).get(0).formula())
                .isEqualTo(loaded.query(formula).formula());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <<e>> [[x]] <<y>> $e $x $y X p; more than once
            [[x]] <<y>> $x $y X p; more than once
            <<e>> <<x>> $e $x (Q, x) X p; P and Q share the strategy x
            <<e>> <<x>> <<y>> $e $x $y (<<z>> (P, z) F p -> F p); an inner sentence leaves
            <<e>> <<x>> <<y>> $e ($x $y X p and (P, y) (Q, x) X !p); more than one goal
            <<e>> <<x>> <<y>> $e $x $y X <<e>> <<y>> $e $x $y X p; later in the play
            """)
    void anotherIsUnknownAndTheRestIsChecked(String sentence, String reason) {
        Path model = write("model", model(sentence));
        Run run = Run.of("check", model, "--semantics", "IR", "--explain").ok();
        assertThat(run.verdicts()).isEqualTo("UT");
        assertThat(run.out()).contains("beyond ATL*", reason);
        for (String format : List.of("ispl", "json")) {
            Run export = Run.of("export", model, "--to", format).ok();
            assertThat(export.err()).contains("is left out");
            assertThat(Run.of("check", write("exported", export.out()), "--semantics", "IR")
                            .verdicts())
                    .isEqualTo("T");
        }
    }

    @Test
    void aVariableNeedsItsQuantifierAndAnUnboundAgentDrawsAWarning() {
        assertThat(Run.of("check", write("model", model("<<x>> $x $y X p"))).err())
                .contains("unknown strategy variable 'y'");
        assertThat(Run.of("check", write("model", model("<<x>> $x X p"))).err())
                .contains("no strategy is bound to Environment, Q");
    }
}
