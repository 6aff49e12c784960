package org.blindfold.internal.ispl;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.jspecify.annotations.Nullable;

/** One of the {@link Tokens} as an object, whose place is worked out only on demand. */
record Lexeme(Tokens tokens, int index) implements Token {
    /** The text from the first token to the last, as it was written. */
    static String text(Token first, Token last) {
        return ((Lexeme) first).tokens.text(first.getTokenIndex(), last.getTokenIndex());
    }

    @Override
    public String getText() {
        return tokens.text(index);
    }

    @Override
    public int getType() {
        return tokens.type(index);
    }

    @Override
    public int getLine() {
        return tokens.line(index);
    }

    @Override
    public int getCharPositionInLine() {
        return tokens.place(index).column() - 1;
    }

    @Override
    public int getChannel() {
        return DEFAULT_CHANNEL;
    }

    @Override
    public int getTokenIndex() {
        return index;
    }

    @Override
    public int getStartIndex() {
        return tokens.start(index);
    }

    @Override
    public int getStopIndex() {
        return tokens.end(index) - 1;
    }

    @Override
    public @Nullable TokenSource getTokenSource() {
        return null;
    }

    @Override
    public @Nullable CharStream getInputStream() {
        return null;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof Lexeme lexeme && lexeme.tokens == tokens && lexeme.index == index;
    }

    @Override
    public int hashCode() {
        return index;
    }
}
