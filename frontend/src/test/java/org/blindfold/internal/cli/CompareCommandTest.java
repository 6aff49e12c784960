package org.blindfold.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares with output that MCMAS 1.3.0 printed for our own models. */
class CompareCommandTest extends WithFiles {
    private static String recorded(String name) {
        return RESOURCES + "mcmas/" + name + ".txt";
    }

    private Path script(String body) {
        Path script = write("mcmas", "#!/bin/sh\n" + body + "\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return script;
    }

    @ParameterizedTest
    @ValueSource(strings = {"rover", "safe", "channel"})
    void theExamplesAgree(String name) {
        Run run = Run.of("compare", "models/" + name + ".ispl", "--mcmas-output", recorded(name), "--json")
                .ok();
        assertThat(run.report().findValuesAsText("mcmas_verdict"))
                .isNotEmpty()
                .isEqualTo(run.report().findValuesAsText("verdict"));
    }

    @Test
    void aDifferenceExitsWithOne() {
        Run run =
                Run.of("compare", "models/safe.ispl", "--mcmas-output", edit(recorded("safe"), "is TRUE", "is FALSE"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("differs");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCrashedUntilIsRunAgainAndAnInflatedCountIsExplained() {
        Path mcmas = script("if [ $1 = -atlk ]; then cat " + recorded("counter-atlk") + "; else cat "
                + recorded("counter") + "; exit 139; fi");
        assertThat(Run.of("compare", COUNTER, "--mcmas", mcmas).ok().out())
                .contains("run again with -atlk 1", "counts bit patterns");
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource({"exit 139, 2, MCMAS crashed", "exec sleep 600, 3, did not finish within"})
    void aFailingMcmasGetsAClearMessage(String body, int status, String message) {
        Run run = Run.of("compare", ROVER, "--mcmas", script(body), "--timeout", 2);
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void aMissingMcmasGetsAClearMessage() {
        assertThat(Run.of("compare", ROVER, "--mcmas", folder.resolve("absent")).err())
                .contains("missing or not executable");
    }
}
