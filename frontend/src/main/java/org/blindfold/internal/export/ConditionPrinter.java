package org.blindfold.internal.export;

import java.util.Set;
import java.util.StringJoiner;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Variable;

/** Writes conditions and assignments as ISPL, from the point of view of one agent or, if {@code owner} is empty, of none. */
record ConditionPrinter(String owner, Set<Variable> actions) {

    String name(Variable variable) {
        String full = actions.contains(variable) ? variable.name() + ".Action" : variable.name();
        return full.startsWith(owner + ".") ? full.substring(owner.length() + 1) : full;
    }

    /** The condition must test something: ISPL has no constants. */
    String print(Condition condition) {
        if (condition instanceof Condition.Is is) {
            return name(is.variable()) + " = " + is.variable().valueName(is.code());
        }
        if (condition instanceof Condition.SameName same) {
            return name(same.left()) + " = " + name(same.right());
        }
        if (condition instanceof Condition.Compare compare) {
            return term(compare.left()) + " " + compare.relation().symbol() + " " + term(compare.right());
        }
        if (condition instanceof Condition.Not not) {
            return not.operand() instanceof Condition.Odd odd && odd.operands().size() == 2
                    ? bit(odd.operands().get(0)) + " = " + bit(odd.operands().get(1))
                    : "!(" + print(not.operand()) + ")";
        }
        if (condition instanceof Condition.Odd) {
            return bit(condition) + " = true";
        }
        StringJoiner text = new StringJoiner(condition instanceof Condition.All ? " and " : " or ");
        for (Condition operand : condition.operands()) {
            text.add(operand.operands().size() > 1 ? "(" + print(operand) + ")" : print(operand));
        }
        return text.toString();
    }

    String print(Assignment assignment) {
        String value;
        if (assignment instanceof Assignment.Fixed fixed) {
            value = fixed.target().valueName(fixed.code());
        } else if (assignment instanceof Assignment.Logical logical) {
            value = bit(logical.value());
        } else if (assignment instanceof Assignment.Copy copy) {
            value = name(copy.source());
        } else {
            value = term(((Assignment.Arithmetic) assignment).value());
        }
        return name(assignment.target()) + " = " + value;
    }

    /** Negation is written with {@code ^}, because MCMAS crashes on {@code ~} in Evaluation. */
    private String bit(Condition condition) {
        if (condition instanceof Condition.Is is) {
            return is.code() == 1 ? name(is.variable()) : "(" + name(is.variable()) + " ^ true)";
        }
        if (condition instanceof Condition.Not not) {
            return "(" + bit(not.operand()) + " ^ true)";
        }
        String operator =
                condition instanceof Condition.All ? " & " : condition instanceof Condition.Any ? " | " : " ^ ";
        StringJoiner text = new StringJoiner(operator, "(", ")");
        condition.operands().forEach(operand -> text.add(bit(operand)));
        return text.toString();
    }

    private String term(Term term) {
        if (term instanceof Term.Literal literal) {
            return Long.toString(literal.value());
        }
        if (term instanceof Term.Value value) {
            return name(value.variable());
        }
        Term.Chain chain = (Term.Chain) term;
        StringBuilder text = new StringBuilder("(").append(term(chain.first()));
        chain.links()
                .forEach(link ->
                        text.append(' ').append(link.operator()).append(' ').append(term(link.operand())));
        return text.append(')').toString();
    }
}
