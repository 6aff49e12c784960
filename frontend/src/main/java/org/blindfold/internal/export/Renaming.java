package org.blindfold.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.typing.Declarations;
import org.blindfold.internal.typing.Logic;

/** A model under names that MCMAS accepts: {@code coin[3]} becomes {@code coin_3}. Its terms must be plain. */
final class Renaming {
    private static final int LONGEST_NAME = 60;

    private final Model source;
    private final Identifiers agents;
    private final Identifiers labels;
    private final Identifiers groups;
    private final Map<String, String> colours = new HashMap<>();
    private final Map<Variable, Variable> variables = new HashMap<>();
    private final Map<String, String> changes = new LinkedHashMap<>();

    Renaming(Model source) {
        this.source = source;
        agents = new Identifiers(source.agentNames(), List.of());
        UnaryOperator<String> hint = source.isExplicit() ? UnaryOperator.identity() : Renaming::words;
        labels = new Identifiers(source.labels().keySet(), List.of(), hint);
        groups = new Identifiers(source.groups().keySet(), List.of(), hint);
        // Enumerations are compared by name, so a value has one new name everywhere.
        Set<String> words = new LinkedHashSet<>();
        Map<String, List<Variable>> owned = new HashMap<>();
        for (Variable variable : source.variables()) {
            words.addAll(variable.type() == Variable.Type.ENUMERATION ? variable.values() : List.of());
            if (!source.isExplicit()) {
                owned.computeIfAbsent(PlainModel.owner(variable), key -> new ArrayList<>())
                        .add(variable);
            }
        }
        Identifiers values = new Identifiers(words, List.of());
        List<String> taken = words.stream().map(values::of).toList();
        if (source.isExplicit()) {
            String state = Declarations.ENVIRONMENT + "." + values.fresh("state");
            variables.put(source.variables().get(0), Variable.enumeration(state, taken));
            source.agentNames().forEach(name -> changes.put(name, agents.of(name)));
            source.groups().keySet().forEach(name -> changes.put(name, groups.of(name)));
            source.labels().keySet().forEach(name -> changes.put(name, labels.of(name)));
            changes.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        }
        for (Agent agent : source.agents()) {
            String name = agent(agent.name());
            colours.put(Model.redLabel(agent.name()), Model.redLabel(name));
            Identifiers actions = new Identifiers(agent.action().values(), List.of());
            Variable action =
                    Variable.enumeration(name, actions.of(agent.action().values()));
            variables.put(agent.action(), action);
            List<Variable> own = owned.getOrDefault(agent.name(), List.of());
            // MCMAS refuses a variable that is named like a value.
            Identifiers locals = new Identifiers(
                    own.stream().map(Renaming::local).toList(),
                    Stream.concat(taken.stream(), action.values().stream()).toList());
            for (Variable variable : own) {
                String full = name + "." + locals.of(local(variable));
                if (!local(variable).endsWith("]")
                        && !locals.of(local(variable)).equals(local(variable))) {
                    changes.put(variable.name(), full);
                }
                Variable renamed =
                        switch (variable.type()) {
                            case BOOLEAN -> Variable.bool(full);
                            case INTEGER -> Variable.integer(full, variable.low(), variable.high());
                            case ENUMERATION -> Variable.enumeration(full, values.of(variable.values()));
                        };
                variables.put(variable, renamed);
            }
        }
    }

    /** A condition or group that was written in place is named by its text: {@code a.n <= 3} becomes {@code a_n_le_3}. */
    private static String words(String text) {
        String words = text.replace("[-", "[m")
                .replaceAll("<>|!=", " ne ")
                .replace("<=", " le ")
                .replace(">=", " ge ")
                .replace("=", " is ")
                .replace("<", " lt ")
                .replace(">", " gt ")
                .replaceAll("\\W+", " ")
                .strip();
        return words.substring(0, Math.min(words.length(), LONGEST_NAME));
    }

    private static String local(Variable variable) {
        return variable.name().substring(variable.name().indexOf('.') + 1);
    }

    /** What the user must be told was renamed: of an ISPL model, the variables that did not just lose their indices. */
    Map<String, String> changes() {
        return changes;
    }

    private String agent(String name) {
        return name.equals(Declarations.ENVIRONMENT) && !source.isExplicit() ? name : agents.of(name);
    }

    /** The red states of an explicit model become an ordinary label, since their agent may not see them. */
    private String label(String name) {
        String colour = source.isExplicit() ? null : colours.get(name);
        return colour != null ? colour : labels.of(name);
    }

    private Variable variable(Variable old) {
        return Objects.requireNonNull(variables.get(old));
    }

    private List<Variable> variables(List<Variable> old) {
        return old.stream().map(this::variable).toList();
    }

