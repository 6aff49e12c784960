package org.blindfold.internal.input;

import java.util.List;
import java.util.stream.Stream;

/**
 * One fault in the input.
 *
 * @param sourceLine the text of its line, or empty
 */
public record Problem(Place place, String message, String sourceLine) {
    private static final int SHOWN_AROUND = 60;

    Problem quoting(String text) {
        Stream<String> lines = place.line() < 1 ? Stream.empty() : text.lines().skip(place.line() - 1);
        return new Problem(place, message, lines.findFirst().orElse(""));
    }

    /** {@code file:line:column: message}, then the line itself and a caret. */
    public List<String> lines(String file) {
        String where = place.line() == 0 ? file : file + ":" + place.line() + ":" + place.column();
        if (sourceLine.isBlank()) {
            return List.of(where + ": " + message);
        }
        int caret = Math.max(0, Math.min(place.column() - 1, sourceLine.length()));
        int from = Math.max(0, caret - SHOWN_AROUND);
        int to = Math.min(sourceLine.length(), caret + SHOWN_AROUND);
        String cut = from > 0 ? "..." : "";
        String shown =
                cut + sourceLine.substring(from, to).replace('\t', ' ') + (to < sourceLine.length() ? "..." : "");
        return List.of(where + ": " + message, "  " + shown, "  " + " ".repeat(cut.length() + caret - from) + "^");
    }
}
