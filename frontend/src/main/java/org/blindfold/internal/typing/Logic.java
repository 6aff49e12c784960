package org.blindfold.internal.typing;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Variable;

/** Builds conditions in which true and false are never operands. */
public final class Logic {
    private Logic() {}

    public static Condition of(boolean value) {
        return value ? Condition.TRUE : Condition.FALSE;
    }

    public static boolean is(Condition condition, boolean value) {
        return (value ? condition instanceof Condition.All : condition instanceof Condition.Any)
                && condition.operands().isEmpty();
    }

    public static boolean isConstant(Condition condition) {
        return is(condition, true) || is(condition, false);
    }

    public static Condition not(Condition condition) {
        if (condition instanceof Condition.Not not) {
            return not.operand();
        }
        return isConstant(condition) ? of(is(condition, false)) : new Condition.Not(condition);
    }

    public static Condition and(Condition left, Condition right) {
        if (is(left, true) || is(right, true)) {
            return is(left, true) ? right : left;
        }
        return all(List.of(left, right));
    }

    public static Condition or(Condition left, Condition right) {
        return any(List.of(left, right));
    }

    public static Condition all(List<Condition> operands) {
        return junction(true, operands);
    }

    public static Condition any(List<Condition> operands) {
        return junction(false, operands);
    }

    private static Condition junction(boolean all, List<Condition> operands) {
        List<Condition> open = new ArrayList<>(operands.size());
        for (Condition operand : operands) {
            if (is(operand, !all)) {
                return operand;
            }
            if (!is(operand, all)) {
                open.add(operand);
            }
        }
        return all ? Condition.all(open) : Condition.any(open);
    }

    public static Condition odd(List<Condition> operands) {
        List<Condition> open = new ArrayList<>(operands.size());
        boolean flipped = false;
        for (Condition operand : operands) {
            flipped ^= is(operand, true);
            if (!isConstant(operand)) {
                open.add(operand);
            }
        }
        Condition odd = open.size() < 2 ? Condition.any(open) : new Condition.Odd(open);
        return flipped ? not(odd) : odd;
    }

    /** The connective of {@code shape} over other operands. */
    public static Condition like(Condition shape, List<Condition> operands) {
        if (shape instanceof Condition.Not) {
            return not(operands.get(0));
        }
        return shape instanceof Condition.Odd ? odd(operands) : junction(shape instanceof Condition.All, operands);
    }

    /** A comparison, which is decided at once if it is with a number that the other side never crosses. */
    public static Condition compare(Condition.Relation relation, Term left, Term right) {
        Term other = left instanceof Term.Literal ? right : left;
        if (!((left instanceof Term.Literal ? left : right) instanceof Term.Literal literal)) {
            return new Condition.Compare(relation, left, right);
        }
        if (other instanceof Term.Literal second) {
            return of(relation.holds(Long.compare(literal.value(), second.value())));
        }
        if (other instanceof Term.Value value) {
            Variable variable = value.variable();
            if (literal.value() < variable.low() || literal.value() > variable.high()) {
                int sign = Long.compare(variable.low(), literal.value());
                return of(relation.holds(left instanceof Term.Literal ? -sign : sign));
            }
            if (relation == Condition.Relation.EQUAL) {
                return new Condition.Is(variable, literal.value() - variable.low());
            }
        }
        return new Condition.Compare(relation, left, right);
    }
}
