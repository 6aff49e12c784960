package org.blindfold.internal.syntax;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** A position among well-formed {@link Tokens}, which the expansion moves on as it reads. */
public final class Cursor {
    public final Tokens tokens;
    public int index;

    private Cursor(Tokens tokens, int index) {
        this.tokens = tokens;
        this.index = index;
    }

    public static Cursor at(ParserRuleContext rule) {
        return at(rule.getStart());
    }

    public static Cursor at(Token token) {
        return new Cursor(((Lexeme) token).tokens, token.getTokenIndex());
    }

    public int type() {
        return tokens.type(index);
    }

    public Token token() {
        return tokens.get(index);
    }

    /** The token here, which is then left behind. */
    public Token take() {
        return tokens.get(index++);
    }

    /** Steps over the token here if it has this type. */
    public boolean skip(int type) {
        boolean found = type() == type;
        index += found ? 1 : 0;
        return found;
    }

    /** Steps over a rule of the grammar. */
    public void skipRule(int rule) {
        index = Recogniser.end(tokens, index, rule, Integer.MAX_VALUE);
    }
}
