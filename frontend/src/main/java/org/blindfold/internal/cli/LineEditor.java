package org.blindfold.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.blindfold.internal.run.OutputError;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.TerminalBuilder;

/** Reads lines at a terminal, with editing, history and completion by JLine. Nothing else loads that library. */
final class LineEditor implements AutoCloseable {
    /** JLine logs a stack trace where it falls back, as on an unknown TERM. A logger that nobody holds forgets its level. */
    private static final Logger LOG = Logger.getLogger("org.jline");

    private final org.jline.terminal.Terminal console;
    private final LineReader reader;

    /** {@code completions} gives the words that may follow those typed so far. */
    LineEditor(org.jline.terminal.Terminal console, UnaryOperator<List<String>> completions) {
        this.console = console;
        // A model's names may have any character, so none quotes or escapes, and "!" does not recall a line.
        reader = LineReaderBuilder.builder()
                .terminal(console)
                .parser(new DefaultParser().quoteChars(new char[0]).escapeChars(new char[0]))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, false)
                .completer((self, line, candidates) ->
                        completions.apply(line.words().subList(0, line.wordIndex())).stream()
                                .filter(word -> Terminal.plain(word).equals(word))
                                .forEach(word -> candidates.add(new Candidate(word))))
                .build();
    }

    /** An editor on the process's own terminal; empty if that cannot be controlled. */
    static Optional<LineEditor> open(UnaryOperator<List<String>> completions) {
        LOG.setLevel(Level.OFF);
        try {
            TerminalBuilder own = TerminalBuilder.builder().system(true).dumb(false);
            return Optional.of(
                    new LineEditor(own.encoding(StandardCharsets.UTF_8).build(), completions));
        } catch (IOException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    /** Empty after Ctrl-D. Ctrl-C drops what was typed, or if that is nothing, ends the input too. */
    Optional<String> read(String prompt) {
        while (true) {
            try {
                return Optional.of(reader.readLine(prompt));
            } catch (EndOfFileException e) {
                return Optional.empty();
            } catch (UserInterruptException e) {
                if (e.getPartialLine().isEmpty()) {
                    return Optional.empty();
                }
            }
        }
    }

    @Override
    public void close() {
        try {
            console.close();
        } catch (IOException e) {
            throw new OutputError("to the terminal", e);
        }
    }
}
