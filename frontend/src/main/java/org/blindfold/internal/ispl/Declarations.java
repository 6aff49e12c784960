package org.blindfold.internal.ispl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Parsing;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.Suggestions;
import org.blindfold.internal.model.Variable;
import org.jspecify.annotations.Nullable;

/** The variables and actions that one ISPL agent declares. */
final class Declarations {
    static final String ENVIRONMENT = "Environment";

    /** The one action of an Environment that declares none. */
    private static final String IDLE = "idle";

    final String name;
    final Map<String, Variable> variables = new LinkedHashMap<>();
    final List<Variable> shared = new ArrayList<>();
    final Set<Variable> observed = new LinkedHashSet<>();
    final Variable action;
    final boolean hasActions;

    /** An Environment that is mentioned but not declared: it has nothing and sees nothing. */
    Declarations() {
        name = ENVIRONMENT;
        action = Variable.enumeration(name, List.of(IDLE));
        hasActions = false;
    }

    Declarations(IsplParser.AgentContext agent, @Nullable Declarations environment, Faults faults) {
        name = agent.name.getText();
        boolean isEnvironment = name.equals(ENVIRONMENT);
        if (agent.obsvars() != null) {
            faults.require(isEnvironment, agent.obsvars().getStart(), "only the Environment has Obsvars");
            agent.obsvars().declaration().forEach(declaration -> declare(declaration, faults));
            shared.addAll(variables.values());
        }
        if (agent.vars() != null) {
            agent.vars().declaration().forEach(declaration -> declare(declaration, faults));
        }
        faults.require(
                isEnvironment || !variables.isEmpty(),
                agent.name,
                "agent " + name + " needs a Vars section with a variable");
        observed.addAll(variables.values());
        if (environment != null) {
            observed.addAll(environment.shared);
        }
        if (agent.lobsvars() != null) {
            agent.lobsvars().names().items.forEach(item -> faults.attempt(() -> observe(item, environment)));
        }
        List<String> actions = distinct(agent.actions().names(), "action", faults);
        hasActions = !actions.isEmpty();
        faults.require(
                isEnvironment || hasActions, agent.actions().getStart(), "only the Environment may have no actions");
        action = Variable.enumeration(name, hasActions ? actions : List.of(IDLE));
    }

    private void observe(Token item, @Nullable Declarations environment) {
        Map<String, Variable> offered = environment == null ? Map.of() : environment.variables;
        Variable variable = offered.get(item.getText());
        if (variable == null) {
            throw new InputError(
                    Parsing.place(item), Suggestions.unknown("Environment variable", item.getText(), offered.keySet()));
        }
        if (environment != null && environment.shared.contains(variable)) {
            throw new InputError(
                    Parsing.place(item),
                    "'" + item.getText() + "' is in Obsvars, so every agent sees it; remove it from Lobsvars");
        }
        observed.add(variable);
    }

    private void declare(IsplParser.DeclarationContext declaration, Faults faults) {
        Token token = declaration.getStart();
        if (variables.containsKey(token.getText())) {
            faults.warn(token, "variable '" + token.getText() + "' is declared again; the first declaration counts");
            return;
        }
        String qualified = name + "." + token.getText();
        // A faulty declaration is remembered, so that its uses cause no more errors.
        variables.put(token.getText(), Variable.bool(qualified));
        if (!faults.attempt(() -> variables.put(token.getText(), variable(qualified, declaration, faults)))) {
            faults.spoil(qualified);
        }
    }

    private static Variable variable(String name, IsplParser.DeclarationContext declaration, Faults faults) {
        Place place = Parsing.place(declaration.getStart());
        if (declaration.names() != null) {
            List<String> values = distinct(declaration.names(), "value", faults);
            if (values.isEmpty()) {
                throw new InputError(place, "an enumeration needs at least one value");
            }
            return Variable.enumeration(name, values);
        }
        if (declaration.BOOLEAN() != null) {
            return Variable.bool(name);
        }
        long low = integer(declaration.integer(0));
        long high = integer(declaration.integer(1));
        if (low > high) {
            throw new InputError(place, "the range " + low + ".." + high + " is empty; write the lower bound first");
        }
        return Variable.integer(name, low, high);
    }

    static long integer(IsplParser.IntegerContext integer) {
        String digits = integer.getStop().getText();
        BigInteger value = digits.length() > Long.SIZE ? BigInteger.valueOf(Long.MAX_VALUE) : new BigInteger(digits);
        if (value.compareTo(BigInteger.valueOf(Limits.INTEGER)) > 0) {
            throw new InputError(
                    Parsing.place(integer.getStart()),
                    "this integer is wider than the limit of 32 bits (" + Limits.INTEGER + ")");
        }
        return integer.getChildCount() == 1 ? value.longValue() : -value.longValue();
    }

    private static List<String> distinct(IsplParser.NamesContext names, String kind, Faults faults) {
        Set<String> distinct = new LinkedHashSet<>();
        for (Token item : names.items) {
            faults.require(item.getType() == IsplLexer.NAME, item, "'Environment' is a keyword and cannot be a name");
            if (!distinct.add(item.getText())) {
                faults.warn(item, kind + " '" + item.getText() + "' is listed twice");
            }
        }
        return List.copyOf(distinct);
    }
}
