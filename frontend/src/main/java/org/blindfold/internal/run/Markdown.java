package org.blindfold.internal.run;

import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.SourceText;

/** Files that were pasted with their Markdown fence. */
final class Markdown {
    private Markdown() {}

    /** Reads a file that is one fenced block as if it had no fence. Any other fence is blamed if reading fails. */
    static <T> T read(SourceText source, Function<SourceText, T> reader) {
        try {
            return reader.apply(source);
        } catch (InputError e) {
            String text = source.text();
            List<MatchResult> fences = Pattern.compile("(?m)^\\h*(```|~~~)[`~]*\\h*[\\w-]*\\h*$")
                    .matcher(text)
                    .results()
                    .toList();
            if (fences.isEmpty()) {
                throw e;
            }
            String before = text.substring(0, fences.get(0).start());
            String blankLines = before.replaceAll("[^\\n]", "");
            if (fences.size() == 2
                    && before.isBlank()
                    && text.substring(fences.get(1).end()).isBlank()) {
                String block = text.substring(fences.get(0).end(), fences.get(1).start());
                return reader.apply(new SourceText(blankLines + block, source.warnings()));
            }
            throw new InputError(
                            new Place(blankLines.length() + 1, 1),
                            "this is a Markdown fence; keep only the text between the fences, without what is around them")
                    .quoting(text);
        }
    }
}
