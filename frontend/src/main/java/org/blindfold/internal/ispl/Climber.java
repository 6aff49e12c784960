package org.blindfold.internal.ispl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Bindings;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Parsing;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.ispl.Expression.Level;
import org.jspecify.annotations.Nullable;

/** Expands one expression in one round of its loops, by precedence climbing over operands and operators that alternate. */
final class Climber {
    private final List<ParseTree> items;
    private final Bindings scope;
    private final Expansion expansion;
    private int depth;
    private int index;
    private int prefix;

    private Climber(ParserRuleContext context, Bindings scope, Expansion expansion, int depth) {
        this.items = context.children;
        this.scope = scope;
        this.expansion = expansion;
        this.depth = depth;
    }

    /** {@code context} is an expression, or one of arithmetic alone. */
    static Expression expand(ParserRuleContext context, Bindings scope, Expansion expansion) {
        return new Climber(context, scope, expansion, 0).parse(null);
    }

    private static Level levelOf(Token operator) {
        return switch (operator.getType()) {
            case IsplLexer.IMPLIES -> Level.IMPLIES;
            case IsplLexer.OR -> Level.OR;
            case IsplParser.XOR -> Level.XOR;
            case IsplLexer.AND -> Level.AND;
            case IsplLexer.NOT -> Level.NOT;
            case IsplLexer.BITOR, IsplLexer.BITXOR -> Level.BIT_OR;
            case IsplLexer.BITAND -> Level.BIT_AND;
            case IsplLexer.BITNOT -> Level.BIT_NOT;
            case IsplLexer.PLUS, IsplLexer.MINUS -> Level.SUM;
            case IsplLexer.TIMES, IsplLexer.OVER, IsplLexer.REMAINDER -> Level.PRODUCT;
            default -> Level.COMPARISON;
        };
    }

    /** Parses as long as operators are tighter than {@code looser}; all are tighter than null. */
    private Expression parse(@Nullable Level looser) {
        Expression left = unary();
        while (index < items.size() && (looser == null || levelOf(operator()).compareTo(looser) > 0)) {
            Level level = levelOf(operator());
            List<Token> operators = new ArrayList<>();
            List<Expression> operands = new ArrayList<>();
            operands.add(left);
            while (index < items.size() && levelOf(operator()) == level) {
                operators.add(operator());
                index++;
                operands.add(parse(level));
            }
            left = Folding.join(level, left.site(), operators, operands);
            expansion.beyondMcmasIf(level == Level.IMPLIES
                    || left.leaf() instanceof Expression.Truth
                    || (level.compareTo(Level.AND) <= 0 && left.operands().size() < operands.size()));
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
        Token token = ((TerminalNode) operand.getChild(prefix)).getSymbol();
        Site site = new Site(token, scope);
        expansion.spendInLoop(1, site);
        if (token.getType() == IsplLexer.NOT || token.getType() == IsplLexer.BITNOT) {
            prefix++;
            depth++;
            Expression inner = parse(levelOf(token));
            depth--;
            return Folding.join(levelOf(token), site, List.of(token), List.of(inner));
        }
        prefix = 0;
        index++;
        Expression value = operand.first == null ? nested(operand.expression(), scope) : leaf(operand, site);
        return operand.minus == null ? value : negative(value, site, operand.NUMBER() != null);
    }

    private Expression nested(ParserRuleContext context, Bindings inner) {
        return new Climber(context, inner, expansion, depth + 1).parse(null);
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

    private Expression leaf(IsplParser.OperandContext operand, Site site) {
        Token first = operand.first;
        if (first.getType() == IsplLexer.NUMBER) {
            return number(numeral(site.at(first)), Expression.Origin.NUMERAL, site);
        }
        if (first.getType() == IsplLexer.TRUE || first.getType() == IsplLexer.FALSE) {
            return Expression.of(site, new Expression.Truth(first.getType() == IsplLexer.TRUE));
        }
        if (first.getType() == IsplParser.AGGREGATE) {
            return aggregate(operand, site);
        }
        Long constant = operand.second == null && operand.before.isEmpty() ? scope.get(first.getText()) : null;
        if (constant != null) {
            return number(constant, Expression.Origin.CONSTANTS, site);
        }
        return Expression.of(
                site,
                new Expression.Reference(
                        part(first, operand.before),
                        operand.second == null ? null : part(operand.second, operand.after)));
    }

    private static long numeral(Site site) {
        String digits = site.token().getText();
        BigInteger value = digits.length() > Long.SIZE ? BigInteger.valueOf(Long.MAX_VALUE) : new BigInteger(digits);
        if (value.compareTo(BigInteger.valueOf(Limits.INTEGER)) > 0) {
            throw site.error("this integer is wider than the limit of 32 bits (" + Limits.INTEGER + ")");
        }
        return value.longValue();
    }

    private Expression aggregate(IsplParser.OperandContext operand, Site site) {
        List<Expression> operands = new ArrayList<>();
        for (Bindings round : expansion.rounds(operand.binders(), scope)) {
            operands.add(nested(operand.expression(), round));
        }
        Level level =
                switch (operand.first.getText()) {
                    case "all" -> Level.AND;
                    case "any" -> Level.OR;
                    case "count" -> Level.COUNT;
                    default -> Level.TOTAL;
                };
        return Folding.join(level, site, List.of(), operands);
    }

    private Expression.Part part(Token name, List<IsplParser.IndexContext> written) {
        List<Expression> indices = written.isEmpty() ? List.of() : new ArrayList<>();
        for (IsplParser.IndexContext brackets : written) {
            for (IsplParser.RangeContext range : brackets.range()) {
                Expression position = nested(range.arithmetic(0), scope);
                if (range.arithmetic(1) != null) {
                    throw position.error(
                            "a range stands only in a declaration or a list; here, use all(i in a..b : ...) or any(...)");
                }
                if (position.leaf() instanceof Expression.Numeral) {
                    Expansion.requireWhole(position);
                }
                indices.add(position);
            }
        }
        return new Expression.Part(name, indices);
    }
}
