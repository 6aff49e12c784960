package org.blindfold.internal.syntax;

import java.util.AbstractList;
import java.util.Arrays;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Place;
import org.jspecify.annotations.Nullable;

/** The tokens of a text, in arrays, since a file may have millions. The last is {@link Token#EOF}. */
public final class Tokens extends AbstractList<Token> {
    private static final int USUAL_WIDTH = 6;

    private final String source;
    private final @Nullable Token origin;
    private final int[] lineStarts;
    private byte[] types;
    private int[] starts;
    private int[] ends;
    private int size;

    /** No tokens yet. {@code origin} is where the text begins, if it is a piece of a file. */
    Tokens(String source, @Nullable Token origin) {
        this.source = source;
        this.origin = origin;
        types = new byte[source.length() / USUAL_WIDTH + 2];
        starts = new int[types.length];
        ends = new int[types.length];
        int[] found = new int[2];
        int lines = 1;
        for (int at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1)) {
            found = lines < found.length ? found : Arrays.copyOf(found, 2 * lines);
            found[lines++] = at + 1;
        }
        lineStarts = Arrays.copyOf(found, lines);
    }

    void add(int type, int start, int end) {
        Limits.stopIfInterrupted();
        if (size == types.length) {
            // Room for the rest of the text, supposing that it goes on as it began.
            int capacity = (int) ((long) size * source.length() / end) + size / 8 + 1;
            types = Arrays.copyOf(types, capacity);
            starts = Arrays.copyOf(starts, capacity);
            ends = Arrays.copyOf(ends, capacity);
        }
        types[size] = (byte) type;
        starts[size] = start;
        ends[size++] = end;
    }

    void retype(int i, int type) {
        types[i] = (byte) type;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Token get(int i) {
        return new Lexeme(this, i);
    }

    /** {@link Token#EOF} before and after the text. */
    public int type(int i) {
        return i >= 0 && i < size ? types[i] : Token.EOF;
    }

    public String text(int i) {
        return type(i) == Token.EOF ? "<EOF>" : text(i, i);
    }

    /** The text from one token to another, as it was written. */
    public String text(int first, int last) {
        return source.substring(starts[first], ends[last]);
    }

    /** The tokens of the whole text that these are a piece of. */
    public Tokens whole() {
        return origin instanceof Lexeme lexeme ? lexeme.tokens.whole() : this;
    }

    public int start(int i) {
        return starts[i];
    }

    public int end(int i) {
        return ends[i];
    }

    /** The first token of this type from {@code from} on, or {@link #size()}. */
    public int find(int type, int from) {
        int i = from;
        while (i < size && types[i] != type) {
            i++;
        }
        return i;
    }

    public int line(int i) {
        return row(i) + (origin == null ? 1 : origin.getLine());
    }

    /** Columns count code points. */
    Place place(int i) {
        int row = row(i);
        Place place = new Place(row + 1, source.codePointCount(lineStarts[row], starts[i]) + 1);
        return origin == null ? place : Place.of(origin).plus(place);
    }

    private int row(int i) {
        int found = Arrays.binarySearch(lineStarts, starts[i]);
        return found >= 0 ? found : -found - 2;
    }
}
