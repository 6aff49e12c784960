package org.blindfold.internal.expand;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.expand.Expression.Level;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Bindings;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.syntax.Cursor;
import org.blindfold.internal.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** Expands one well-formed expression in one round of its loops, by precedence climbing over its tokens. */
public final class PrecedenceParser {
    /** The most tokens of an operand that is looked up among the repeats. */
    private static final int LONGEST_REPEAT = 32;

    private final Cursor cursor;
    private final Bindings scope;
    private final Expansion expansion;
    private final @Nullable Repeats repeats;

    /** An operator looser than this ends the expression. */
    private final Level loosest;

    private int depth;

    private PrecedenceParser(
            Cursor cursor, Bindings scope, Expansion expansion, @Nullable Repeats repeats, Level loosest, int depth) {
        this.cursor = cursor;
        this.scope = scope;
        this.expansion = expansion;
        this.repeats = scope.inLoop() || loosest == Level.SUM ? null : repeats;
        this.loosest = loosest;
        this.depth = depth;
    }

    /** Outside loops, a part whose text is among the {@code repeats} is that expression, with the sites of that one. */
    public static Expression expression(Cursor cursor, Bindings scope, Expansion expansion, @Nullable Repeats repeats) {
        return new PrecedenceParser(cursor, scope, expansion, repeats, Level.IMPLIES, 0).parse(null);
    }

    static Expression arithmetic(Cursor cursor, Bindings scope, Expansion expansion) {
        return new PrecedenceParser(cursor, scope, expansion, null, Level.SUM, 0).parse(null);
    }

    /** Parses as long as operators are tighter than {@code looser}; all are tighter than null. */
    private Expression parse(@Nullable Level looser) {
        return climb(looser == null || looser.compareTo(Level.NOT) <= 0 ? test() : unary(), looser);
    }

    private Expression climb(Expression first, @Nullable Level looser) {
        Expression left = first;
        Level level = operator();
        while (level != null && (looser == null || level.compareTo(looser) > 0)) {
            left = chain(left, level);
            level = operator();
        }
        return left;
    }

    private Expression chain(Expression first, Level level) {
        List<Token> operators = new ArrayList<>();
        List<Expression> operands = new ArrayList<>();
        operands.add(first);
        do {
            if (level != Level.AND && level != Level.OR) {
                operators.add(cursor.token());
            }
            cursor.index++;
            operands.add(parse(level));
        } while (operator() == level);
        Expression joined = Folding.join(level, first.site(), operators, operands);
        expansion.beyondMcmasIf(level == Level.IMPLIES
                || joined.leaf() instanceof Expression.Truth
                || (joined.leaf() instanceof Expression.Numeral sum && sum.origin() == Expression.Origin.CONSTANTS)
                || (level.compareTo(Level.AND) <= 0 && joined.operands().size() < operands.size()));
        return joined;
    }

    private @Nullable Level operator() {
        return Level.between(cursor.type(), loosest);
    }

    /** The start of an operand of a connective; all of it if it is short, since then it may have been read before. */
    private Expression test() {
        int start = cursor.index;
        int end = repeats == null || depth + LONGEST_REPEAT > Limits.EXPRESSION_NESTING ? start : endOfTest(start);
        if (repeats == null || end == start) {
            return unary();
        }
        Expression test = repeats.of(start, end, () -> climb(unary(), Level.NOT));
        cursor.index = end;
        return test;
    }

    /** {@code start} if the operand is long, or may count against the limit or draw a warning, as it must each time. */
    private int endOfTest(int start) {
        Tokens tokens = cursor.tokens;
        int open = 0;
        for (int at = start; at < start + LONGEST_REPEAT; at++) {
            int type = tokens.type(at);
            if (type == IsplParser.AGGREGATE || type == IsplLexer.LSQUARE || type == IsplLexer.REMAINDER) {
                return start;
            }
            open += type == IsplLexer.LPAREN ? 1 : type == IsplLexer.RPAREN ? -1 : 0;
            boolean ends = type == IsplLexer.IF || type == IsplLexer.COLON || type == IsplLexer.SEMI;
            Level level = Level.between(type, Level.IMPLIES);
            if (open < 0 || (open == 0 && (ends || (level != null && level.compareTo(Level.NOT) < 0)))) {
                return at;
            }
        }
        return start;
    }

    private static boolean isPrefix(int type) {
        return type == IsplLexer.NOT || type == IsplLexer.BITNOT;
    }

