package org.blindfold.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.report.JsonReport;
import org.blindfold.internal.run.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** What all commands share: the terminal, help, and going on after a bad file. */
abstract class Subcommand {
    final Terminal terminal;
    final Usage usage;

    Subcommand(Terminal terminal, String description, String... examples) {
        this.terminal = terminal;
        this.usage = Usage.of(description, examples);
    }

    CommandSpec spec() {
        return usage.spec;
    }

    /** Throws {@link InputError} for a mistake in the usage. */
    abstract Exit run();

    /** Runs {@code work} for each file, reports each failure with its file, and returns the worst status. */
    final Exit forEach(List<String> files, boolean json, Function<String, Exit> work) {
        Exit exit = Exit.OK;
        for (String file : files) {
            try {
                exit = exit.orWorse(work.apply(file));
            } catch (RuntimeException | VirtualMachineError e) {
                Failure failure = Failure.of(e);
                terminal.warn(failure.text(file));
                if (json) {
                    terminal.print(
                            JsonReport.error(file, Map.of(), failure.problems()).line());
                }
                exit = exit.orWorse(failure.exit());
            }
        }
        return exit;
    }

    void warn(String file, String warning) {
        terminal.warn(file + ": warning: " + warning);
    }

    /** To the file if there is one, else to standard output. */
    final void deliver(@Nullable Path file, String text) {
        if (file == null) {
            terminal.print(text);
        } else {
            OutputFile.write(file, text);
        }
    }

    static int between(String option, int value, int min, int max) {
        if (value < min || value > max) {
            throw new InputError(option + " must be between " + min + " and " + max);
        }
        return value;
    }

    /** The constant whose name is {@code value} in lower case. */
    static <E extends Enum<E>> E oneOf(String option, String value, List<E> constants) {
        List<String> names = constants.stream().map(JsonReport::lower).toList();
        int index = names.indexOf(value.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputError(option + " must be " + String.join(" or ", names) + ", not '" + value + "'");
        }
        return constants.get(index);
    }
}
