package org.blindfold.internal.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.grammar.AtlLexer;
import org.blindfold.internal.grammar.AtlParser;

/** Finds the operators that are spelt like names or like a coalition's brackets, by what stands around them. */
final class AtlTokens {
    private final List<Token> lexed;
    private final List<Token> tokens = new ArrayList<>();

    /** For each open bracket, whether it is the one of {@code A[p U q]} and still waits for its operator. */
    private final Deque<Boolean> open = new ArrayDeque<>();

    private AtlTokens(List<Token> lexed) {
        this.lexed = lexed;
    }

    static CommonTokenStream of(String text) {
        CommonTokenStream stream = new CommonTokenStream(new AtlLexer(CharStreams.fromString(text)));
        stream.fill();
        AtlTokens marker = new AtlTokens(stream.getTokens());
        for (int i = 0; i < marker.lexed.size(); ) {
            i += marker.take(i);
        }
        return new CommonTokenStream(new ListTokenSource(marker.tokens));
    }

    /** Adds the token that begins at {@code i}, and returns how many of the lexer's it is made of. */
    private int take(int i) {
        CommonToken token = (CommonToken) lexed.get(i);
        int previous =
                tokens.isEmpty() ? Token.EOF : tokens.get(tokens.size() - 1).getType();
        tokens.add(token);
        if (isEmptyPair(i, previous, AtlLexer.LANGLE, AtlLexer.RANGLE)
                || isEmptyPair(i, previous, AtlLexer.LSQUARE, AtlLexer.RSQUARE)) {
            token.setType(token.getType() == AtlLexer.LANGLE ? AtlParser.DIAMOND : AtlLexer.ALWAYS);
            token.setStopIndex(lexed.get(i + 1).getStopIndex());
            return 2;
        }
        switch (token.getType()) {
            case AtlLexer.LPAREN -> open.push(false);
            case AtlLexer.LSQUARE -> {
                boolean path = isQuantifier(previous) && !isCoalition(i);
                open.push(path);
                token.setType(path ? AtlParser.LPATH : AtlLexer.LSQUARE);
            }
            case AtlLexer.RPAREN, AtlLexer.RSQUARE -> open.poll();
            case AtlLexer.UNTIL, AtlLexer.RELEASE, AtlLexer.WEAK -> {
                if (endsOperand(previous) && Boolean.TRUE.equals(open.peek())) {
                    open.pop();
                    open.push(false);
                    token.setType(AtlParser.SPLIT);
                }
            }
            case AtlLexer.CARET -> token.setType(AtlParser.XOR);
            case AtlLexer.NAME -> token.setType(word(i, previous));
            default -> {}
        }
        return 1;
    }

    private int word(int i, int previous) {
        String text = lexed.get(i).getText();
        if (text.equals("xor") && endsOperand(previous) && beginsOperand(type(i + 1))) {
            return AtlParser.XOR;
        }
        if (type(i + 1) != AtlLexer.LPAREN) {
            return AtlLexer.NAME;
        }
        return switch (text) {
            case "all", "any" -> AtlParser.JUNCTION;
            case "count", "sum" -> AtlParser.TOTAL;
            default -> AtlLexer.NAME;
        };
    }

    private int type(int i) {
        return i < lexed.size() ? lexed.get(i).getType() : Token.EOF;
    }

    /** {@code <>} or {@code []}, unless it is the inside of an empty coalition. */
    private boolean isEmptyPair(int i, int previous, int left, int right) {
        return type(i) == left && type(i + 1) == right && !(previous == left && type(i + 2) == right);
    }

    private static boolean isQuantifier(int type) {
        return type == AtlLexer.QUANTIFIER
                || type == AtlLexer.LETTERS
                || type == AtlLexer.RANGLE
                || type == AtlLexer.RANGLES;
    }

    /** Whether the square bracket at {@code i} opens a list of names. */
    private boolean isCoalition(int i) {
        if (type(i + 1) == AtlLexer.LSQUARE) {
            return type(i + 2) != AtlLexer.RSQUARE || type(i + 3) == AtlLexer.RSQUARE;
        }
        int next = i + 2;
        boolean indexed =
                type(i + 1) == AtlLexer.NAME || type(i + 1) == AtlLexer.RELEASE || type(i + 1) == AtlLexer.WEAK;
        for (int depth = 0;
                indexed && type(next) != Token.EOF && (depth > 0 || type(next) == AtlLexer.LSQUARE);
                next++) {
            depth += type(next) == AtlLexer.LSQUARE ? 1 : type(next) == AtlLexer.RSQUARE ? -1 : 0;
            indexed = depth <= Limits.FORMULA_NESTING;
        }
        return type(next) == AtlLexer.COMMA || type(next) == AtlLexer.RSQUARE;
    }

    private static boolean endsOperand(int type) {
        return switch (type) {
            case AtlLexer.NAME, AtlLexer.QUOTED, AtlLexer.TRUE, AtlLexer.FALSE, AtlLexer.RPAREN, AtlLexer.RSQUARE ->
                true;
            default -> false;
        };
    }

    private static boolean beginsOperand(int type) {
        return switch (type) {
            case Token.EOF,
                    AtlLexer.IFF,
                    AtlLexer.IMPLIES,
                    AtlLexer.OR,
                    AtlLexer.AND,
                    AtlLexer.UNTIL,
                    AtlLexer.RELEASE,
                    AtlLexer.WEAK,
                    AtlLexer.RPAREN,
                    AtlLexer.RSQUARE -> false;
            default -> true;
        };
    }
}
