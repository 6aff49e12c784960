package org.blindfold.internal.ispl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Parsing;
import org.blindfold.internal.input.Place;
import org.jspecify.annotations.Nullable;

/** The tokens of a text, in arrays, since a file may have millions. The last is {@link Token#EOF}. */
final class Tokens {
    private static final int USUAL_WIDTH = 4;

    private final String source;
    private final @Nullable Token origin;
    private final List<String> spellings = new ArrayList<>();
    private byte[] types;
    private int[] words;
    private int[] starts;
    private int size;
    private int[] lineStarts = new int[1];
    private int lines = 1;

    /** No tokens yet. {@code origin} is where the text begins, if it is a piece of a file. */
    Tokens(String source, @Nullable Token origin) {
        this.source = source;
        this.origin = origin;
        types = new byte[source.length() / USUAL_WIDTH + 2];
        words = new int[types.length];
        starts = new int[types.length];
    }

    /** Gives a spelling the next number. */
    int addWord(String spelling) {
        spellings.add(spelling);
        return spellings.size() - 1;
    }

    void add(int type, int word, int start) {
        if (size == types.length) {
            grow(start);
        }
        types[size] = (byte) type;
        words[size] = word;
        starts[size++] = start;
    }

    /** Makes room for the rest of the text, supposing that it goes on as it began. */
    private void grow(int read) {
        int capacity = (int) ((long) size * source.length() / read) + size / 8 + 1;
        types = Arrays.copyOf(types, capacity);
        words = Arrays.copyOf(words, capacity);
        starts = Arrays.copyOf(starts, capacity);
    }

    void addLine(int start) {
        Limits.stopIfInterrupted();
        if (lines == lineStarts.length) {
            lineStarts = Arrays.copyOf(lineStarts, 2 * lines);
        }
        lineStarts[lines++] = start;
    }

    void retype(int i, int type) {
        types[i] = (byte) type;
    }

    int size() {
        return size;
    }

    /** {@link Token#EOF} before and after the text. */
    int type(int i) {
        return i >= 0 && i < size ? types[i] : Token.EOF;
    }

    /** A number that two tokens have in common only if they are spelt alike; names, numbers and symbols then do. */
    int word(int i) {
        return words[i];
    }

    String text(int i) {
        return spellings.get(words[i]);
    }

    /** The text from one token to another, as it was written. */
    String text(int first, int last) {
        return source.substring(start(first), end(last));
    }

    int start(int i) {
        return starts[i];
    }

    int end(int i) {
        return Math.min(source.length(), starts[i] + text(i).length());
    }

    /** The first token of this type from {@code from} on, or {@link #size()}. */
    int find(int type, int from) {
        int i = from;
        while (i < size && types[i] != type) {
            i++;
        }
        return i;
    }

    int line(int i) {
        return row(i) + (origin == null ? 1 : origin.getLine());
    }

    /** Columns count code points. */
    Place place(int i) {
        int row = row(i);
        Place place = new Place(row + 1, source.codePointCount(lineStarts[row], starts[i]) + 1);
        return origin == null ? place : Parsing.place(origin).plus(place);
    }

    private int row(int i) {
        int found = Arrays.binarySearch(lineStarts, 0, lines, starts[i]);
        return found >= 0 ? found : -found - 2;
    }

    Lexeme get(int i) {
        return new Lexeme(this, i);
    }
}
