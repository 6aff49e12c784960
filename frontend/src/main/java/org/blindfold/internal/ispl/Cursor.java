package org.blindfold.internal.ispl;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** A position among {@link Tokens}, which the parser or the expansion moves on as it reads. */
final class Cursor implements TokenStream {
    final Tokens tokens;
    private int index;

    Cursor(Tokens tokens, int index) {
        this.tokens = tokens;
        this.index = index;
    }

    static Cursor at(ParserRuleContext rule) {
        return at(rule.getStart());
    }

    static Cursor at(Token token) {
        return new Cursor(((Lexeme) token).tokens(), token.getTokenIndex());
    }

    int type() {
        return tokens.type(index);
    }

    Token token() {
        return tokens.get(index);
    }

    /** The token here, which is then left behind. */
    Token take() {
        return tokens.get(index++);
    }

    /** Steps over the token here if it has this type. */
    boolean skip(int type) {
        boolean found = type() == type;
        index += found ? 1 : 0;
        return found;
    }

    @Override
    public void consume() {
        index++;
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public void seek(int position) {
        index = position;
    }

    @Override
    public int size() {
        return tokens.size();
    }

    @Override
    public int LA(int ahead) {
        return tokens.type(position(ahead));
    }

    @Override
    public @Nullable Token LT(int ahead) {
        return position(ahead) < 0 ? null : tokens.get(position(ahead));
    }

    private int position(int ahead) {
        return Math.min(index + (ahead > 0 ? ahead - 1 : ahead), tokens.size() - 1);
    }

    @Override
    public Token get(int position) {
        return tokens.get(position);
    }

    @Override
    public int mark() {
        return 0;
    }

    @Override
    public void release(int marker) {
        // All tokens are kept.
    }

    @Override
    public String getSourceName() {
        return UNKNOWN_SOURCE_NAME;
    }

    @Override
    public @Nullable TokenSource getTokenSource() {
        return null;
    }

    @Override
    public String getText() {
        return tokens.text(0, tokens.size() - 1);
    }

    @Override
    public String getText(Interval interval) {
        return tokens.text(interval.a, interval.b);
    }

    @Override
    public String getText(RuleContext rule) {
        return getText(rule.getSourceInterval());
    }

    @Override
    public String getText(Token first, Token last) {
        return Lexeme.text(first, last);
    }
}
