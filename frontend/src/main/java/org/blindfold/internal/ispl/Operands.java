package org.blindfold.internal.ispl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Parsing;
import org.blindfold.internal.input.Suggestions;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Variable;
import org.jspecify.annotations.Nullable;

/** Resolves the names of an expression in one place of the file, and types its arithmetic and bit operators. */
final class Operands {
    private final Map<String, Declarations> agents;
    private final @Nullable Declarations owner;
    private final boolean actionsAllowed;
    private final Faults faults;

    /** {@code owner} is the agent whose section this is; null in Evaluation and InitStates, which see everything. */
    Operands(Map<String, Declarations> agents, @Nullable Declarations owner, boolean actionsAllowed, Faults faults) {
        this.agents = agents;
        this.owner = owner;
        this.actionsAllowed = actionsAllowed;
        this.faults = faults;
    }

    Operand of(Expression expression) {
        return switch (expression.level()) {
            case LEAF -> leaf(expression, Objects.requireNonNull(expression.leaf()));
            case SUM, PRODUCT -> arithmetic(expression);
            case BIT_NOT ->
                new Operand.Bit(new Condition.Not(bit(expression.operands().get(0))));
            case BIT_AND ->
                new Operand.Bit(new Condition.All(
                        expression.operands().stream().map(this::bit).toList()));
            case BIT_OR -> new Operand.Bit(alternatives(expression));
            default ->
                throw expression.error("a condition cannot be used as a value; only & | ^ ~ combine Boolean variables");
        };
    }

    /** The error for a name that should have been a variable. */
    InputError notAVariable(Expression expression, String name) {
        List<String> visible = new ArrayList<>();
        agents.values()
                .forEach(agent -> agent.variables.forEach((local, variable) -> {
                    if (owner == null || owner.observed.contains(variable)) {
                        visible.add(agent.equals(owner) ? local : variable.name());
                    }
                }));
        Optional<String> qualified = visible.stream()
                .filter(variable -> variable.endsWith("." + name))
                .findFirst();
        return expression.error(qualified
                .map(variable -> "unknown variable '" + name + "'; did you mean '" + variable + "'?")
                .orElseGet(() -> Suggestions.unknown("variable", name, visible)));
    }

    /** The variable of this section's agent that an assignment sets. */
    Variable target(Expression expression) {
        IsplParser.OperandContext leaf = expression.leaf();
        if (leaf == null || leaf.first == null || leaf.second != null || owner == null) {
            throw expression.error("an agent assigns only its own variables, by their bare names");
        }
        Variable variable = owner.variables.get(leaf.first.getText());
        if (variable == null) {
            throw expression.error(Suggestions.unknown("variable", leaf.first.getText(), owner.variables.keySet()));
        }
        return faults.usable(variable);
    }

    Condition bit(Expression expression) {
        Operand operand = of(expression);
        if (operand instanceof Operand.Bit bit) {
            return bit.value();
        }
        throw operand instanceof Operand.Word word
                ? notAVariable(expression, word.text())
                : expression.error("expected a Boolean here");
    }

    Operand.Numeric number(Expression expression) {
        Operand operand = of(expression);
        if (operand instanceof Operand.Numeric number) {
            return number;
        }
        throw operand instanceof Operand.Word word
                ? notAVariable(expression, word.text())
                : expression.error("expected an integer here");
    }

    /** {@code |} and {@code ^} share one level and group to the left. */
    private Condition alternatives(Expression expression) {
        List<Condition> run = new ArrayList<>(List.of(bit(expression.operands().get(0))));
        List<Token> operators = expression.operators();
        int changes = 0;
        for (int i = 0; i < operators.size(); i++) {
            run.add(bit(expression.operands().get(i + 1)));
            int type = operators.get(i).getType();
            if (i + 1 == operators.size() || operators.get(i + 1).getType() != type) {
                if (++changes > Limits.EXPRESSION_NESTING) {
                    throw Parsing.tooDeep(operators.get(i), Limits.EXPRESSION_NESTING);
                }
                run = new ArrayList<>(
                        List.of(type == IsplLexer.BITOR ? new Condition.Any(run) : new Condition.Odd(run)));
            }
        }
        return run.get(0);
    }

