package org.blindfold.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.Tiny;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens when time, memory or the output run out, and when the process is stopped. */
class ResourcesTest extends WithFiles {
    @ParameterizedTest
    @CsvSource({
        "java, --timeout=2, time ran out",
        "buddy, --timeout=2, time ran out",
        "java, --memory=8M, memory ran out",
        "buddy, --memory=8M, memory ran out"
    })
    void aLimitCostsOnlyTheFormulaThatReachesIt(String backend, String limit, String reason) {
        requireBackend(backend);
        Run run = Run.of("check", write("hard", Tiny.withHardAtom("easy; hard; !easy;")), "--backend", backend, limit);
        assertThat(run.verdicts()).isEqualTo("TUF");
        assertThat(run.out()).contains(reason);
        assertThat(run.status()).isEqualTo(3);
    }

    /** The model is a pipe that is never written to, so reading it takes for ever on any machine. */
    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(
            strings = {
                "check -",
                "info -",
                "submodels -",
                "export - --to ispl",
                "simulate -",
                "compare - --mcmas none",
                "certify - s.json",
                "certify " + ROVER + " -"
            })
    void theTimeoutCoversReading(String command) throws IOException, InterruptedException {
        Process process = start("-Xmx64m", List.of(command.split(" ", -1)), "--timeout", "0.1");
        assertThat(rest(process)).contains("time ran out while reading");
        assertThat(process.waitFor()).isEqualTo(3);
    }

    @Test
    void aFullDiskGetsOneLine() {
        OutputStream full = failing("No space left on device");
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(InputStream.nullInputStream(), full, err, Set.of(), false), "check", ROVER, ROVER);
        assertThat(status).isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8))
                .isEqualTo("blindfold: cannot write to standard output: No space left on device\n");
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() {
        OutputStream closed = failing("Broken pipe");
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(new Terminal(InputStream.nullInputStream(), closed, err, Set.of(), false), "info", ROVER))
                .isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8)).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aJvmThatCannotStartIsNoVerdict() throws IOException, InterruptedException {
        ProcessBuilder launcher = new ProcessBuilder("sh", "frontend/src/dist/bin/blindfold", "check", ROVER);
        launcher.environment().put("XDG_CACHE_HOME", folder.toString());
        launcher.environment().put("JAVA_HOME", System.getProperty("java.home"));
        launcher.environment().put("JAVA_TOOL_OPTIONS", "-Xmx1k");
        Process process = launcher.redirectErrorStream(true).start();
        assertThat(rest(process)).contains("Java cannot start", "heap");
        assertThat(process.waitFor()).isEqualTo(4);
    }

    /** The stand-in for Java writes an archive when asked to, and shows the one that it is started with. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aTruncatedClassArchiveIsMadeAgain() throws IOException {
        Files.createDirectory(folder.resolve("bin"));
        Path java = write("bin/java", """
                #!/bin/sh
                for word; do case $word in -XX:SharedArchiveFile=*) archive=${word#*=} ;; esac; done
                case $* in *-Xshare:dump*) echo whole >"$archive" ;; *check*) cat "$archive"; echo "$archive" ;; esac
                """);
        assertThat(java.toFile().setExecutable(true)).isTrue();
        ProcessBuilder launcher = new ProcessBuilder("sh", "frontend/src/dist/bin/blindfold", "check");
        launcher.environment().put("XDG_CACHE_HOME", folder.toString());
        launcher.environment().put("JAVA_HOME", folder.toString());
        Path archive = Path.of(rest(launcher.start()).lines().toList().get(1));
        FileTime written = Files.getLastModifiedTime(archive);
        Files.setLastModifiedTime(Files.writeString(archive, "wh"), written);
        assertThat(rest(launcher.start())).startsWith("whole\n");
        assertThat(archive.getParent().toFile().list()).hasSize(2);
    }

    @Test
    void anInterruptWhileBuildingGivesUnknown() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, out, Set.of(), false);
        CheckRun run = new CheckRun(
                new CheckRun.Target(ROVER, () -> SourceText.read(ROVER), Definitions.NONE, ROVER),
                new CheckRun.Request(
                        List.of(),
                        Settings.DEFAULT,
                        Resources.DEFAULT,
                        Set.of(),
                        false,
                        false,
                        new CheckRun.Voice(CheckRun.Detail.NONE, false, false, true)),
                terminal,
                () -> {});
        run.run(statistics -> run.interrupt());
        run.drain();
        assertThat(out.toString(StandardCharsets.UTF_8).lines().skip(1))
                .hasSize(3)
                .allMatch(line -> line.matches(".*UNKNOWN.*interrupted while building the model"));
    }

    private static OutputStream failing(String cause) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(cause);
            }
        };
    }

    private static Process start(String option, Object... arguments) throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String[] command = Run.words(
                java,
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                List.of(Run.words(arguments)));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private static String rest(Process process) {
        return process.inputReader().lines().collect(Collectors.joining("\n"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalKeepsFinishedVerdictsAndWritesNoPartOfAFile() throws IOException {
        Path model = write("hard", Tiny.withHardAtom("easy; hard;"));
        Process process = start("-Xmx2g", "check", model, "--strategy", folder.resolve("s.json"));
        try {
            BufferedReader lines = process.inputReader();
            assertThat(lines.readLine()).contains("semantics");
            assertThat(lines.readLine()).contains("TRUE");
            process.toHandle().destroy();
            assertThat(rest(process)).contains("UNKNOWN", "interrupted");
            assertThat(folder.toFile().list()).containsExactly("hard");
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalStillWritesTheReport() throws IOException {
        Path report = folder.resolve("r.html");
        Process process = start("-Xmx2g", "check", write("hard", Tiny.withHardAtom("hard;")), "--report", report);
        try {
            assertThat(process.inputReader().readLine()).contains("semantics");
            process.toHandle().destroy();
            assertThat(rest(process)).contains("UNKNOWN");
            assertThat(read(report)).contains("interrupted").endsWith("</html>\n");
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aThousandModelsFitInASmallHeap() throws IOException {
        Process process = start("-Xmx48m", "check", Collections.nCopies(1000, "models/shells.json"), "--json");
        assertThat(rest(process).lines()).hasSize(1000).allMatch(line -> line.contains("\"verdict\":\"true\""));
    }

    @Test
    void withoutItsLibraryBuddySaysHowToInstallIt() throws IOException, InterruptedException {
        Process process =
                start("-Dblindfold.buddy=" + folder.resolve("absent.so"), "check", ROVER, "--backend", "buddy");
        assertThat(rest(process)).contains("apt-get install libbdd0c2");
        assertThat(process.waitFor()).isEqualTo(2);
    }
}
