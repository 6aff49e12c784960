package org.blindfold.internal.typing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blindfold.internal.expand.Expansion.Name;
import org.blindfold.internal.expand.Faults;
import org.blindfold.internal.expand.Sections;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.model.Variable;
import org.jspecify.annotations.Nullable;

/** The variables and actions that one ISPL agent declares. */
public final class Declarations {
    public static final String ENVIRONMENT = "Environment";

    /** The one action of an agent that declares none. */
    static final String IDLE = "idle";

    final String name;
    final Map<String, Variable> variables = new LinkedHashMap<>();
    final Variable action;
    final boolean hasActions;

    /** The Environment's Obsvars. All agents hold the same set. */
    private final Set<Variable> shared;

    private final Set<Variable> local = new LinkedHashSet<>();

    /** An Environment that is mentioned but not declared: it has nothing and sees nothing. */
    Declarations() {
        name = ENVIRONMENT;
        action = Variable.enumeration(name, List.of(IDLE));
        hasActions = false;
        shared = Set.of();
    }

    Declarations(Sections.Player agent, @Nullable Declarations environment, Faults faults) {
        name = agent.name().text();
        agent.obsvars().forEach(declaration -> declare(declaration, faults));
        shared = environment == null
                ? new LinkedHashSet<>(name.equals(ENVIRONMENT) ? variables.values() : List.of())
                : environment.shared;
        agent.vars().forEach(declaration -> declare(declaration, faults));
        agent.lobsvars().forEach(item -> faults.attempt(item.site(), () -> observe(item, environment)));
        List<String> actions = distinct(agent.actions(), "action", faults);
        hasActions = !actions.isEmpty();
        action = Variable.enumeration(name, hasActions ? actions : List.of(IDLE));
    }

    /** Whether this agent sees a variable of the Environment. */
    boolean sees(Variable variable) {
        return shared.contains(variable) || local.contains(variable);
    }

    /** All that the agent sees. */
    List<Variable> observed() {
        List<Variable> observed = new ArrayList<>(variables.values());
        if (!name.equals(ENVIRONMENT)) {
            observed.addAll(shared);
            observed.addAll(local);
        }
        return observed;
    }

    private void observe(Name item, @Nullable Declarations environment) {
        Map<String, Variable> offered = environment == null ? Map.of() : environment.variables;
        Variable variable = offered.get(item.text());
        if (variable == null) {
            throw item.site().error(Elements.unknown("Environment variable", item.text(), offered.keySet()));
        }
        if (shared.contains(variable)) {
            throw item.site()
                    .error("'" + item.text() + "' is in Obsvars, so every agent sees it; remove it from Lobsvars");
        }
        local.add(variable);
    }

    private void declare(Sections.Declaration declaration, Faults faults) {
        String own = declaration.name().text();
        Site site = declaration.name().site();
        if (variables.containsKey(own)) {
            faults.warn(site, "variable '" + own + "' is declared again; the first declaration counts");
            return;
        }
        if (variables.size() >= Limits.VARIABLES) {
            throw Limits.tooMany(site);
        }
        String qualified = name + "." + own;
        // A faulty declaration is remembered, so that its uses cause no more errors.
        variables.put(own, Variable.bool(qualified));
        if (!faults.attempt(site, () -> variables.put(own, variable(qualified, declaration, faults)))) {
            faults.spoil(qualified);
        }
    }

    private static Variable variable(String name, Sections.Declaration declaration, Faults faults) {
        Site site = declaration.name().site();
        if (declaration.type() == Variable.Type.ENUMERATION) {
            List<String> values = distinct(declaration.values(), "value", faults);
            if (values.isEmpty()) {
                throw site.error("an enumeration needs at least one value");
            }
            return Variable.enumeration(name, values);
        }
        if (declaration.type() == Variable.Type.BOOLEAN) {
            return Variable.bool(name);
        }
        if (declaration.low() > declaration.high()) {
            throw site.error("the range " + declaration.low() + ".." + declaration.high()
                    + " is empty; write the lower bound first");
        }
        return Variable.integer(name, declaration.low(), declaration.high());
    }

    private static List<String> distinct(List<Name> names, String kind, Faults faults) {
        Set<String> distinct = new LinkedHashSet<>();
        for (Name item : names) {
            Limits.stopIfInterrupted();
            faults.require(
                    item.site().token().getType() == IsplLexer.NAME,
                    item.site(),
                    "'Environment' is a keyword and cannot be a name");
            if (!distinct.add(item.text())) {
                faults.warn(item.site(), kind + " '" + item.text() + "' is listed twice");
            }
        }
        return List.copyOf(distinct);
    }
}
