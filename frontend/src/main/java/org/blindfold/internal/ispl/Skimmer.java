package org.blindfold.internal.ispl;

import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;

/**
 * Steps over well-formed text without building a tree. Each method is the grammar's rule of its name: it takes the
 * first token, and returns the one after the last. If the rule does not match it returns {@link #FAILED}, and so does
 * every method that is given that.
 */
final class Skimmer {
    static final int FAILED = -1;

    private final Tokens tokens;
    private int room;

    /** Fails where expressions nest more than {@code room} deep. */
    Skimmer(Tokens tokens, int room) {
        this.tokens = tokens;
        this.room = room;
    }

    /** For text that the parser has accepted. */
    Skimmer(Tokens tokens) {
        this(tokens, Integer.MAX_VALUE);
    }

    /** One line, not a loop, of the list that is the rule {@code list}. Any other rule fails. */
    int line(int list, int at) {
        int end =
                switch (list) {
                    case IsplParser.RULE_declarations -> type(after(IsplLexer.COLON, defined(at)));
                    case IsplParser.RULE_protocolLines -> names(after(IsplLexer.COLON, expression(at)));
                    case IsplParser.RULE_evolutionLines -> expression(after(IsplLexer.IF, expression(at)));
                    case IsplParser.RULE_labels -> expression(after(IsplLexer.IF, defined(at)));
                    case IsplParser.RULE_statements -> expression(at);
                    case IsplParser.RULE_groupLines -> names(after(IsplLexer.EQ, defined(at)));
                    default -> FAILED;
                };
        return after(IsplLexer.SEMI, end);
    }

    private int after(int type, int at) {
        return tokens.type(at) == type ? at + 1 : FAILED;
    }

    /** A name with its indices. */
    int defined(int at) {
        return indices(after(IsplLexer.NAME, at));
    }

    private int type(int at) {
        return switch (tokens.type(at)) {
            case IsplLexer.BOOLEAN -> at + 1;
            case IsplLexer.LBRACE -> names(at);
            default -> arithmetic(after(IsplLexer.DOTS, arithmetic(at)));
        };
    }

    private int names(int from) {
        int at = after(IsplLexer.LBRACE, from);
        if (tokens.type(at) != IsplLexer.RBRACE) {
            at = item(at);
            while (tokens.type(at) == IsplLexer.COMMA) {
                at = item(at + 1);
            }
        }
        return after(IsplLexer.RBRACE, at);
    }

    private int item(int at) {
        return tokens.type(at) == IsplLexer.ENVIRONMENT ? indices(at + 1) : defined(at);
    }

    private int indices(int from) {
        int at = from;
        while (tokens.type(at) == IsplLexer.LSQUARE) {
            do {
                at = arithmetic(at + 1);
                at = tokens.type(at) == IsplLexer.DOTS ? arithmetic(at + 1) : at;
            } while (tokens.type(at) == IsplLexer.COMMA);
            at = after(IsplLexer.RSQUARE, at);
        }
        return at;
    }

    private int binders(int from) {
        int at = binder(from);
        while (tokens.type(at) == IsplLexer.COMMA) {
            at = binder(at + 1);
        }
        return at;
    }

    int binder(int at) {
        return arithmetic(after(IsplLexer.DOTS, arithmetic(after(IsplParser.IN, after(IsplLexer.NAME, at)))));
    }

    int expression(int at) {
        return operands(at, Expression.Level.IMPLIES);
    }

    int arithmetic(int at) {
        return operands(at, Expression.Level.SUM);
    }

    private int operands(int from, Expression.Level loosest) {
        int at = --room < 0 ? FAILED : operand(from);
        while (Expression.Level.between(tokens.type(at), loosest) != null) {
            at = operand(at + 1);
        }
        room++;
        return at;
    }

    private int operand(int from) {
        int at = from;
        int type = tokens.type(at);
        while (type == IsplLexer.NOT || type == IsplLexer.BITNOT) {
            type = tokens.type(++at);
        }
        if (type == IsplParser.SIGN) {
            type = tokens.type(++at);
        }
        return switch (type) {
            case IsplLexer.NAME, IsplLexer.ENVIRONMENT -> member(indices(at + 1));
            case IsplLexer.NUMBER, IsplLexer.TRUE, IsplLexer.FALSE, IsplLexer.ACTION -> at + 1;
            case IsplLexer.LPAREN -> after(IsplLexer.RPAREN, expression(at + 1));
            case IsplParser.AGGREGATE ->
                after(IsplLexer.RPAREN, expression(after(IsplLexer.COLON, binders(after(IsplLexer.LPAREN, at + 1)))));
            default -> FAILED;
        };
    }

    private int member(int at) {
        if (tokens.type(at) != IsplLexer.DOT) {
            return at;
        }
        return tokens.type(at + 1) == IsplLexer.ACTION ? at + 2 : defined(at + 1);
    }
}
