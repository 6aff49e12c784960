package org.blindfold.internal.ispl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Parsing;
import org.blindfold.internal.input.Suggestions;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Variable;

/** Types the conditions and assignments of one place in the file. */
final class Conditions {
    private final Operands operands;
    private final boolean equalityOnly;

    /** InitStates is {@code equalityOnly}: it compares a variable with a value or a variable. */
    Conditions(Operands operands, boolean equalityOnly) {
        this.operands = operands;
        this.equalityOnly = equalityOnly;
    }

    Condition condition(IsplParser.ExpressionContext context) {
        return condition(Expression.of(context));
    }

    private Condition condition(Expression expression) {
        if (expression.level() == Expression.Level.COMPARISON) {
            return comparison(expression);
        }
        if (expression.level().compareTo(Expression.Level.COMPARISON) > 0) {
            Operand operand = operands.of(expression);
            throw operand instanceof Operand.Word word
                    ? operands.notAVariable(expression, word.text())
                    : expression.error("a condition must be a comparison"
                            + (operand instanceof Operand.Bit ? "; add '= true'" : ""));
        }
        List<Condition> parts = new ArrayList<>(expression.operands().size());
        for (Expression operand : expression.operands()) {
            parts.add(condition(operand));
        }
        return switch (expression.level()) {
            case OR -> new Condition.Any(parts);
            case AND -> new Condition.All(parts);
            default -> new Condition.Not(parts.get(0));
        };
    }

    private Condition comparison(Expression expression) {
        Token operator = expression.operators().get(expression.operators().size() - 1);
        if (expression.operators().size() > 1) {
            throw new InputError(Parsing.place(operator), "comparisons cannot be chained; join them with 'and'");
        }
        Expression leftSide = expression.operands().get(0);
        Expression rightSide = expression.operands().get(1);
        if (equalityOnly
                && (operator.getType() != IsplLexer.EQ || leftSide.leaf() == null || rightSide.leaf() == null)) {
            throw new InputError(
                    Parsing.place(operator),
                    "InitStates compares only a variable with a value or variable, and only with '='");
        }
        Operand left = operands.of(leftSide);
        Operand right = operands.of(rightSide);
        if (left instanceof Operand.Numeric
                || (right instanceof Operand.Numeric && !(left instanceof Operand.Choice))) {
            return numbers(
                    expression,
                    relation(operator),
                    operands.number(leftSide).value(),
                    operands.number(rightSide).value());
        }
        Condition equal;
        if (left instanceof Operand.Choice choice) {
            equal = choice(choice, rightSide, right);
        } else if (right instanceof Operand.Choice choice) {
            equal = choice(choice, leftSide, left);
        } else {
            equal = bits(expression, operands.bit(leftSide), operands.bit(rightSide));
        }
        if (operator.getType() != IsplLexer.EQ && operator.getType() != IsplLexer.NE) {
            throw new InputError(Parsing.place(operator), "only integers are ordered; use = or <>");
        }
        return operator.getType() == IsplLexer.EQ ? equal : new Condition.Not(equal);
    }

    private static Condition.Relation relation(Token operator) {
        for (Condition.Relation relation : Condition.Relation.values()) {
            if (relation.symbol().equals(operator.getText())) {
                return relation;
            }
        }
        throw new IllegalArgumentException(operator.getText());
    }

    private static Condition numbers(Expression where, Condition.Relation relation, Term left, Term right) {
        if (left instanceof Term.Literal && right instanceof Term.Literal) {
            throw where.error("a comparison needs a variable");
        }
        Term other = left instanceof Term.Literal ? right : left;
        if (other instanceof Term.Value value
                && (left instanceof Term.Literal ? left : right) instanceof Term.Literal literal) {
            long code = code(where, value.variable(), literal.value());
            if (relation == Condition.Relation.EQUAL) {
                return new Condition.Is(value.variable(), code);
            }
        }
        return new Condition.Compare(relation, left, right);
    }

