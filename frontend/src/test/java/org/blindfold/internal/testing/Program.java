package org.blindfold.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs another program that reads what Blindfold wrote. */
public final class Program {
    private Program() {}

    /** Its standard output. It runs in {@code folder}, and must succeed. */
    public static String run(Path folder, Object... command) throws IOException, InterruptedException {
        Path output = folder.resolve("program.out");
        Process process = new ProcessBuilder(Run.words(command))
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        String printed = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
        assertThat(process.exitValue()).as(printed).isZero();
        return printed;
    }
}
