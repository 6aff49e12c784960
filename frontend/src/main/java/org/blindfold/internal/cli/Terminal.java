package org.blindfold.internal.cli;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.run.OutputError;

/** Standard output and error, in UTF-8. Colour and the status line appear only on a terminal. */
public final class Terminal {
    private static final String CLEAR_LINE = "\r\033[K";
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Set<Stream> terminals;
    private final boolean colour;
    private boolean statusShown;
    private volatile boolean readerLeft;

    /** The standard streams. */
    public enum Stream {
        IN,
        OUT,
        ERR
    }

    /** {@code terminals} are the streams that a person is at. */
    public Terminal(InputStream in, OutputStream out, OutputStream err, Set<Stream> terminals, boolean colour) {
        this.in = in;
        this.out = out;
        // A PrintStream drops what it cannot write; there is nowhere left to report that.
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.terminals = terminals;
        this.colour = colour && terminals.contains(Stream.OUT);
    }

    /** The JVM cannot tell which of its streams are terminals, so the launcher lists their descriptors. */
    static Terminal system() {
        String descriptors = System.getProperty("blindfold.terminals", "");
        Set<Stream> terminals = EnumSet.allOf(Stream.class);
        terminals.removeIf(stream ->
                !descriptors.contains(String.valueOf(List.of(Stream.values()).indexOf(stream))));
        String noColour = System.getenv("NO_COLOR");
        boolean dumb = "dumb".equals(System.getenv("TERM"));
        if (dumb) {
            terminals.remove(Stream.ERR);
        }
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                terminals,
                !dumb && (noColour == null || noColour.isEmpty()));
    }

    /** The lines of standard input. */
    Iterator<String> typed() {
        return new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))
                .lines()
                .iterator();
    }

    boolean isTerminal(Stream stream) {
        return terminals.contains(stream);
    }

    boolean hasColour() {
        return colour;
    }

    /** A verdict, padded and coloured. */
    String paint(Verdict verdict) {
        String padding =
                " ".repeat(Verdict.UNKNOWN.name().length() - verdict.name().length());
        int code = verdict == Verdict.TRUE ? 32 : verdict == Verdict.FALSE ? 31 : 33;
        return (colour ? "\033[1;" + code + "m" + verdict + "\033[0m" : verdict.name()) + padding;
    }

    /** Text from a model, with its control characters spelt out so that it cannot steer the terminal. */
    static String plain(String text) {
        return CONTROL.matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "\\\\u%04x", (int) match.group().charAt(0)));
    }

    /** One line on standard output. */
    void println(String line) {
        print(plain(line) + "\n");
    }

    /** Exactly this text on standard output; throws {@link OutputError} if that fails. */
    synchronized void print(String text) {
        status("");
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException e) {
            // Java gives no error number; the text has this word on Unix and on Windows.
            readerLeft = String.valueOf(e.getMessage()).contains("pipe");
            throw new OutputError("to standard output", e);
        }
    }

    /** Some lines on standard error. */
    synchronized void warn(String lines) {
        status("");
        lines.lines().forEach(line -> err.print(plain(line) + "\n"));
    }

    /** Reports output that could not be written, unless its reader has just seen enough, as {@code head} does. */
    void complain(OutputError error) {
        if (!readerLeft) {
            warn("blindfold: " + error.getMessage());
        }
    }

    /** Replaces the status line; empty text removes it. */
    synchronized void status(String text) {
        if (isTerminal(Stream.ERR) && (statusShown || !text.isEmpty())) {
            err.print(CLEAR_LINE + plain(text));
            statusShown = !text.isEmpty();
        }
    }
}
