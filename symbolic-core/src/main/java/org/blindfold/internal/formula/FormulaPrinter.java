package org.blindfold.internal.formula;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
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
        printer.write(formula);
        return printer.text.toString();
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
                prefix(temporal.tense() + " ", temporal.first());
            } else {
                infix(temporal.tense().name(), temporal.operands(), false);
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
            text.append(epistemic.attitude())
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

    private void infix(String operator, List<Formula> operands, boolean looserThanCoalitions) {
        for (int i = 0; i < operands.size(); i++) {
            Formula operand = operands.get(i);
            text.append(i == 0 ? "" : " " + operator + " ");
            operand(operand, isInfix(operand) || (!looserThanCoalitions && endsInCoalition(operand)));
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

    /** A coalition behind prefix operators would swallow a following until. */
    private static boolean endsInCoalition(Formula formula) {
        return formula instanceof Formula.Strategic
                || (!(formula instanceof Formula.Epistemic)
                        && formula.operands().size() == 1
                        && endsInCoalition(formula.operands().get(0)));
    }
}
