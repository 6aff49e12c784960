package org.blindfold.internal.ispl;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.Tiny;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ISPL's semantics, warnings and errors. */
class IsplReaderTest extends WithFiles {
    private Run check(String text) {
        return Run.of("check", write("model", text), "--semantics", "IR");
    }

    @ParameterizedTest
    @CsvSource({"MultiAssignment, FT", "SingleAssignment, TF"})
    void oneLineFiresForEachAgentOrForEachVariable(String semantics, String verdicts) {
        String model = Tiny.model(
                "x : boolean; y : boolean;",
                "x = true if x = false; y = true if y = false;",
                "x if M.x = true; y if M.y = true;",
                "M.x = false and M.y = false",
                "AX (x and y); EX (x and !y);");
        assertThat(check("Semantics = " + semantics + ";\n" + model).verdicts()).isEqualTo(verdicts);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            M.n / 2 > 1 and M.n / 2 < 2, T
            M.n / 2 = 1, F
            M.n * M.n - 10 = M.m + 1, T
            M.n + M.m * 2 = M.m + 1, T
            M.n / (M.m + 2) > 1000, T
            (M.t | M.t ^ M.t) = true, F
            (~M.t & M.t | M.t) = true, T
            """)
    void expressionsHaveTheValuesAndPrecedenceOfMcmas(String condition, String verdict) {
        String model = Tiny.model(
                "n : 0..3; m : -2..2; t : boolean;",
                "t = true if t = false;",
                "p if " + condition + ";",
                "M.n = 3 and M.m = -2 and M.t = true",
                "p;");
        assertThat(check(model).ok().verdicts()).isEqualTo(verdict);
    }

    private Run counting(String formulas) {
        return check(
                Tiny.model("n : 0..2;", "n = n + 1 if n >= 0;", "p if M.n = 0; last if M.n = 2;", "M.n = 0", formulas));
    }

    @Test
    void anOverflowIsADeadlockThatCtlSeesAndLtlDoesNot() {
        Run run = counting("EF last; LTL G !last; EG (p or !p); AG (last -> AX p);");
        assertThat(run.verdicts()).isEqualTo("TTFT");
        assertThat(run.err()).contains("deadlock in 1 reachable state", "overflow at line 5", "2: M.n=2");
    }

    @Test
    void inCtlStarABodyWithAQuantifierNeedsAnInfinitePath() {
        assertThat(counting("CTL* E p; CTL* E (E p); CTL* A (E (F last)); CTL* E (K(M, E p));")
                        .verdicts())
                .isEqualTo("TFTT");
    }

    @Test
    void aFormulaThatParsesDifferentlyFromHowItReadsDrawsAWarning() {
        assertThat(counting("CTL* A (G p -> F last);").err()).contains("is read as 'A G (p -> F last)'");
        assertThat(counting("CTL* A ((G p) -> F last);").err()).doesNotContain("is read as");
        assertThat(counting("CTL* E (!p -> p U last);").err()).contains("is read as 'CTL* E ((!p -> p) U last)'");
    }

    @Test
    void vacuousTruthDrawsAWarning() {
        Run empty = check(Tiny.model("n : 0..2;", "n = 1 if n = 0;", "p if M.n = 2;", "M.n = 0 and M.n = 1", "p;"));
        assertThat(empty.verdicts()).isEqualTo("T");
        assertThat(empty.err()).contains("no initial state");
        Run unfair = Run.of("check", edit("models/channel.ispl", "  delivering;", "  bit1 and !bit1;"));
        assertThat(unfair.verdicts()).isEqualTo("TTTT");
        assertThat(unfair.err()).contains("no path meets the fairness constraints");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            tired = false : # tierd = false : # 33 # unknown variable 'tierd'; did you mean 'tired'?
            tired = false : # tired == false : # 33 # write = for 'equal'
            tired = false : # felt : # 33 # compare it with a value
            tired = false : # Environment.odd = true : # 33 # add it to its Lobsvars
            n < 3; # n < 4; # 16 # outside the range -1..3
            mood = wild if # mood = wlid if # 19 # did you mean 'wild'?
            mood = wild if # mood = wild and odd = true if # 19 # a line assigns one variable
            odd : boolean; # odd : boolean # 8 # expected ';' at the end of this line
            <g>F top # <h>F top # 55 # unknown agent or group 'h'
            """)
    void anErrorHasItsPlaceAndCause(String from, String to, int line, String message) {
        Run run = Run.of("check", edit(COUNTER, from, to), "--json");
        JsonNode error = run.report().get("error");
        assertThat(error.get("message").asText()).contains(message);
        assertThat(error.get("line").asInt()).isEqualTo(line);
        assertThat(run.err()).contains("^");
    }

    @Test
    void severalErrorsAreReportedAtOnceWithoutACascade() {
        String text = read(COUNTER).replace("-1 .. 3", "3 .. -1").replace("{push, pull};", "{psuh, pull};");
        assertThat(Run.of("check", write("model", text), "--json")
                        .report()
                        .get("errors")
                        .findValuesAsText("line"))
                .containsExactly("5", "33");
    }
}
