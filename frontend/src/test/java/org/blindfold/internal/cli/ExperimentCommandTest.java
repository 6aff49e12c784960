package org.blindfold.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;

/** The experiment resumes, merges its shards, and reads what was stored. */
class ExperimentCommandTest extends WithFiles {
    private Run run(String name, Object... more) {
        return Run.of(
                "experiment",
                "--out",
                folder.resolve(name),
                "--models",
                120,
                "--step",
                50,
                "--states",
                5,
                List.of(more));
    }

    @Test
    void shardsAndAResumedRunGiveTheResultOfOneRun() throws IOException {
        String whole = run("whole").ok().out();
        assertThat(whole.lines()).hasSize(4);
        assertThat(read(folder.resolve("whole/summary.svg"))).contains("<polyline");
        assertThat(run("parts", "--shard", "2/2").ok().out()).isEmpty();
        assertThat(run("parts", "--shard", "1/2", "--jobs", 2).ok().out()).isEqualTo(whole);
        Path journal = folder.resolve("whole/blocks-1-of-1.csv");
        Files.write(journal, Files.readAllLines(journal).subList(0, 5));
        assertThat(run("whole").ok().out()).isEqualTo(whole);
    }

    @Test
    void resultsOfVersionOneAreReadAndNotMixedWithOthers() {
        write("blocks-1-of-1.csv", read(RESOURCES + "stored/experiment-v1.csv"));
        Run run = Run.of("experiment", "--out", folder, "--models", 100, "--step", 100)
                .ok();
        assertThat(run.out().lines().skip(1))
                .containsExactly("0,100,100,100,100.00,100.00", "100,100,61,99,61.00,99.00");
        assertThat(Run.of("experiment", "--out", folder, "--seed", 2).err()).contains("belongs to another experiment");
    }
}
