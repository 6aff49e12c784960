package org.blindfold.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Provenance;
import org.blindfold.internal.model.Variable;

/**
 * Checks the names in formulas against a model. A model with variables and constants has a subclass that also reads
 * indices, loops and conditions, which reach it as text. Not thread-safe.
 */
public class FormulaNames {
    private final Model model;
    private final Set<String> agents;

    public FormulaNames(Model model) {
        this.model = model;
        this.agents = new LinkedHashSet<>(model.agentNames());
    }

    public final Model model() {
        return model;
    }

    /** The bindings outside all loops. */
    public Bindings constants() {
        return Bindings.NONE;
    }

    /** The names that {@code text} stands for, which has indices or ranges. */
    public List<String> expand(String text, Site site) {
        return List.of(text.replace(" ", ""));
    }

    /** The bindings of each round, for text such as {@code i in 1..n}. */
    public List<Bindings> rounds(String text, Site site) {
        throw site.error("'all' and 'any' need an ISPL model");
    }

    /** An atom with indices, or a condition on variables. */
    public Formula test(String text, Site site) {
        if (text.matches("[\\w.\\[\\] -]*]")) {
            return atom(text.replace(" ", ""), site);
        }
        throw site.error("conditions on variables need an ISPL model; this one has only atoms");
    }

    /** Accounts for some more parts of a formula, which count against a limit if they are in a loop. */
    public void spend(int parts, Site site) {
        // Without loops nothing grows.
    }

    /** What an atom that is no label stands for, if its name is the text of a condition. Adds where that may lack a value. */
    protected Optional<Condition> condition(String name, Site site, List<Provenance.Undefined> undefined) {
        return Optional.empty();
    }

    /** A label; the red or green states of an agent, which are all green unless declared; or a condition. */
    public final Formula atom(String name, Site site) {
        if (model.labels().containsKey(name) || isColour(name, "RedStates")) {
            return new Formula.Atom(name);
        }
        if (isColour(name, "GreenStates")) {
            return new Formula.Not(new Formula.Atom(Model.redLabel(name.substring(0, name.lastIndexOf('.')))));
        }
        if (condition(name, site, new ArrayList<>()).isPresent()) {
            return new Formula.Atom(name);
        }
        if (name.length() > 1
                && "XFG".indexOf(name.charAt(0)) >= 0
                && model.labels().containsKey(name.substring(1))) {
            throw site.error(
                    "unknown atom '" + name + "'; did you mean '" + name.charAt(0) + " " + name.substring(1) + "'?");
        }
        for (Variable variable : model.variables()) {
            if (variable.name().endsWith("." + name)) {
                throw site.error("unknown atom '" + name + "'; did you mean '" + variable.name() + "'?");
            }
        }
        throw site.error(Suggestions.unknown("atom", name, model.labels().keySet()));
    }

    private boolean isColour(String name, String colour) {
        return name.endsWith("." + colour) && agents.contains(name.substring(0, name.lastIndexOf('.')));
    }

    public final String agent(String name, Site site) {
        if (!agents.contains(name)) {
            throw site.error(Suggestions.unknown("agent", name, agents));
        }
        return name;
    }

    public final String agentOrGroup(String name, Site site) {
        if (agents.contains(name) || model.groups().containsKey(name)) {
            return name;
        }
        Set<String> both = new LinkedHashSet<>(agents);
        both.addAll(model.groups().keySet());
        throw site.error(Suggestions.unknown("agent or group", name, both));
    }

    /** The modality of the one agent or group that is {@code listed}; or if {@code inPlace}, of the group of them all. */
    public final Formula modality(
            Formula.Modality modality, List<String> listed, boolean inPlace, Formula body, Site site) {
        if (!inPlace && listed.size() == 1) {
            String name = modality.ofGroup() ? agentOrGroup(listed.get(0), site) : agent(listed.get(0), site);
            return new Formula.Epistemic(modality, name, body);
        }
        if (!modality.ofGroup()) {
            throw site.error(modality + " takes one agent; the knowledge of a group is GK, DK or GCK");
        }
        listed.forEach(member -> agentOrGroup(member, site));
        StringBuilder name = new StringBuilder(FormulaPrinter.group(listed));
        while (agents.contains(name.toString()) || model.groups().containsKey(name.toString())) {
            name.append('\'');
        }
        return new Formula.Epistemic(modality, name.toString(), listed, body);
    }

    /** The model with a label for each condition, and a group for each group, that the formulas write in place. */
    public final Model define(List<Formula> formulas) {
        Map<String, Condition> labels = new LinkedHashMap<>(model.labels());
        Map<String, List<String>> groups = new LinkedHashMap<>(model.groups());
        List<Provenance.Undefined> undefined =
                new ArrayList<>(model.provenance().undefined());
        Site nowhere = new Site(new CommonToken(Token.INVALID_TYPE), constants());
        Consumer<Formula> define = part -> {
            if (part instanceof Formula.Atom atom && !isColour(atom.name(), "RedStates")) {
                labels.computeIfAbsent(
                        atom.name(), name -> condition(name, nowhere, undefined).orElseThrow());
            } else if (part instanceof Formula.Epistemic epistemic && epistemic.members() != null) {
                groups.put(epistemic.name(), model.members(epistemic.members()));
            }
        };
        formulas.forEach(formula -> formula.forEachPart(define));
        return model.withNames(
                labels, groups, new Provenance(undefined, model.provenance().initial()));
    }
}