    /** Empty groups, which MCMAS refuses, are left out. */
    Model model() {
        List<Agent> players = new ArrayList<>();
        for (Agent agent : source.agents()) {
            List<Agent.Permission> protocol = agent.protocol().stream()
                    .map(line -> new Agent.Permission(condition(line.guard()), line.actions()))
                    .toList();
            Agent.Sight sight = agent.sight() instanceof Agent.Classes confused
                    ? new Agent.Classes(variable(confused.variable()), confused.classes())
                    : new Agent.Variables(variables(agent.sight().variables()));
            players.add(new Agent(agent(agent.name()), variable(agent.action()), sight, protocol, agent.otherwise()));
        }
        List<Update> updates = source.updates().stream()
                .map(update -> new Update(
                        variables(update.variables()),
                        update.lines().stream().map(this::line).toList()))
                .toList();
        Map<String, Condition> atoms = new LinkedHashMap<>();
        source.labels().forEach((name, condition) -> atoms.put(label(name), condition(condition)));
        Map<String, List<String>> teams = new LinkedHashMap<>();
        source.groups()
                .forEach((name, members) -> teams.put(
                        groups.of(name), members.stream().map(this::agent).toList()));
        teams.values().removeIf(List::isEmpty);
        Condition initial = condition(source.initial());
        List<Formula> fairness = source.fairness().stream().map(this::formula).toList();
        return new Model(variables(source.variables()), players, updates, initial, atoms, teams, fairness);
    }

    private Update.Line line(Update.Line line) {
        return new Update.Line(
                condition(line.guard()),
                line.assignments().stream().map(this::assignment).toList(),
                line.sourceLine());
    }

    private Assignment assignment(Assignment assignment) {
        Variable target = variable(assignment.target());
        if (assignment instanceof Assignment.Fixed fixed) {
            return new Assignment.Fixed(target, fixed.code());
        }
        if (assignment instanceof Assignment.Logical logical) {
            return new Assignment.Logical(target, condition(logical.value()));
        }
        return assignment instanceof Assignment.Copy copy
                ? new Assignment.Copy(target, variable(copy.source()))
                : new Assignment.Arithmetic(target, term(((Assignment.Arithmetic) assignment).value()));
    }

    private Condition condition(Condition condition) {
        if (condition instanceof Condition.Is is) {
            return new Condition.Is(variable(is.variable()), is.code());
        }
        if (condition instanceof Condition.SameName same) {
            return new Condition.SameName(variable(same.left()), variable(same.right()));
        }
        if (condition instanceof Condition.Compare compare) {
            return new Condition.Compare(compare.relation(), term(compare.left()), term(compare.right()));
        }
        List<Condition> operands = new ArrayList<>(condition.operands());
        operands.replaceAll(this::condition);
        return Logic.like(condition, operands);
    }

    private Term term(Term term) {
        if (term instanceof Term.Chain chain) {
            List<Term.Link> links = new ArrayList<>();
            for (Term.Link link : chain.links()) {
                links.add(new Term.Link(link.operator(), term(link.operand())));
            }
            return new Term.Chain(term(chain.first()), links);
        }
        return term instanceof Term.Value value ? new Term.Value(variable(value.variable())) : term;
    }

    Formula formula(Formula formula) {
        if (formula instanceof Formula.Atom atom) {
            boolean never = source.isExplicit() && !source.labels().containsKey(atom.name());
            return never ? new Formula.Constant(false) : new Formula.Atom(label(atom.name()));
        }
        List<Formula> operands = formula.operands().stream().map(this::formula).toList();
        if (formula instanceof Formula.Strategic strategic) {
            return new Formula.Strategic(
                    strategic.names().stream().flatMap(this::party).toList(), strategic.dual(), operands.get(0));
        }
        if (formula instanceof Formula.Epistemic epistemic) {
            Formula.Modality modality = epistemic.modality();
            String red = Model.redLabel(epistemic.name());
            if (modality == Formula.Modality.O
                    && source.isExplicit()
                    && source.labels().containsKey(red)) {
                // Every state is green for the Environment, so its obligation says that something holds in all states.
                return new Formula.Epistemic(
                        modality, Declarations.ENVIRONMENT, Formula.or(new Formula.Atom(label(red)), operands.get(0)));
            }
            Optional<String> name =
                    modality.ofGroup() ? party(epistemic.name()).findFirst() : Optional.of(agent(epistemic.name()));
            return new Formula.Epistemic(
                    modality, name.orElse("{}"), name.isEmpty() ? List.of() : null, operands.get(0));
        }
        return formula.with(operands);
    }

    /** A group or agent by its new name; nothing for an empty group. */
    private Stream<String> party(String name) {
        List<String> members = source.groups().get(name);
        return members == null
                ? Stream.of(agent(name))
                : Stream.of(groups.of(name)).filter(group -> !members.isEmpty());
    }
}
