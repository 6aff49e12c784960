package org.blindfold.internal.expand;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.model.Condition;
import org.jspecify.annotations.Nullable;

/**
 * An expression with its precedence settled, its constants computed and its quantifiers written out. Its types are not
 * yet known.
 *
 * @param operators one for a prefix, else those between the operands, all of one level; none if a quantifier made it
 * @param leaf the name or value, at level {@link Level#LEAF}
 */
public record Expression(
        Level level,
        Site site,
        List<Token> operators,
        List<Expression> operands,
        @Nullable Leaf leaf) {
    // Millions may be kept until they are typed, and a list that can grow takes three times the room.
    public Expression {
        operators = List.copyOf(operators);
        operands = List.copyOf(operands);
    }

    /** From the loosest to the tightest. */
    public enum Level {
        IMPLIES,
        OR,
        XOR,
        AND,
        NOT,
        COMPARISON,
        BIT_OR,
        BIT_AND,
        BIT_NOT,
        SUM,
        PRODUCT,
        /** The number of operands that hold. */
        COUNT,
        /** The sum of the operands. */
        TOTAL,
        LEAF;

        /** The level of the token that stands between two operands; null if it cannot, or is looser than {@code loosest}. */
        static @Nullable Level between(int type, Level loosest) {
            Level level =
                    switch (type) {
                        case IsplLexer.IMPLIES -> IMPLIES;
                        case IsplLexer.OR -> OR;
                        case IsplParser.XOR -> XOR;
                        case IsplLexer.AND -> AND;
                        case IsplLexer.EQ, IsplLexer.NE, IsplLexer.LT, IsplLexer.LE, IsplLexer.GT, IsplLexer.GE ->
                            COMPARISON;
                        case IsplLexer.BITOR, IsplLexer.BITXOR -> BIT_OR;
                        case IsplLexer.BITAND -> BIT_AND;
                        case IsplLexer.PLUS, IsplLexer.MINUS -> SUM;
                        case IsplLexer.TIMES, IsplLexer.OVER, IsplLexer.REMAINDER -> PRODUCT;
                        default -> null;
                    };
            return level == null || level.compareTo(loosest) < 0 ? null : level;
        }
    }

    /** What has no operators. */
    sealed interface Leaf {}

    /** Where a number comes from, which decides what happens if it is out of range. */
    public enum Origin {
        NUMERAL,
        ARITHMETIC_ON_NUMERALS,
        CONSTANTS
    }

    /** A number. */
    public record Numeral(Ratio value, Origin origin) implements Leaf {}

    /** True or false. */
    public record Truth(boolean value) implements Leaf {}

    /** {@code first}, or {@code first.second}. Either may be the word {@code Action}. */
    public record Reference(Part first, @Nullable Part second) implements Leaf {
        public boolean isAction() {
            return (second == null ? first : second).token.getType() == IsplLexer.ACTION;
        }
    }

    /** A name with its indices. */
    public record Part(Token token, List<Expression> indices) {
        /** The name, or null if an index varies. */
        @Nullable
        public String fixed() {
            if (indices.isEmpty()) {
                return token.getText();
            }
            StringBuilder name = new StringBuilder(token.getText());
            for (Expression index : indices) {
                if (!(index.leaf instanceof Numeral numeral)) {
                    return null;
                }
                name.append('[').append(numeral.value.top()).append(']');
            }
            return name.toString();
        }
    }

    static Expression of(Site site, Leaf leaf) {
        return new Expression(Level.LEAF, site, List.of(), List.of(), leaf);
    }

    public boolean is(boolean value) {
        return leaf instanceof Truth truth && truth.value == value;
    }

    public InputError error(String message) {
        return site.error(message);
    }

    public static Condition.Relation relation(Token operator) {
        return switch (operator.getType()) {
            case IsplLexer.EQ -> Condition.Relation.EQUAL;
            case IsplLexer.NE -> Condition.Relation.UNEQUAL;
            case IsplLexer.LT -> Condition.Relation.LESS;
            case IsplLexer.LE -> Condition.Relation.AT_MOST;
            case IsplLexer.GT -> Condition.Relation.GREATER;
            default -> Condition.Relation.AT_LEAST;
        };
    }
}
