package org.blindfold.internal.formula;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Prints a formula in Blindfold's syntax, so that parsing the text gives an equal tree. */
public final class FormulaPrinter {
    private static final Set<String> KEYWORDS = Set.of(
            ("true false not and or implies next eventually always until " + "release A E X F G U R W K GK DK GCK O")
                    .split(" "));
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*(\\.[\\p{L}\\p{N}_]+)*");
    private static final String ELEMENT = "[a-zA-Z]\\w*+(?:\\[(?:0|-?[1-9]\\d{0,8})])++";
    private static final Pattern OPERATORS = Pattern.compile("(?:[AE]?[XFG])++");

    private final StringBuilder text = new StringBuilder();

    private FormulaPrinter() {}

    public static String print(Formula formula) {
        FormulaPrinter printer = new FormulaPrinter();
        // Without the prefix, such a quantifier would be read as in CTL.
        printer.text.append(formula.contains(FormulaPrinter::looksLikeCtl) ? "CTL* " : "");
        printer.write(formula);
        return printer.text.toString();
    }

    private static boolean looksLikeCtl(Formula formula) {
        return formula instanceof Formula.Quantified quantified
                && !quantified.ctl()
                && Formula.Quantified.of(true, quantified.body()).ctl();
    }

    /** A name, quoted unless it reads as a name without quotes. */
    public static String name(String name) {
        String word = name.endsWith("]") && name.matches(ELEMENT) ? name.substring(0, name.indexOf('[')) : name;
        boolean plain = PLAIN.matcher(word).matches()
                && !KEYWORDS.contains(word)
                && !OPERATORS.matcher(word).matches();
        return plain ? name : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** A group that is written in place. */
    public static String group(List<String> members) {
        StringJoiner group = new StringJoiner(",", "{", "}");
        members.forEach(member -> group.add(name(member)));
        return group.toString();
    }

    private void write(Formula formula) {
        if (formula instanceof Formula.Constant constant) {
            text.append(constant.value());
        } else if (formula instanceof Formula.Atom atom) {
            text.append(name(atom.name()));
        } else if (formula instanceof Formula.Not not) {
            prefix("!", not.operand());
        } else if (formula instanceof Formula.Connected connected) {
            infix(symbol(connected.connective()), connected.operands(), true);
        } else if (formula instanceof Formula.Temporal temporal) {
            if (temporal.operands().size() == 1) {
                prefix(temporal.operator() + " ", temporal.first());
            } else {
                infix(temporal.operator().name(), temporal.operands(), false);
            }
        } else if (formula instanceof Formula.Quantified quantified) {
            prefix(quantified.universal() ? "A " : "E ", quantified.body());
        } else if (formula instanceof Formula.Strategic strategic) {
            StringJoiner names =
                    strategic.dual() ? new StringJoiner(",", "[[", "]] ") : new StringJoiner(",", "<<", ">> ");
            strategic.names().forEach(name -> names.add(name(name)));
            prefix(names.toString(), strategic.body());
        } else if (formula instanceof Formula.Epistemic epistemic) {
            List<String> members = epistemic.members();
            text.append(epistemic.modality())
                    .append('(')
                    .append(members == null ? name(epistemic.name()) : group(members))
                    .append(", ");
            write(epistemic.body());
            text.append(')');
        }
    }

    private static String symbol(Formula.Connective connective) {
        return switch (connective) {
            case AND -> "&";
            case OR -> "|";
            case IMPLIES -> "->";
            case IFF -> "<->";
        };
    }

    private void prefix(String operator, Formula operand) {
        text.append(operator);
        operand(operand, isInfix(operand));
    }

    private void infix(String operator, List<Formula> operands, boolean connective) {
        for (int i = 0; i < operands.size(); i++) {
            Formula operand = operands.get(i);
            text.append(i == 0 ? "" : " " + operator + " ");
            boolean unclear = connective
                    ? i + 1 < operands.size() && seemsToGoOn(operand) && isLiteral(operands.get(i + 1))
                    : isPrefixed(operand) && (i == 0 || hasPrefix(operand, part -> part instanceof Formula.Strategic));
            operand(operand, isInfix(operand) || unclear);
        }
    }

    private void operand(Formula operand, boolean parenthesised) {
        text.append(parenthesised ? "(" : "");
        write(operand);
        text.append(parenthesised ? ")" : "");
    }

    private static boolean isInfix(Formula formula) {
        return formula.operands().size() > 1;
    }

    /** Logics disagree on whether such an operator reaches over an until, and a coalition does. */
    private static boolean isPrefixed(Formula formula) {
        return formula.operands().size() == 1 && !(formula instanceof Formula.Epistemic);
    }

    private static boolean hasPrefix(Formula formula, Predicate<Formula> test) {
        return isPrefixed(formula)
                && (test.test(formula) || hasPrefix(formula.operands().get(0), test));
    }

    /** In {@code <<a>> F p & q}, the eye takes q for a part of the goal. */
    private static boolean seemsToGoOn(Formula formula) {
        return hasPrefix(formula, part -> part instanceof Formula.Modal)
                && hasPrefix(formula, part -> part.operands().get(0) instanceof Formula.Atom);
    }

    private static boolean isLiteral(Formula formula) {
        return formula instanceof Formula.Atom || (formula instanceof Formula.Not not && isLiteral(not.operand()));
    }
}
