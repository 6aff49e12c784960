package org.blindfold.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.Tiny;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Under any memory limit a run ends, with the right verdicts or with UNKNOWN and status 3. */
class MemorySweepTest extends WithFiles {
    private static final int LIMITS = 16;
    private static final int LEAST_KILOBYTES = 1024;

    /** Checks the model under the limit, and says whether all of it was decided. */
    private static boolean decides(Object model, String verdicts, String backend, String memory) {
        Run run = Run.of("check", model, "--backend", backend, "--memory", memory);
        String context = model + " in " + memory + ": " + run;
        assertThat(run.verdicts()).as(context).matches(verdicts.replaceAll(".", "[$0U]"));
        boolean decided = run.verdicts().equals(verdicts);
        assertThat(run.status()).as(context).isEqualTo(decided ? 0 : 3);
        assertThat(run.out().contains("memory ran out")).as(context).isEqualTo(!decided);
        return decided;
    }

    /** One random limit from each of the equal ratios into which the range is cut. Both outcomes must occur. */
    private static void sweep(Object model, String verdicts, String backend, int mostMegabytes) {
        requireBackend(backend);
        Random random = new Random(mostMegabytes);
        Set<Boolean> outcomes = new HashSet<>();
        for (int i = 0; i < LIMITS; i++) {
            long kilobytes = (long) (LEAST_KILOBYTES * Math.pow(mostMegabytes, (i + random.nextDouble()) / LIMITS));
            outcomes.add(decides(model, verdicts, backend, kilobytes + "K"));
        }
        assertThat(outcomes).containsExactlyInAnyOrder(true, false);
    }

    @ParameterizedTest
    @CsvSource({
        "sift-overrun, buddy, 24M",
        "sift-overrun, buddy, 16M",
        "sift-overrun, java, 26M",
        "thrash, buddy, 4M",
        "thrash, java, 7M"
    })
    void aTableThatFillsWhileSiftingOrCollectingEndsCleanly(String model, String backend, String memory) {
        requireBackend(backend);
        decides(RESOURCES + "ispl/" + model + ".ispl", "T", backend, memory);
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "buddy"})
    void whileTheStatesAreExploredAndSifted(String backend) {
        String wide = read(RESOURCES + "ispl/sift-overrun.ispl");
        sweep(write("narrow.ispl", wide.replace("0..63", "0..31")), "T", backend, 24);
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "buddy"})
    void whileAnAtomIsEncoded(String backend) {
        String model = Tiny.model(
                "x : 0..127; y : 0..127; z : 0..127; on : boolean;",
                "on = true if Action = a;",
                "square if M.x * M.y = M.z * M.z; same if M.x = M.y and M.y = M.z; lit if M.on = true;",
                "M.on = false",
                "AG (same -> square); <g> F lit; AG (square -> same); square;");
        sweep(write("squares.ispl", model), "TTFF", backend, 40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "buddy"})
    void whileStrategiesAreSought(String backend) {
        Path fleet = write(
                "fleet.ispl",
                Run.of("generate", "rover", "--rovers", 18, "--fleet").ok().out());
        sweep(fleet, "FTF", backend, 16);
    }
}
