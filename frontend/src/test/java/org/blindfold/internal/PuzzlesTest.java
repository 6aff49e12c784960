package org.blindfold.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Games that are too large for the explicit oracles, and strategies whose memory is variables. */
class PuzzlesTest extends WithFiles {
    private static final String INVENTORY = "models/inventory.ispl";
    private static final String STORED = RESOURCES + "stored/inventory-strategy-v2.json";

    @ParameterizedTest
    @CsvSource({
        "codebreaker, guesses=5, T, 1",
        "inventory, n=24, TF, 2",
        "vault, n=6 marks=7, TF, 1",
        "vault, n=5 marks=5 sticky=1, TF, 1",
        "submarine, n=12, FFT, 1"
    })
    void aPuzzleIsDecidedAndCertified(String name, String constants, String verdicts, int version) {
        Path file = folder.resolve("s.json");
        List<Object> line = new ArrayList<>(List.of("check", "models/" + name + ".ispl", "--strategy", file));
        List.of(constants.split(" ")).forEach(constant -> line.addAll(List.of("-D", constant)));
        assertThat(Run.of(line).ok().verdicts()).isEqualTo(verdicts);
        assertThat(read(file).contains("\"variables\"")).isEqualTo(version == 2);
        assertThat(Run.of("certify", "models/" + name + ".ispl", file).ok().out())
                .contains("certified under iR");
    }

    @ParameterizedTest
    @CsvSource({"codebreaker, T, T", "inventory, TF, TT", "vault, TF, TT", "protocol, T, T"})
    void theGalleryGivesTheVerdictsOfTheDefaultSizes(String name, String uniform, String informed) {
        assertThat(Run.of("check", "models/" + name + ".ispl").ok().verdicts()).isEqualTo(uniform);
        assertThat(Run.of("check", "models/" + name + ".ispl", "--semantics", "IR")
                        .ok()
                        .verdicts())
                .isEqualTo(informed);
    }

    @Test
    void threeGuessesCannotTellTwentySevenCodesApart() {
        assertThat(Run.of("check", "models/codebreaker.ispl", "-D", "guesses=3")
                        .ok()
                        .verdicts())
                .isEqualTo("F");
    }

    @Test
    void memoryVariablesAreExplainedAndSimulated() {
        assertThat(Run.of("check", INVENTORY, "-D", "n=24", "--explain-all")
                        .ok()
                        .out())
                .contains("Clerk uses memory (24 variables)", "remember crate[1] as ", "(remembers Clerk.crate[1]=");
        assertThat(Run.of("simulate", INVENTORY, "--strategy", STORED, "--steps", 12)
                        .ok()
                        .out())
                .contains("remembers crate[1]=unknown", "phase=passed")
                .doesNotContain("phase=failed");
    }

    @Test
    void aStrategyOfVersionTwoStillOpens() {
        assertThat(Run.of("certify", INVENTORY, STORED).ok().out()).contains("certified under iR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            "value":"2"; "value":"3"; 1; this play misses the objective
            "value":"2"; "value":"4"; 2; unknown value '4'
            "sees":{; "sees":{"Environment.crate[1]":"1",; 1; cannot observe
            "sees":{; "sees":{"crate[1]":"1",; 1; cannot observe whether Environment.crate[1] is 1
            "sees":{; "sees":{"barrel[1]":"1",; 1; has no variable 'barrel[1]'
            "sees":{; "played":"peek","sees":{; 1; has no action 'peek'
            "about": "Environment.; "about": "Clerk.; 1; which the model does not have
            "name": "crate[2]"; "name": "crate[1]"; 2; a second memory variable
            "name": "crate[2]"; "name": "Environment.at"; 1; has the name of a variable of the model
            "version": 2; "version": 1; 2; need "version": 2
            "semantics": "iR"; "semantics": "ir"; 1; has memory
            """)
    void damagedVariablesAreRefused(String from, String to, int status, String reason) {
        Run run = Run.of("certify", INVENTORY, edit(STORED, from, to));
        assertThat(run.out() + run.err()).contains(reason);
        assertThat(run.status()).isEqualTo(status);
    }
}
