package org.blindfold.internal.sat;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.blindfold.internal.bdd.BddManager;
import org.jspecify.annotations.Nullable;

/**
 * A solver in a process of its own, which reads one problem in DIMACS from a pipe; no file is written. The process ends
 * when this is closed, when the JVM shuts down, or if the JVM is killed, at its next line of output.
 */
final class SolverProcess implements AutoCloseable {
    private static final long POLL_NANOSECONDS = 500_000;
    private static final long FEWEST_KILOBYTES = 16 << 10;
    private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Process::destroyForcibly)));
    }

    private final BddManager bdds;
    private final Process process;
    private final BufferedReader output;

    /** Starts the solver, with as much memory as the diagrams may have. */
    SolverProcess(File executable, BddManager bdds) throws IOException {
        this.bdds = bdds;
        String kilobytes = Long.toString(Math.max(FEWEST_KILOBYTES, bdds.maxBytes() >> 10));
        // A lower limit that is already in force stays, and core dumps would be files left behind.
        ProcessBuilder builder = new ProcessBuilder(
                        "/bin/sh",
                        "-c",
                        "ulimit -c 0; ulimit -S -d \"$1\" 2>/dev/null; exec \"$0\"",
                        executable.getPath(),
                        kilobytes)
                .redirectErrorStream(true);
        // CaDiCaL takes options from these, which could silence the reports that count its work, or write files.
        builder.environment().keySet().removeIf(name -> name.startsWith("CADICAL"));
        process = builder.start();
        RUNNING.add(process);
        output = new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.US_ASCII));
    }

    void send(Cnf cnf, int assumption) throws IOException {
        try (OutputStream input = new BufferedOutputStream(process.getOutputStream())) {
            StringBuilder text = new StringBuilder(
                    "p cnf " + cnf.variables() + " " + (cnf.clauses() + (assumption == Cnf.NONE ? 0 : 1)) + "\n");
            if (assumption != Cnf.NONE) {
                text.append(assumption).append(" 0\n");
            }
            for (int i = 0; i < cnf.length(); i++) {
                text.append(cnf.literal(i)).append(cnf.literal(i) == 0 ? '\n' : ' ');
                if (text.length() > Short.MAX_VALUE) {
                    bdds.poll();
                    input.write(text.toString().getBytes(StandardCharsets.US_ASCII));
                    text.setLength(0);
                }
            }
            input.write(text.toString().getBytes(StandardCharsets.US_ASCII));
        }
    }

    /** The next line of output, or null at its end. The wait ends with {@link LimitReached} once time is up. */
    @Nullable
    String readLine() throws IOException {
        while (!output.ready() && process.isAlive()) {
            bdds.poll();
            LockSupport.parkNanos(POLL_NANOSECONDS);
        }
        return output.readLine();
    }

    @Override
    public void close() {
        process.destroyForcibly();
        RUNNING.remove(process);
    }
}
