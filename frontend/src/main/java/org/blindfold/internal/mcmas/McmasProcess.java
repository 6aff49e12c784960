package org.blindfold.internal.mcmas;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.run.OutputError;

/** Runs an MCMAS executable on a copy of the model, in a folder that is removed afterwards. */
public record McmasProcess(String executable, Duration timeout) implements Peer {
    @Override
    public Optional<McmasOutput> run(String ispl, List<String> options) {
        try {
            Path folder = Files.createTempDirectory("blindfold");
            Path model = folder.resolve("model.ispl");
            Path output = folder.resolve("output.txt");
            try {
                Files.writeString(model, ispl);
                List<String> command = new ArrayList<>(List.of(executable));
                command.addAll(options);
                command.add(model.toString());
                await(start(command, output));
                return Optional.of(
                        McmasOutput.parse(new String(Files.readAllBytes(output), StandardCharsets.ISO_8859_1)));
            } finally {
                for (Path path : List.of(model, output, folder)) {
                    Files.deleteIfExists(path);
                }
            }
        } catch (IOException e) {
            throw new OutputError("a temporary file for MCMAS", e);
        }
    }

    private Process start(List<String> command, Path output) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            process.getOutputStream().close();
            return process;
        } catch (IOException e) {
            throw new InputError("cannot run MCMAS as '" + executable
                    + "': it is missing or not executable; give its path with --mcmas");
        }
    }

    private void await(Process process) {
        Thread stopper = new Thread(() -> stop(process));
        Runtime.getRuntime().addShutdownHook(stopper);
        try {
            if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new CancellationException("MCMAS did not finish within " + timeout.toMillis() / 1000.0
                        + " s and was stopped; try a higher --timeout");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            stop(process);
            Runtime.getRuntime().removeShutdownHook(stopper);
        }
    }

    private static void stop(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
