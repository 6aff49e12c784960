package org.blindfold.internal.input;

import java.util.LinkedHashSet;
import java.util.Set;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Model;

/** Checks the names in a formula against a model. */
public final class FormulaNames {
    private final Model model;
    private final Set<String> agents;

    public FormulaNames(Model model) {
        this.model = model;
        this.agents = new LinkedHashSet<>(model.agentNames());
    }

    /** A label; or the red or green states of an agent, which are all green unless declared. */
    public Formula atom(String name, Place place) {
        if (model.labels().containsKey(name)) {
            return new Formula.Atom(name);
        }
        String owner = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        if (agents.contains(owner) && name.equals(Model.redLabel(owner))) {
            return new Formula.Atom(name);
        }
        if (agents.contains(owner) && name.equals(owner + ".GreenStates")) {
            return new Formula.Not(new Formula.Atom(Model.redLabel(owner)));
        }
        if (name.length() > 1
                && "XFG".indexOf(name.charAt(0)) >= 0
                && model.labels().containsKey(name.substring(1))) {
            throw new InputError(
                    place,
                    "unknown atom '" + name + "'; did you mean '" + name.charAt(0) + " " + name.substring(1) + "'?");
        }
        throw new InputError(
                place, Suggestions.unknown("atom", name, model.labels().keySet()));
    }

    public String agent(String name, Place place) {
        return known("agent", name, agents, place);
    }

    public String group(String name, Place place) {
        return known("group", name, model.groups().keySet(), place);
    }

    public String agentOrGroup(String name, Place place) {
        if (agents.contains(name) || model.groups().containsKey(name)) {
            return name;
        }
        Set<String> both = new LinkedHashSet<>(agents);
        both.addAll(model.groups().keySet());
        return known("agent or group", name, both, place);
    }

    private static String known(String kind, String name, Set<String> names, Place place) {
        if (!names.contains(name)) {
            throw new InputError(place, Suggestions.unknown(kind, name, names));
        }
        return name;
    }
}