    private Operand arithmetic(Expression expression) {
        Operand.Numeric first = number(expression.operands().get(0));
        double top = first.numeratorBits();
        double bottom = first.denominatorBits();
        List<Term.Link> links = new ArrayList<>();
        for (Token token : expression.operators()) {
            char operator = token.getText().charAt(0);
            Operand.Numeric next = number(expression.operands().get(links.size() + 1));
            links.add(new Term.Link(operator, next.value()));
            top = switch (operator) {
                case '*' -> top + next.numeratorBits();
                case '/' -> top + next.denominatorBits();
                default -> bits(Math.pow(2, top + next.denominatorBits()) + Math.pow(2, next.numeratorBits() + bottom));
            };
            bottom += operator == '/' ? next.numeratorBits() : next.denominatorBits();
            if (Math.max(top, bottom) > Limits.ARITHMETIC_BITS) {
                throw new InputError(
                        Parsing.place(token),
                        "this result may be wider than the limit of " + Limits.ARITHMETIC_BITS + " bits");
            }
        }
        return new Operand.Numeric(new Term.Chain(first.value(), links), top, bottom);
    }

    private static double bits(double magnitude) {
        return Math.log(Math.max(1, Math.abs(magnitude))) / Math.log(2);
    }

    private Operand leaf(Expression expression, IsplParser.OperandContext leaf) {
        if (leaf.first == null) {
            long value = Declarations.integer(leaf.integer());
            return new Operand.Numeric(new Term.Literal(value), bits((double) value), 0);
        }
        int type = leaf.first.getType();
        if (type == IsplLexer.TRUE || type == IsplLexer.FALSE) {
            return new Operand.Bit(type == IsplLexer.TRUE ? Condition.TRUE : Condition.FALSE);
        }
        String first = leaf.first.getText();
        if (leaf.second == null && type != IsplLexer.ACTION) {
            Variable own = owner == null ? null : owner.variables.get(first);
            return own == null ? new Operand.Word(first) : value(own);
        }
        Declarations agent = type == IsplLexer.ACTION ? owner : agents.get(first);
        if (type == IsplLexer.ACTION || leaf.second.getType() == IsplLexer.ACTION) {
            if (!actionsAllowed) {
                throw expression.error("actions can be tested only in the condition of an evolution line");
            }
            return new Operand.Choice(known(agent, expression, first).action, true);
        }
        Declarations holder = known(agent, expression, first);
        Variable variable = holder.variables.get(leaf.second.getText());
        if (variable == null) {
            throw new InputError(
                    Parsing.place(leaf.second),
                    Suggestions.unknown("variable", leaf.second.getText(), holder.variables.keySet()));
        }
        if (owner != null && (holder.equals(owner) || !owner.observed.contains(variable))) {
            throw expression.error(
                    holder.equals(owner)
                            ? "an agent names its own variables without a prefix; write '" + leaf.second.getText() + "'"
                            : owner.name + " cannot see " + variable.name()
                                    + (first.equals(Declarations.ENVIRONMENT)
                                            ? "; add it to its Lobsvars or to Obsvars"
                                            : "; agents see only each other's actions"));
        }
        return value(variable);
    }

    private Declarations known(@Nullable Declarations agent, Expression expression, String name) {
        if (agent == null) {
            throw expression.error(Suggestions.unknown("agent", name, agents.keySet()));
        }
        return agent;
    }

    private Operand value(Variable variable) {
        return switch (faults.usable(variable).type()) {
            case BOOLEAN -> new Operand.Bit(new Condition.Is(variable, 1));
            case ENUMERATION -> new Operand.Choice(variable, false);
            case INTEGER ->
                new Operand.Numeric(
                        new Term.Value(variable),
                        Math.max(bits((double) variable.low()), bits((double) variable.high())),
                        0);
        };
    }
}