    private static long code(Expression where, Variable variable, long value) {
        if (value < variable.low() || value > variable.high()) {
            throw where.error(value + " is outside the range " + variable.low() + ".." + variable.high() + " of "
                    + variable.name());
        }
        return value - variable.low();
    }

    private static Condition bits(Expression where, Condition left, Condition right) {
        if (isConstant(left) && isConstant(right)) {
            throw where.error("a comparison needs a variable");
        }
        if (!isConstant(left) && !isConstant(right)) {
            return new Condition.Not(new Condition.Odd(List.of(left, right)));
        }
        Condition tested = isConstant(left) ? right : left;
        if ((isConstant(left) ? left : right) instanceof Condition.All) {
            return tested;
        }
        return tested instanceof Condition.Is is ? new Condition.Is(is.variable(), 0) : new Condition.Not(tested);
    }

    private static boolean isConstant(Condition bit) {
        return (bit instanceof Condition.All || bit instanceof Condition.Any)
                && bit.operands().isEmpty();
    }

    private static Condition choice(Operand.Choice choice, Expression side, Operand other) {
        Variable variable = choice.variable();
        if (other instanceof Operand.Word || (choice.action() && side.leaf() != null && side.leaf().second == null)) {
            return new Condition.Is(variable, value(choice, side));
        }
        if (!(other instanceof Operand.Choice second) || choice.action() || second.action()) {
            throw side.error(
                    "expected " + (choice.action() ? "an action of " : "a value of ") + variable.name() + " here");
        }
        Set<String> left = new HashSet<>(variable.values());
        Set<String> right = new HashSet<>(second.variable().values());
        if (!left.containsAll(right) && !right.containsAll(left)) {
            throw side.error("the values of " + variable.name() + " and "
                    + second.variable().name() + " differ; one set must contain the other");
        }
        return new Condition.SameName(variable, second.variable());
    }

    private static int value(Operand.Choice choice, Expression word) {
        Variable variable = choice.variable();
        int code = variable.code(word.start().getText());
        if (code < 0) {
            String kind = choice.action() ? "action of " + variable.name() + ":" : "value of " + variable.name() + ":";
            throw word.error(Suggestions.unknown(kind, word.start().getText(), variable.values()));
        }
        return code;
    }

    List<Assignment> assignments(IsplParser.ExpressionContext context) {
        Map<Variable, Assignment> assignments = new LinkedHashMap<>();
        collect(Expression.of(context), assignments);
        return List.copyOf(assignments.values());
    }

    private void collect(Expression expression, Map<Variable, Assignment> assignments) {
        if (expression.level() == Expression.Level.AND) {
            expression.operands().forEach(operand -> collect(operand, assignments));
            return;
        }
        if (expression.operators().size() != 1 || expression.operators().get(0).getType() != IsplLexer.EQ) {
            throw expression.error("expected assignments of the form 'variable = value', joined with 'and'");
        }
        Variable target = operands.target(expression.operands().get(0));
        if (assignments.put(target, assignment(target, expression.operands().get(1))) != null) {
            throw expression.error(target.name() + " is assigned twice in one line");
        }
    }

    private Assignment assignment(Variable target, Expression side) {
        if (target.type() == Variable.Type.BOOLEAN) {
            Condition value = operands.bit(side);
            return isConstant(value)
                    ? new Assignment.Fixed(target, value instanceof Condition.All ? 1 : 0)
                    : new Assignment.Logical(target, value);
        }
        if (target.type() == Variable.Type.INTEGER) {
            Term value = operands.number(side).value();
            return value instanceof Term.Literal literal
                    ? new Assignment.Fixed(target, code(side, target, literal.value()))
                    : new Assignment.Arithmetic(target, value);
        }
        Operand operand = operands.of(side);
        if (operand instanceof Operand.Word) {
            return new Assignment.Fixed(target, value(new Operand.Choice(target, false), side));
        }
        if (operand instanceof Operand.Choice source
                && !source.action()
                && new HashSet<>(source.variable().values()).equals(new HashSet<>(target.values()))) {
            return new Assignment.Copy(target, source.variable());
        }
        throw side.error("expected a value of " + target.name() + ", or a variable with the same values");
    }
}
