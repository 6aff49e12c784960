package org.blindfold.internal.input;

import org.antlr.v4.runtime.Token;

/** A line and a column, both from 1; 0 where there is none. */
public record Place(int line, int column) {
    public static final Place NOWHERE = new Place(0, 0);
    public static final Place START = new Place(1, 1);

    public static Place of(Token token) {
        return new Place(token.getLine(), token.getCharPositionInLine() + 1);
    }

    /** Where {@code inner} is in a file, if it was counted in a text that begins here. */
    public Place plus(Place inner) {
        return inner.line == 1
                ? new Place(line, column + inner.column - 1)
                : new Place(line + inner.line - 1, inner.column);
    }
}