    private Expression unary() {
        if (depth > Limits.EXPRESSION_NESTING) {
            while (isPrefix(cursor.tokens.type(cursor.index - 1))) {
                cursor.index--;
            }
            throw Limits.tooDeep(cursor.token(), Limits.EXPRESSION_NESTING);
        }
        Site site = new Site(cursor.token(), scope);
        expansion.spendInLoop(1, site);
        if (isPrefix(cursor.type())) {
            Level level = cursor.take().getType() == IsplLexer.NOT ? Level.NOT : Level.BIT_NOT;
            depth++;
            Expression inner = parse(level);
            depth--;
            return Folding.join(level, site, List.of(site.token()), List.of(inner));
        }
        if (!cursor.skip(IsplParser.SIGN)) {
            return primary(site, site.token());
        }
        Token first = cursor.token();
        return negative(primary(site, first), site, first.getType() == IsplLexer.NUMBER);
    }

    private Expression nested(Bindings inner, Level level) {
        return new PrecedenceParser(cursor, inner, expansion, repeats, level, depth + 1).parse(null);
    }

    private Expression negative(Expression value, Site site, boolean ofNumeral) {
        if (ofNumeral && value.leaf() instanceof Expression.Numeral numeral) {
            return number(-numeral.value().top(), Expression.Origin.NUMERAL, site);
        }
        expansion.beyondMcmasIf(true);
        return Folding.join(
                Level.SUM, site, List.of(site.token()), List.of(number(0, Expression.Origin.NUMERAL, site), value));
    }

    private static Expression number(long value, Expression.Origin origin, Site site) {
        return Expression.of(site, new Expression.Numeral(Ratio.of(value), origin));
    }

    /** {@code first} is the token at the cursor; {@code site} may be a sign before it. */
    private Expression primary(Site site, Token first) {
        cursor.index++;
        return switch (first.getType()) {
            case IsplLexer.LPAREN -> {
                Expression inner = nested(scope, Level.IMPLIES);
                cursor.index++;
                yield inner;
            }
            case IsplLexer.NUMBER -> number(numeral(first), Expression.Origin.NUMERAL, site);
            case IsplLexer.TRUE, IsplLexer.FALSE ->
                Expression.of(site, new Expression.Truth(first.getType() == IsplLexer.TRUE));
            case IsplParser.AGGREGATE -> aggregate(first, site);
            default -> reference(first, site);
        };
    }

    private Expression reference(Token name, Site site) {
        boolean alone = cursor.type() != IsplLexer.DOT && cursor.type() != IsplLexer.LSQUARE;
        Long constant = alone ? scope.get(name.getText()) : null;
        if (constant != null) {
            return number(constant, Expression.Origin.CONSTANTS, site);
        }
        Expression.Part first = part(name);
        return Expression.of(
                site, new Expression.Reference(first, cursor.skip(IsplLexer.DOT) ? part(cursor.take()) : null));
    }

    private long numeral(Token token) {
        String digits = token.getText();
        long value = 0;
        for (int i = 0; i < digits.length(); i++) {
            value = 10 * value + digits.charAt(i) - '0';
            if (value > Limits.INTEGER || i == Long.SIZE) {
                throw new Site(token, scope)
                        .error("this integer is wider than the limit of 32 bits (" + Limits.INTEGER + ")");
            }
        }
        return value;
    }

    private Expression aggregate(Token word, Site site) {
        cursor.index++;
        List<Bindings> rounds = expansion.rounds(cursor, scope);
        int body = cursor.index + 1;
        List<Expression> operands = new ArrayList<>();
        for (Bindings round : rounds) {
            cursor.index = body;
            operands.add(nested(round, Level.IMPLIES));
        }
        if (rounds.isEmpty()) {
            cursor.index = body;
            cursor.skipRule(IsplParser.RULE_expression);
        }
        cursor.index++;
        Level level =
                switch (word.getText()) {
                    case "all" -> Level.AND;
                    case "any" -> Level.OR;
                    case "count" -> Level.COUNT;
                    default -> Level.TOTAL;
                };
        return Folding.join(level, site, List.of(), operands);
    }

    private Expression.Part part(Token name) {
        List<Expression> indices = cursor.type() == IsplLexer.LSQUARE ? new ArrayList<>() : List.of();
        while (cursor.skip(IsplLexer.LSQUARE)) {
            do {
                Expression position = nested(scope, Level.SUM);
                if (cursor.type() == IsplLexer.DOTS) {
                    throw position.error(
                            "a range stands only in a declaration or a list; here, use all(i in a..b : ...) or any(...)");
                }
                if (position.leaf() instanceof Expression.Numeral) {
                    Expansion.requireWhole(position, Expansion.INDEX);
                }
                indices.add(position);
            } while (cursor.skip(IsplLexer.COMMA));
            cursor.index++;
        }
        return new Expression.Part(name, indices);
    }
}
