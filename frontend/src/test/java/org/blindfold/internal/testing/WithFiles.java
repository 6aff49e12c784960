package org.blindfold.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blindfold.internal.bdd.Backend;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that write files. They run in the project's root. */
public abstract class WithFiles {
    protected static final String ROVER = "models/rover.json";
    protected static final String RESOURCES = "frontend/src/test/resources/";
    protected static final String COUNTER = RESOURCES + "ispl/counter.ispl";

    protected static final String ROBOTS = RESOURCES + "ispl/robots.ispl";

    @TempDir
    protected Path folder;

    protected Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    protected Path write(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected static String read(Object file) {
        try {
            return Files.readString(Path.of(file.toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A copy of {@code file} with the first {@code from} replaced. */
    protected Path edit(Object file, String from, String to) {
        String text = read(file);
        assertThat(text).contains(from);
        return write("edited", text.replaceFirst(Pattern.quote(from), Matcher.quoteReplacement(to)));
    }

    /** Skips the test without the library, unless the build requires it. */
    protected static void requireBackend(String backend) {
        Optional<String> problem =
                Backend.valueOf(backend.toUpperCase(Locale.ROOT)).problem();
        assumeTrue(problem.isEmpty() || Boolean.getBoolean("blindfold.requireBuddy"), problem.orElse(""));
    }
}
