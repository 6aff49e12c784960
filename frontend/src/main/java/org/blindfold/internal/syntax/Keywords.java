package org.blindfold.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;

/** Finds the words that are keywords only where no name can stand, and tells a sign from a subtraction. */
final class Keywords {
    static final Set<String> AGGREGATES = Set.of("all", "any", "count", "sum");

    private static final int LONGEST_WORD = 5;

    private final Tokens tokens;
    private final Deque<Integer> open = new ArrayDeque<>();
    private boolean inAgent;
    private boolean inFormulae;
    private boolean extended;

    private Keywords(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Sets the types of such words, and returns whether any token is one that MCMAS does not know. */
    static boolean mark(Tokens tokens) {
        Keywords marker = new Keywords(tokens);
        for (int i = 0; i < tokens.size(); i++) {
            marker.mark(i);
        }
        return marker.extended;
    }

    private void mark(int i) {
        switch (type(i)) {
            case IsplLexer.NAME -> {
                if (tokens.end(i) - tokens.start(i) <= LONGEST_WORD) {
                    retype(i, word(i));
                }
            }
            case IsplLexer.AGENT -> inAgent = type(i - 1) != IsplLexer.END;
            case IsplLexer.FAIRNESS, IsplLexer.FORMULAE -> inFormulae = true;
            case IsplLexer.LPAREN, IsplLexer.LBRACE -> open.push(i);
            case IsplLexer.MINUS -> {
                if (!endsOperand(type(i - 1))) {
                    tokens.retype(i, IsplParser.SIGN);
                }
            }
            case IsplLexer.LSQUARE -> {
                if (inFormulae && !endsOperand(type(i - 1))) {
                    retype(i, IsplParser.LPATH);
                }
                open.push(i);
                extended = true;
            }
            case IsplLexer.EVERY -> {
                open.push(i);
                open.push(i);
                extended = true;
            }
            case IsplLexer.RPAREN, IsplLexer.RBRACE, IsplLexer.RSQUARE -> open.poll();
            case IsplLexer.SEMI -> open.clear();
            case IsplLexer.COMMA -> markBinding(i);
            case IsplLexer.NE -> extended |= text(i).equals("!=");
            case IsplLexer.REMAINDER,
                    IsplLexer.IFF,
                    IsplLexer.BOX,
                    IsplLexer.SOME,
                    IsplLexer.RECALL,
                    IsplLexer.ATLSTAR,
                    IsplLexer.HIDDEN_LINE,
                    IsplLexer.PLACEHOLDER -> extended = true;
            default -> {}
        }
    }

    /** A bracket with an agent and a comma, which belongs to no operator, binds the agent to a strategy. */
    private void markBinding(int comma) {
        Integer bracket = open.peek();
        if (inFormulae
                && bracket != null
                && type(bracket) == IsplLexer.LPAREN
                && type(bracket - 1) != IsplLexer.MODALITY
                && type(bracket - 1) != IsplParser.AGGREGATE
                && (comma == bracket + 2 || type(bracket + 2) == IsplLexer.LSQUARE)) {
            retype(bracket, IsplParser.BIND);
        }
    }

    private int word(int i) {
        String text = text(i);
        if (text.equals("const") && isWord(i + 1) && type(i + 2) == IsplLexer.EQ && !inAgent) {
            return IsplParser.CONST;
        }
        if (text.equals("for") && (type(i - 1) == IsplLexer.END || isBinder(i + 1))) {
            return IsplParser.FOR;
        }
        if (text.equals("in") && type(i - 1) == IsplLexer.NAME) {
            int before = type(i - 2);
            return before == Token.EOF
                            || before == IsplParser.FOR
                            || before == IsplLexer.LPAREN
                            || before == IsplLexer.LSQUARE
                            || before == IsplLexer.COMMA
                    ? IsplParser.IN
                    : IsplLexer.NAME;
        }
        if (type(i + 1) == IsplLexer.LPAREN && AGGREGATES.contains(text) && isBinder(i + 2)) {
            return IsplParser.AGGREGATE;
        }
        return text.equals("xor") && endsOperand(type(i - 1)) && beginsOperand(i + 1) ? IsplParser.XOR : IsplLexer.NAME;
    }

    private boolean isBinder(int i) {
        return isWord(i) && text(i + 1).equals("in");
    }

    /** A name or a keyword; the parser says that the latter cannot be a name. */
    private boolean isWord(int i) {
        return type(i) != Token.EOF
                && Character.isLetter(text(i).charAt(0))
                && type(i) != IsplLexer.IF
                && type(i) != IsplLexer.AND
                && type(i) != IsplLexer.OR;
    }

    private static boolean endsOperand(int type) {
        return switch (type) {
            case IsplLexer.NAME,
                    IsplLexer.NUMBER,
                    IsplLexer.TRUE,
                    IsplLexer.FALSE,
                    IsplLexer.RPAREN,
                    IsplLexer.RSQUARE,
                    IsplLexer.ACTION,
                    IsplLexer.ENVIRONMENT,
                    IsplLexer.REDSTATES,
                    IsplLexer.GREENSTATES -> true;
            default -> false;
        };
    }

    private boolean beginsOperand(int i) {
        return switch (type(i)) {
            case IsplLexer.LPAREN,
                    IsplLexer.NOT,
                    IsplLexer.BITNOT,
                    IsplLexer.NUMBER,
                    IsplLexer.MINUS,
                    IsplLexer.LT,
                    IsplLexer.SOME,
                    IsplLexer.EVERY,
                    IsplLexer.BOX,
                    IsplLexer.NE -> true;
            default -> isWord(i) && type(i) != IsplLexer.UNTIL;
        };
    }

    private void retype(int i, int type) {
        extended |= type != type(i);
        tokens.retype(i, type);
    }

    private int type(int i) {
        return tokens.type(i);
    }

    private String text(int i) {
        return type(i) == Token.EOF ? "" : tokens.text(i);
    }
}
