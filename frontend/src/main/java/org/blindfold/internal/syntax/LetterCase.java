package org.blindfold.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Place;

/**
 * Finds out whether an error comes from a word of the language in another letter case. Such a word may be a name, so the
 * text is read again with the word corrected, and it is blamed only if that cures its statement.
 */
public final class LetterCase {
    private static final int MOST_ATTEMPTS = 8;
    private static final Pattern PIECE = Pattern.compile("--.*|\"[^\"\\n]*\"|[a-zA-Z]\\w*|;");
    private static final Map<String, String> WORDS = Stream.of(
                    ("Semantics MultiAssignment MA SingleAssignment SA Agent Environment Lobsvars Obsvars Vars boolean"
                                    + " RedStates GreenStates Actions Action Protocol Other Evolution Evaluation InitStates"
                                    + " Groups Fairness Formulae end if and or xor true false const for in all any count sum"
                                    + " LTL CTL ATL PR A E U R W K GK DK GCK O not implies until release next eventually always")
                            .split(" "))
            .collect(Collectors.toMap(word -> word.toLowerCase(Locale.ROOT), word -> word));

    private LetterCase() {}

    /** An error that names the word, or else {@code error}, which {@code reader} threw for {@code text}. */
    public static InputError explain(String text, InputError error, Consumer<String> reader) {
        int offset = offset(text, error.problems().get(0).place());
        Map<String, List<MatchResult>> suspects = new LinkedHashMap<>();
        int start = 0;
        int end = text.length();
        for (Matcher piece = PIECE.matcher(text); offset >= 0 && end == text.length() && piece.find(); ) {
            if (piece.group().equals(";") && piece.start() < offset) {
                suspects.clear();
                start = piece.end();
            } else if (piece.group().equals(";")) {
                end = piece.end();
            } else if (!corrected(piece.group()).equals(piece.group())) {
                suspects.computeIfAbsent(piece.group(), word -> new ArrayList<>())
                        .add(piece.toMatchResult());
            }
        }
        for (List<String> words : attempts(List.copyOf(suspects.keySet()))) {
            StringBuilder changed = new StringBuilder(text);
            words.stream()
                    .flatMap(word -> suspects.getOrDefault(word, List.of()).stream())
                    .forEach(use -> changed.replace(use.start(), use.end(), corrected(use.group())));
            if (isSound(changed.toString(), start, end, reader)) {
                int first =
                        suspects.getOrDefault(words.get(0), List.of()).get(0).start();
                return new InputError(
                        place(text, first),
                        words.stream()
                                .map(word -> "'" + corrected(word) + "' for '" + word + "'")
                                .collect(Collectors.joining(", ", "letter case matters; did you mean ", "?")));
            }
        }
        return error;
    }

    private static String corrected(String word) {
        return word.matches("(?i)([ae]?[xfg])++")
                ? word.toUpperCase(Locale.ROOT)
                : WORDS.getOrDefault(word.toLowerCase(Locale.ROOT), word);
    }

    /** Each word alone, the longest first; then all but the single letters, which are mostly names; then all. */
    private static List<List<String>> attempts(List<String> words) {
        Stream<List<String>> alone = words.stream()
                .sorted((one, other) -> other.length() - one.length())
                .limit(MOST_ATTEMPTS - 2)
                .map(List::of);
        List<String> longer = words.stream().filter(word -> word.length() > 1).toList();
        return Stream.concat(alone, Stream.of(longer, words))
                .filter(attempt -> !attempt.isEmpty())
                .distinct()
                .toList();
    }

    private static boolean isSound(String text, int start, int end, Consumer<String> reader) {
        try {
            reader.accept(text);
            return true;
        } catch (InputError e) {
            return e.problems().stream()
                    .map(problem -> offset(text, problem.place()))
                    .noneMatch(offset -> start <= offset && (offset < end || end == text.length()));
        }
    }

    /** Negative for no place. */
    private static int offset(String text, Place place) {
        int start = 0;
        for (int line = 1; line < place.line(); line++) {
            start = text.indexOf('\n', start) + 1;
        }
        return start + place.column() - 1;
    }

    private static Place place(String text, int offset) {
        int start = text.lastIndexOf('\n', offset) + 1;
        return new Place(1 + (int) text.substring(0, start).lines().count(), text.codePointCount(start, offset) + 1);
    }
}
