package org.blindfold.internal.cli;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blindfold.internal.bdd.Backend;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.run.Resources;

/** The options that choose a back end and set limits. */
final class ResourceOptions {
    private static final double LONGEST_SECONDS = 1e9;
    private static final long LEAST_MEMORY = 1 << 20;

    private final Argument<String> backend;
    private final Argument<String> timeout;
    private final Argument<String> memory;

    ResourceOptions(Usage usage) {
        backend = usage.value("--backend=auto|java|buddy", "auto", "The BDD library (default: auto).");
        timeout = usage.optional(
                "--timeout=SECONDS",
                String.class,
                "The time for each formula, for reading a file, and for building the model.");
        memory = usage.optional("--memory=SIZE", String.class, "The memory for all BDDs together, such as 500M or 4G.");
    }

    Resources resources() {
        Backend chosen =
                Subcommand.oneOf("--backend", backend.get(), List.of(Backend.AUTO, Backend.JAVA, Backend.BUDDY));
        Optional<String> problem = chosen.problem();
        if (problem.isPresent()) {
            throw new InputError(problem.get());
        }
        return new Resources(
                chosen,
                timeout.isGiven() ? duration(timeout.get()) : null,
                memory.isGiven() ? bytes(memory.get()) : Resources.DEFAULT.memoryBytes());
    }

    private static Duration duration(String text) {
        double seconds = text.matches("(\\d+\\.?\\d*|\\.\\d+)s?") ? Double.parseDouble(text.replace("s", "")) : 0;
        if (seconds <= 0) {
            throw new InputError(
                    "--timeout must be a positive number of seconds, such as 60 or 0.5, not '" + text + "'");
        }
        return Duration.ofNanos((long) (Math.min(seconds, LONGEST_SECONDS) * 1e9));
    }

    private static long bytes(String text) {
        Matcher size = Pattern.compile("(\\d+(?:\\.\\d+)?) ?([KMGT]?)(?:I?B)?").matcher(text.toUpperCase(Locale.ROOT));
        long bytes = size.matches()
                ? (long) (Double.parseDouble(size.group(1))
                        * Math.pow(1024, List.of("", "K", "M", "G", "T").indexOf(size.group(2))))
                : 0;
        if (bytes < LEAST_MEMORY) {
            throw new InputError("--memory must be a size of at least 1M, such as 500M or 4G, not '" + text + "'");
        }
        return bytes;
    }
}
