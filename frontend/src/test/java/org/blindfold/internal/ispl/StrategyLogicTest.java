package org.blindfold.internal.ispl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
            [[e]] [[x]] [[y]] $e $x $y (p U !p); <<>> (p U !p)
            ! [[y]] ! [[x]] [[e]] $e $x $y X p; !!<<Q>> X p
            <<y>> <<x>> ! [[e]] $e $x $y X p; !<<>> X p
            [[y]] [[x]] $x ! [[e]] $e $y X p; !<<Q,P>> X p
            [[z]] <<x>> [[unused]] <<e>> [[y]] $e $x $y X p; <<P,Environment>> X p
            <<x>> (<<e>> $e ([[y]] $x $y X p)) and p; <<P,Environment>> X p & p
            K(P, <<x>> [[e]] [[y]] $e $x $y F p); K(P, <<P>> F p)
            <<x>> [[e]] [[y]] $e $x $y G <<y>> [[e]] [[x]] $e $x $y X p; <<P>> G <<Q>> X p
            <<x>> $x X p; <<P>> X p
            """)
    void forSomeThenForEveryIsACoalition(String sentence, String formula) {
        LoadedModel loaded = LoadedModel.of(SourceText.of(model(sentence)));
        assertThat(loaded.queries(List.of(), warning -> {}).get(0).formula())
                .isEqualTo(loaded.query(formula).formula());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <<e>> [[x]] <<y>> $e $x $y X p; after 'for every strategy'
            [[x]] <<y>> $x $y X p; after 'for every strategy'
            p <-> [[x]] <<y>> <<e>> $e $x $y X p; after 'for every strategy'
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

    /** The verdicts are those under IR, iR, ir, and iR and ir with --subjective. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            every-strategy-wins; [[e]] [[x]] $x $e F win; FFFFU
            every-strategy-wins; ! [[e]] [[x]] $x $e F win; TTTTU
            every-strategy-wins; <<e>> ! [[x]] $x $e F win; TTTTU
            every-strategy-wins; [[e]] <<x>> $x $e F win; TFFFF
            every-strategy-wins; [[x]] <<e>> $x $e F win; FFFFU
            every-strategy-wins; [[x]] $x X !win; TTTTU
            every-strategy-wins; ([[x]] $x F win) -> win; TTTTU
            quantifier-order; <<x>> [[e]] $x $e (F a and F b); TTFTF
            quantifier-order; [[e]] <<x>> $x $e (F a and F b); TTFTF
            quantifier-order; [[x]] [[e]] $x $e !(F a and F b); FFUFU
            """)
    void nondeterminismIsHostileAndNoStrategyGainsMemory(String file, String sentence, String verdicts) {
        String line = sentence.replace("$e", "(Environment, e)").replace("$x", "(P, x)");
        String text = read(RESOURCES + "ispl/" + file + ".ispl");
        Path model =
                write("model", text.substring(0, text.indexOf("Formulae")) + "Formulae " + line + "; end Formulae");
        assertThat(Stream.of("IR", "iR", "ir", "iR --subjective", "ir --subjective")
                        .map(mode -> Run.of("check", model, "--semantics", List.of(mode.split(" ")))
                                .verdicts()))
                .containsExactly(verdicts.split(""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [[x]] <<y>> <<e>> $e $x $y X !p; T
            [[x]] <<y>> <<e>> $e $x $y X (p and !p); F
            ! [[x]] <<y>> <<e>> $e $x $y X !p; F
            ! [[x]] <<y>> <<e>> $e $x $y X p; U
            <<x>> ! <<y>> <<e>> $e $x $y X (p and !p); T
            """)
    void anotherOrderIsDecidedWhereItsBoundsAgree(String sentence, String verdict) {
        assertThat(Run.of("check", write("model", model(sentence))).verdicts()).isEqualTo(verdict + "T");
    }

    /** One of P's actions is unfair, or has no successor, or ends where P has no action. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Evolution: n = 1 if Action = a; end Evolution end Agent InitStates P.n = 0; end InitStates"
                        + " Fairness P.n = 1; end Fairness",
                "Evolution: n = n + 1 if Action = a; end Evolution end Agent",
                "Protocol: n = 0 : {a, b}; end Protocol Evolution: n = 1 if Action = a; end Evolution end Agent"
            })
    void forEveryImpliesForSomeWherePlaysEndOrAreUnfair(String rest) {
        for (String goal : List.of("F P.n = 1", "G P.n = 0", "X P.n = 1", "G F P.n = 0")) {
            Path model = write(
                    "model",
                    "Agent P Vars: n : 0..1; end Vars Actions = {a, b}; " + rest + " Formulae ([[x]] (P, x) " + goal
                            + ") -> <<x>> (P, x) " + goal + "; end Formulae");
            for (String semantics : List.of("IR", "iR", "ir")) {
                assertThat(Run.of("check", model, "--semantics", semantics).verdicts())
                        .isEqualTo("T");
            }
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
