package org.blindfold.internal.draw;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Text for pdflatex without any package. What its standard fonts lack is spelt as {@code [U+4E2D]}. */
final class TexText {
    /** Combining marks, and the commands for them. */
    private static final String MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

    private static final String ACCENTS = "`'^~=u.\"rHvc";
    private static final List<String> GREEK = List.of(
            ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma "
                            + "tau upsilon phi chi psi omega")
                    .split(" "));
    private static final Map<Character, String> SPECIAL = Map.ofEntries(
            Map.entry('\\', "\\ensuremath{\\backslash}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('~', "{\\ensuremath{\\sim}}"),
            Map.entry('<', "\\ensuremath{<}"),
            Map.entry('>', "\\ensuremath{>}"),
            Map.entry('|', "\\ensuremath{|}"),
            Map.entry('{', "\\ensuremath{\\{}"),
            Map.entry('}', "\\ensuremath{\\}}"),
            Map.entry('"', "\\texttt{\\char34}"),
            Map.entry('`', "\\`{}"),
            Map.entry('\'', "'{}"),
            Map.entry('-', "-{}"),
            Map.entry('$', "{\\char36}"),
            Map.entry('\u00df', "\\ss{}"),
            Map.entry('\u00e6', "\\ae{}"),
            Map.entry('\u00c6', "\\AE{}"),
            Map.entry('\u00f8', "\\o{}"),
            Map.entry('\u00d8', "\\O{}"),
            Map.entry('\u0142', "\\l{}"),
            Map.entry('\u0141', "\\L{}"));

    private TexText() {}

    /** The characters that are printed for a text. */
    static String spelt(String text) {
        return text.codePoints()
                .mapToObj(c -> command(c).isPresent() ? Character.toString(c) : code(c))
                .collect(Collectors.joining());
    }

    static String escape(String text) {
        return text.codePoints().mapToObj(c -> command(c).orElse(code(c))).collect(Collectors.joining());
    }

    private static String code(int c) {
        return String.format(Locale.ROOT, "[U+%04X]", c);
    }

    private static Optional<String> command(int c) {
        if (Character.isBmpCodePoint(c) && SPECIAL.containsKey((char) c)) {
            return Optional.ofNullable(SPECIAL.get((char) c));
        }
        if (c >= ' ' && c <= '~') {
            return Optional.of(("#%&_".indexOf(c) >= 0 ? "\\" : "") + (char) c);
        }
        if (c >= '\u03b1' && c <= '\u03c9') {
            return Optional.of("\\ensuremath{\\" + GREEK.get(c - '\u03b1') + "}");
        }
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
        if (parts.matches("[a-zA-Z].") && MARKS.indexOf(parts.charAt(1)) >= 0) {
            String letter = parts.startsWith("i") ? "\\i" : parts.substring(0, 1);
            return Optional.of("\\" + ACCENTS.charAt(MARKS.indexOf(parts.charAt(1))) + "{" + letter + "}");
        }
        return Optional.empty();
    }
}
