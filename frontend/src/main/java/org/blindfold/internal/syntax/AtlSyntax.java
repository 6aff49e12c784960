package org.blindfold.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.blindfold.internal.grammar.AtlLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.Problem;
import org.blindfold.internal.input.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * Parses Blindfold's own formula syntax with the grammar's rules for formulas. What a word or a bracket is depends on what
 * is expected there. Indices and the terms of a comparison are ISPL, so each becomes part of one name, to be read later.
 */
public final class AtlSyntax extends Parsing {
    private final Tokens lexed;
    private int at;

    /** The fault in brackets at which the tokens end. The parser may find an earlier one. */
    private @Nullable Problem unclosed;

    private AtlSyntax(String text) {
        super(new Tokens(text, null), Limits.FORMULA_NESTING);
        lexed = Scanner.scan(text, null, AtlLexer::new);
    }

    public static IsplParser.FormulaContext parse(String text) {
        AtlSyntax syntax = new AtlSyntax(text);
        try {
            for (boolean complete = false; syntax.type(0) != Token.EOF; ) {
                complete = complete ? syntax.operator() : syntax.operand();
            }
        } catch (InputError e) {
            syntax.unclosed = e.problems().get(0);
            syntax.emit(IsplParser.UNEXPECTED, 1);
        }
        syntax.tokens.add(Token.EOF, text.length(), text.length());
        return syntax.parse(IsplParser::wholeFormula).formula();
    }

    private int type(int ahead) {
        return lexed.type(at + ahead);
    }

    /** Passes on some of the lexer's tokens as one, and returns false. */
    private boolean emit(int type, int count) {
        tokens.add(type, lexed.start(at), count == 0 ? lexed.start(at) : lexed.end(at + count - 1));
        at += count;
        return false;
    }

    /** Passes on a prefix or an atom, and returns whether that completes an operand. */
    private boolean operand() {
        int type = type(0);
        if (isEmptyPair(AtlLexer.LT, AtlLexer.GT) || isEmptyPair(AtlLexer.LSQUARE, AtlLexer.RSQUARE)) {
            return emit(type == AtlLexer.LT ? IsplParser.EVENTUALLY : IsplParser.BOX, 2);
        }
        if (type == AtlLexer.LSQUARE && isPath()) {
            return emit(IsplParser.LPATH, 1);
        }
        if (type == AtlLexer.LT || type == AtlLexer.SOME) {
            boolean doubled = type == AtlLexer.LT && type(1) == type;
            emit(doubled ? IsplParser.SOME : type, doubled ? 2 : 1);
            return names(AtlLexer.GT, doubled || type == AtlLexer.SOME ? 2 : 1);
        }
        if (type == AtlLexer.LSQUARE || type == AtlLexer.EVERY) {
            boolean doubled = type == AtlLexer.LSQUARE && type(1) == type;
            emit(doubled || type == AtlLexer.EVERY ? IsplParser.EVERY : IsplParser.DUAL, doubled ? 2 : 1);
            return names(AtlLexer.RSQUARE, doubled || type == AtlLexer.EVERY ? 2 : 1);
        }
        if (type == AtlLexer.MODALITY && type(1) == AtlLexer.LPAREN) {
            emit(type, 1);
            emit(AtlLexer.LPAREN, 1);
            return names(type(0) == AtlLexer.LBRACE ? AtlLexer.RBRACE : AtlLexer.COMMA, 1);
        }
        if (isCall("all|any")) {
            emit(IsplParser.JUNCTION, 1);
            int colon = closing(at, AtlLexer.COLON);
            at++;
            emit(IsplParser.BINDERS, colon - at);
            at++;
            return false;
        }
        if (type == AtlLexer.QUOTED) {
            return !emit(IsplParser.NAME, 1);
        }
        boolean indexed = type(1) == AtlLexer.LSQUARE && lexed.text(at).matches("R|W|release");
        return switch (indexed ? AtlLexer.NAME : type) {
            case AtlLexer.NAME, AtlLexer.MINUS, AtlLexer.TRUE, AtlLexer.FALSE -> value();
            default -> emit(type, 1);
        };
    }

    /** Passes on what follows an operand, and returns whether an operand is still complete. */
    private boolean operator() {
        int type = type(0);
        switch (type) {
            case AtlLexer.OPERATOR, AtlLexer.MINUS, AtlLexer.LT, AtlLexer.GT -> {
                emit(IsplParser.EQ, isEmptyPair(AtlLexer.LT, AtlLexer.GT) ? 2 : 1);
                return value();
            }
            case AtlLexer.NAME -> emit(lexed.text(at).equals("xor") ? IsplParser.XOR : type, 1);
            case AtlLexer.LSQUARE -> emit(IsplParser.UNEXPECTED, type(1) == AtlLexer.RSQUARE ? 2 : 1);
            default -> emit(type, 1);
        }
        return type == AtlLexer.RPAREN || type == AtlLexer.RSQUARE;
    }

