package org.blindfold.internal.syntax;

import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** One of the {@link Tokens} as an object, whose text and place are worked out only on demand. */
public final class Lexeme extends CommonToken {
    private static final long serialVersionUID = 1L;

    final transient Tokens tokens;

    Lexeme(Tokens tokens, int index) {
        super(tokens.type(index));
        this.tokens = tokens;
        this.index = index;
        start = tokens.start(index);
        stop = tokens.end(index) - 1;
    }

    /** The text from the first token to the last, as it was written. */
    public static String text(Token first, Token last) {
        return ((Lexeme) first).tokens.text(first.getTokenIndex(), last.getTokenIndex());
    }

    @Override
    public String getText() {
        return tokens.text(index);
    }

    @Override
    public int getLine() {
        return tokens.line(index);
    }

    @Override
    public int getCharPositionInLine() {
        return tokens.place(index).column() - 1;
    }
}
