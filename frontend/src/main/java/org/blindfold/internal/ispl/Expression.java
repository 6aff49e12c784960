package org.blindfold.internal.ispl;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Parsing;
import org.jspecify.annotations.Nullable;

/**
 * An expression with its precedence settled and its types not yet known.
 *
 * @param operators one for a prefix, else those between the operands, all of one level
 * @param leaf the name or literal, at level {@link Level#LEAF}
 */
record Expression(
        Level level,
        Token start,
        List<Token> operators,
        List<Expression> operands,
        IsplParser.@Nullable OperandContext leaf) {
    /** From the loosest to the tightest. */
    enum Level {
        OR,
        AND,
        NOT,
        COMPARISON,
        BIT_OR,
        BIT_AND,
        BIT_NOT,
        SUM,
        PRODUCT,
        LEAF
    }

    static Expression of(IsplParser.ExpressionContext context) {
        return new Climber(context, 0).parse(null);
    }

    InputError error(String message) {
        return new InputError(Parsing.place(start), message);
    }

    private static Level levelOf(Token operator) {
        return switch (operator.getType()) {
            case IsplLexer.OR -> Level.OR;
            case IsplLexer.AND -> Level.AND;
            case IsplLexer.NOT -> Level.NOT;
            case IsplLexer.BITOR, IsplLexer.BITXOR -> Level.BIT_OR;
            case IsplLexer.BITAND -> Level.BIT_AND;
            case IsplLexer.BITNOT -> Level.BIT_NOT;
            case IsplLexer.PLUS, IsplLexer.MINUS -> Level.SUM;
            case IsplLexer.TIMES, IsplLexer.OVER -> Level.PRODUCT;
            default -> Level.COMPARISON;
        };
    }

    /** Precedence climbing over operands and operators that alternate. */
    private static final class Climber {
        private final List<ParseTree> items;
        private int depth;
        private int index;
        private int prefix;

        Climber(IsplParser.ExpressionContext context, int depth) {
            this.items = context.children;
            this.depth = depth;
        }

        /** Parses as long as operators are tighter than {@code looser}; all are tighter than null. */
        Expression parse(@Nullable Level looser) {
            Expression left = unary();
            while (index < items.size()
                    && (looser == null || levelOf(operator()).compareTo(looser) > 0)) {
                Level level = levelOf(operator());
                List<Token> operators = new ArrayList<>();
                List<Expression> operands = new ArrayList<>();
                operands.add(left);
                while (index < items.size() && levelOf(operator()) == level) {
                    operators.add(operator());
                    index++;
                    operands.add(parse(level));
                }
                left = new Expression(level, left.start, operators, operands, null);
            }
            return left;
        }

        private Token operator() {
            return ((TerminalNode) items.get(index)).getSymbol();
        }

        private Expression unary() {
            IsplParser.OperandContext operand = (IsplParser.OperandContext) items.get(index);
            if (depth > Limits.EXPRESSION_NESTING) {
                throw Parsing.tooDeep(operand.getStart(), Limits.EXPRESSION_NESTING);
            }
            if (operand.getChild(prefix) instanceof TerminalNode node
                    && (node.getSymbol().getType() == IsplLexer.NOT
                            || node.getSymbol().getType() == IsplLexer.BITNOT)) {
                Token operator = node.getSymbol();
                prefix++;
                depth++;
                Expression inner = parse(levelOf(operator));
                depth--;
                return new Expression(levelOf(operator), operator, List.of(operator), List.of(inner), null);
            }
            ParseTree inner = operand.getChild(prefix + 1);
            prefix = 0;
            index++;
            return inner instanceof IsplParser.ExpressionContext nested
                    ? new Climber(nested, depth + 1).parse(null)
                    : new Expression(
                            Level.LEAF,
                            operand.first != null
                                    ? operand.first
                                    : operand.integer().getStart(),
                            List.of(),
                            List.of(),
                            operand);
        }
    }
}