    /** An atom, or one side of a comparison. */
    private boolean value() {
        if (type(0) == AtlLexer.MINUS) {
            emit(IsplParser.SIGN, 1);
        }
        if (type(0) == AtlLexer.LPAREN || isCall("all|any|count|sum")) {
            emit(IsplParser.NAME, closing(type(0) == AtlLexer.LPAREN ? at : at + 1, AtlLexer.RPAREN) + 1 - at);
        } else if (isWord(at)) {
            int end = indexed(at);
            emit(IsplParser.NAME, (lexed.type(end) == AtlLexer.DOT && isWord(end + 1) ? indexed(end + 1) : end) - at);
        } else if (type(0) != Token.EOF) {
            emit(type(0) == AtlLexer.TRUE || type(0) == AtlLexer.FALSE ? type(0) : IsplParser.UNEXPECTED, 1);
        }
        return true;
    }

    /** Agents and groups, until {@code closer} has come so many times. */
    private boolean names(int closer, int times) {
        for (int left = times; left > 0 && type(0) != Token.EOF; ) {
            if (type(0) == (closer == AtlLexer.GT ? AtlLexer.SOME_END : AtlLexer.EVERY_END) && left == 2) {
                tokens.add(closer, lexed.start(at), lexed.end(at));
                return emit(closer, 1);
            }
            if (type(0) == AtlLexer.NOBODY && times == 2) {
                at++;
            } else if (isWord(at)) {
                emit(IsplParser.NAME, indexed(at) - at);
            } else {
                left -= type(0) == closer ? 1 : 0;
                emit(type(0), 1);
            }
        }
        return false;
    }

    /** Where only a name can stand, a keyword is one. */
    private boolean isWord(int i) {
        return switch (lexed.type(i)) {
            case AtlLexer.NAME,
                    AtlLexer.QUOTED,
                    AtlLexer.QUANTIFIER,
                    AtlLexer.PAIR,
                    AtlLexer.UNTIL,
                    AtlLexer.MODALITY,
                    AtlLexer.NEXT,
                    AtlLexer.EVENTUALLY,
                    AtlLexer.BOX -> true;
            default -> false;
        };
    }

    private boolean isCall(String words) {
        return type(1) == AtlLexer.LPAREN
                && type(0) == AtlLexer.NAME
                && lexed.text(at).matches(words);
    }

    private boolean isEmptyPair(int left, int right) {
        return type(0) == left && type(1) == right;
    }

    /** Whether the square bracket here is that of {@code A[p U q]}, and opens no list of names. */
    private boolean isPath() {
        int previous = tokens.type(tokens.size() - 1);
        if (previous != IsplParser.QUANTIFIER && previous != IsplParser.PAIR && previous != IsplParser.GT) {
            return false;
        }
        if (type(1) == AtlLexer.LSQUARE) {
            return type(2) == AtlLexer.RSQUARE && type(3) != AtlLexer.RSQUARE;
        }
        boolean name = type(1) == AtlLexer.NAME || type(1) == AtlLexer.UNTIL;
        int next = lexed.type(name ? indexed(at + 1) : at + 2);
        return next != AtlLexer.COMMA && next != AtlLexer.RSQUARE;
    }

    /** The token after the name at {@code i} and its indices. */
    private int indexed(int i) {
        int end = i + 1;
        while (lexed.type(end) == AtlLexer.LSQUARE && lexed.type(end + 1) != AtlLexer.RSQUARE) {
            end = closing(end, AtlLexer.RSQUARE) + 1;
        }
        return end;
    }

    /** The first {@code closer} after the bracket at {@code open} that is within no further brackets. */
    private int closing(int open, int closer) {
        Deque<Integer> wanted = new ArrayDeque<>();
        wanted.push(closer);
        for (int i = open + 1; ; i++) {
            int type = lexed.type(i);
            if (type == AtlLexer.LPAREN || type == AtlLexer.LSQUARE) {
                wanted.push(type == AtlLexer.LPAREN ? AtlLexer.RPAREN : AtlLexer.RSQUARE);
            } else if (type == wanted.element()) {
                wanted.pop();
            } else if (type == AtlLexer.RPAREN || type == AtlLexer.RSQUARE || type == Token.EOF) {
                throw new InputError(
                        lexed.place(i), expected(IsplParser.VOCABULARY.getDisplayName(wanted.element()), lexed.get(i)));
            }
            if (wanted.isEmpty()) {
                return i;
            }
            if (wanted.size() > Limits.FORMULA_NESTING) {
                throw Limits.tooDeep(lexed.get(i), Limits.FORMULA_NESTING);
            }
        }
    }

    @Override
    protected Problem describe(Parser parser, Token found, IntervalSet expected) {
        if (unclosed != null && found.getTokenIndex() == tokens.size() - 2) {
            return unclosed;
        }
        int previous = tokens.type(found.getTokenIndex() - 1);
        String wanted = "an operator or the end of the formula";
        if (previous == IsplParser.EQ || previous == IsplParser.SIGN) {
            wanted = "a variable or a value";
        } else if (expected.contains(IsplParser.TRUE)) {
            wanted = "a formula (a name that is also an operator needs double quotes)";
        } else if (expected.contains(IsplParser.NAME)) {
            wanted = "the name of an agent or group";
        } else if (expected.contains(IsplParser.GT)) {
            wanted = "the end of the coalition";
        } else if (!expected.contains(Token.EOF)) {
            wanted = parser.getVocabulary().getDisplayName(expected.getMinElement());
        }
        return new Problem(Place.of(found), expected(wanted, found), "");
    }

    private static String expected(String wanted, Token found) {
        return "expected " + wanted + ", but "
                + (found.getType() == Token.EOF
                        ? "the formula ends"
                        : "found '" + Suggestions.shorten(found.getText()) + "'");
    }
}
