package org.blindfold.internal.ispl;

import static org.assertj.core.api.Assertions.assertThat;

import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The warnings for an index out of range, and for InitStates that no state meets. */
class MissingValuesTest extends WithFiles {
    /** The index k runs to 3, one past the end. */
    private static final String MODEL = """
            Agent P
              Vars: a[0..2] : 0..2; k : 0..4; b : boolean; end Vars
              Actions = {go, stay, never};
              Protocol: PROTOCOL Other : {go, stay}; end Protocol
              Evolution: k = k + 1 if k < 3 and Action = go;
                EVOLUTION
              end Evolution
            end Agent
            Evaluation LABEL end Evaluation
            InitStates P.k = 0;
              START
            end InitStates
            Fairness FAIRNESS end Fairness
            Formulae true;
              FORMULA
            end Formulae
            """;

    private Run check(String place, String line) {
        String text = MODEL.replace(place, line + ";").replaceAll("[A-Z]{5,}", "");
        return Run.of("check", write("model", text), "--semantics", "IR", "--explain");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            PROTOCOL # a[k] = 0 : {go} # line 4: an index of 'a' is out of range, so the comparison is false
            PROTOCOL # k > 1 and !(a[k] = 0) : {go} # line 4: an index of 'a'
            EVOLUTION # b = true if a[k] = 0 and Action = stay # line 6: an index of 'a'
            EVOLUTION # b = (a[k] = 0) if k > 0 # line 6: an index of 'a' is out of range, so the comparison is false
            EVOLUTION # a[k] = 0 if true # overflow at line 6: an index of 'a' is out of range, so that step is dropped
            EVOLUTION # a[0] = a[k] if true # overflow at line 6: an index of 'a'
            EVOLUTION # b = true if 5 % (3 - k) = 1 # line 6: the divisor of % is not positive
            LABEL # p if count(i in 0..1 : P.a[P.k + i] = 0) > 1 # line 9: an index of 'a'
            START # !(P.a[P.k - 1] = 0) # line 11: an index of 'a'
            FAIRNESS # P.a[P.k] = 0 # Fairness, in 'P.a[P.k] = 0': an index of 'a'
            FORMULA # AG (P.a[P.k] = 2 or P.a[P.k] != 2) # line 15, in 'P.a[P.k] = 2': an index of 'a'
            FORMULA # AG (P.k < 3 -> AX P.a[P.k] = 0) # line 15, in 'P.a[P.k] = 0'
            FORMULA # ATL* <<P>> G F P.a[P.k] = 0 # line 15, in 'P.a[P.k] = 0'
            """)
    void anIndexOutOfRangeDrawsOneWarningWithItsPlace(String place, String line, String warning) {
        assertThat(check(place, line).ok().err()).containsOnlyOnce(warning).contains("hortest trace");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            PROTOCOL # k < 3 and a[k] = 0 : {go}
            PROTOCOL # a[k] = 0 or k = 3 : {go}
            PROTOCOL # k < 3 -> a[k] = 0 and a[k] < 1 : {go}
            EVOLUTION # b = true if a[k] = 0 and Action = never
            EVOLUTION # a[k] = 0 and b = (a[k] = 1) if k < 3
            LABEL # p if any(i in 0..2 : P.k + i < 3 and P.a[P.k + i] = 0)
            LABEL # p if P.k = 0 or P.a[P.k - 1] = 0
            START # P.a[P.k] = 0
            FORMULA # AG (P.k < 3 -> P.a[P.k] = 0)
            FORMULA # AG (P.k < 2 -> AX P.a[P.k] = 0)
            FORMULA # A (P.a[P.k] >= 0 U P.k = 3)
            FORMULA # P.a[P.k] = 0
            """)
    void aGuardedIndexDrawsNone(String place, String line) {
        Run run = check(place, line).ok();
        assertThat(run.err() + run.out()).doesNotContain("out of range");
    }

    @Test
    void theExplanationMentionsIt() {
        Run run = Run.of("check", RESOURCES + "ispl/index-past-the-end.ispl", "--explain");
        assertThat(run.verdicts()).isEqualTo("FF");
        assertThat(run.out()).contains("line 7, in 'P.a[P.k] >= 0': an index of 'a' is out of range");
        assertThat(check("PROTOCOL", "a[k] = 0 : {go}").out()).contains("line 4: an index of 'a'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P.b and P.k = 1 # with line 10, line 11 leaves no value for P.k (0..4)
            P.b and P.a[1] > 0 and !P.b # line 11 leaves no value for P.b
            P.b and P.a[1] = 1 + 2 # line 11 leaves no value for P.a[1] (0..2)
            P.a[0] + P.a[1] > 4 # line 11 leaves no value for P.a[0] (0..2), P.a[1] (0..2)
            1 > 2 # line 11 is always false
            """)
    void anEmptyStartNamesItsLineAndVariable(String line, String cause) {
        assertThat(check("START", line).err()).contains("no initial state", "true; " + cause + "\n");
    }

    @Test
    void soDoesAConstantOutsideTheRange() {
        assertThat(Run.of("check", RESOURCES + "ispl/start-out-of-range.ispl").err())
                .contains("line 8 leaves no value for P.x (0..10)");
    }
}
