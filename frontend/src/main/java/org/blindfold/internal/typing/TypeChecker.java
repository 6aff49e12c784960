package org.blindfold.internal.typing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blindfold.internal.expand.Expansion;
import org.blindfold.internal.expand.Expansion.Name;
import org.blindfold.internal.expand.Expression;
import org.blindfold.internal.expand.Faults;
import org.blindfold.internal.expand.Sections;
import org.blindfold.internal.input.Bindings;
import org.blindfold.internal.input.FormulaNames;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Provenance;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.model.Variable;
import org.jspecify.annotations.Nullable;

/** Checks an expanded ISPL file and turns it into a model, variable by variable. */
public final class TypeChecker {
    private final Sections file;
    private final Expansion expansion;
    private final Faults faults;
    private final Map<String, Declarations> declared = new LinkedHashMap<>();
    private final References.Context context;
    private final UndefinedValues undefined;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Agent> agents = new ArrayList<>();
    private final List<Update> updates = new ArrayList<>();
    private final Map<String, Condition> labels = new LinkedHashMap<>();
    private final Map<String, List<String>> groups = new LinkedHashMap<>();

    /** Faults that leave a model are collected in {@code faults}. */
    public TypeChecker(Sections file, Faults faults) {
        this.file = file;
        this.faults = faults;
        expansion = faults.expansion();
        context = new References.Context(declared, faults);
        undefined = context.undefined();
    }

    /** Makes what resolves the names in formulas. It does not hold on to all the expanded text. */
    public Function<Expansion, FormulaNames> names(Model model) {
        Map<String, Declarations> scopes = declared;
        Bindings constants = file.constants();
        return budget -> new IsplNames(model, scopes, constants, budget);
    }

    /** The model, without its fairness. An Environment that is {@code mentioned} need not be declared. */
    public Model model(boolean mentioned) {
        file.agents().forEach(this::declare);
        faults.require(
                declared.size() > (declared.containsKey(Declarations.ENVIRONMENT) ? 1 : 0),
                file.firstAgent(),
                "the model needs an agent beside the Environment");
        Map<String, Condition> red = new LinkedHashMap<>();
        Set<String> done = new HashSet<>();
        file.agents().stream().filter(agent -> done.add(agent.name().text())).forEach(agent -> agent(agent, red));
        Conditions global = conditions(null, false);
        file.labels().forEach(label -> label(label, global));
        labels.putAll(red);
        List<Provenance.Conjunct> conjuncts = new ArrayList<>();
        List<Condition> lines = new ArrayList<>();
        int mark = undefined.mark();
        for (Sections.Statement line : file.initial()) {
            faults.attempt(line.site(), () -> lines.add(initial(line.condition(), global, conjuncts)));
        }
        Condition initial = Logic.all(lines);
        undefined.onlyIf(mark, initial);
        if (!declared.containsKey(Declarations.ENVIRONMENT) && mentioned) {
            Declarations absent = new Declarations();
            declared.put(absent.name, absent);
            agents.add(0, new Agent(absent.name, absent.action, new Agent.Variables(List.of()), List.of(), List.of(0)));
        }
        file.groups().forEach(this::group);
        Provenance provenance = new Provenance(List.copyOf(undefined.all), conjuncts);
        return new Model(variables, agents, updates, initial, labels, groups, List.of(), provenance);
    }

    /** Types a line of InitStates, and lists its conjuncts. */
    private Condition initial(Expression line, Conditions global, List<Provenance.Conjunct> conjuncts) {
        if (line.level() == Expression.Level.AND) {
            return Logic.all(line.operands().stream()
                    .map(operand -> initial(operand, global, conjuncts))
                    .toList());
        }
        Condition condition = global.condition(line);
        List<Variable> named = Logic.is(condition, false) ? named(line, global).toList() : List.of();
        conjuncts.add(new Provenance.Conjunct(line.site().line(), condition, named));
        return condition;
    }

    private static Stream<Variable> named(Expression expression, Conditions global) {
        return expression.leaf() instanceof Expression.Reference reference
                ? global.operands.references.variables(reference, expression.site()).stream()
                        .map(Guarded::value)
                : expression.operands().stream().flatMap(operand -> named(operand, global));
    }

    /** With constants, a range may shrink past a numeral that is right for other sizes. */
    private Conditions conditions(@Nullable Declarations owner, boolean actionsAllowed) {
        return new Conditions(
                context, owner, actionsAllowed, file.constants().constants().isEmpty());
    }

    private void declare(Sections.Player section) {
        String name = section.name().text();
        Site site = section.name().site();
        faults.require(!declared.containsKey(name), site, "duplicate agent '" + name + "'");
        faults.require(
                !name.equals(Declarations.ENVIRONMENT) || declared.isEmpty(),
                site,
                "the Environment must be the first agent");
        if (!declared.containsKey(name)) {
            Declarations agent = new Declarations(section, declared.get(Declarations.ENVIRONMENT), faults);
            declared.put(name, agent);
            variables.addAll(agent.variables.values());
        }
        if (variables.size() + declared.size() > Limits.VARIABLES) {
            throw Limits.tooMany(site);
        }
    }

    private void agent(Sections.Player section, Map<String, Condition> red) {
        Declarations agent = Objects.requireNonNull(declared.get(section.name().text()));
        Conditions local = conditions(agent, false);
        Sections.Statement redStates = section.red();
        if (redStates != null) {
            faults.attempt(
                    redStates.site(),
                    () -> red.put(Model.redLabel(agent.name), local.condition(redStates.condition())));
        }
        List<Agent.Permission> protocol = new ArrayList<>();
        List<Integer> otherwise = new ArrayList<>();
        if (section.protocol() == null) {
            IntStream.range(0, (int) agent.action.size()).forEach(otherwise::add);
        } else {
            for (Sections.ProtocolLine line : section.protocol()) {
                if (isLive(line.guard())) {
                    faults.attempt(
                            line.site(),
                            () -> protocol.add(new Agent.Permission(
                                    local.condition(line.guard()), actions(line.actions(), agent))));
                }
            }
            faults.attempt(() -> otherwise.addAll(actions(section.other(), agent)));
        }
        agents.add(new Agent(agent.name, agent.action, new Agent.Variables(agent.observed()), protocol, otherwise));
        evolution(section.evolution(), agent);
    }

    /** A line that its constants switch off may name what is not there. */
    private boolean isLive(Expression guard) {
        expansion.beyondMcmasIf(guard.is(false));
        return !guard.is(false);
    }

    private static List<Integer> actions(List<Name> names, Declarations agent) {
        List<Integer> codes = new ArrayList<>();
        for (Name item : names) {
            int code = agent.hasActions ? agent.action.code(item.text()) : -1;
            if (code < 0) {
                List<String> known = agent.hasActions ? agent.action.values() : List.of();
                throw item.site().error(Elements.unknown("action", item.text(), known));
            }
            codes.add(code);
        }
        return codes;
    }

    private void evolution(List<Sections.EvolutionLine> steps, Declarations agent) {
        Conditions guards = conditions(agent, true);
        Effects effects = new Effects(guards.operands, expansion, file.singleAssignment());
        List<Update.Line> lines = new ArrayList<>();
        for (Sections.EvolutionLine step : steps) {
            if (isLive(step.guard())) {
                faults.attempt(step.site(), () -> {
                    Condition guard = guards.condition(step.guard());
                    int mark = undefined.mark();
                    Effects.Lines typed = effects.lines(step, guard);
                    undefined.onlyIf(mark, guard);
                    undefined.inStatement(mark, step.site().line());
                    lines.addAll(typed.proper());
                    typed.astray().forEach(line -> updates.add(new Update(List.of(), List.of(line))));
                });
            }
        }
        if (!file.singleAssignment()) {
            updates.add(new Update(List.copyOf(agent.variables.values()), lines));
            return;
        }
        Map<Variable, List<Update.Line>> byVariable = new LinkedHashMap<>();
        agent.variables.values().forEach(variable -> byVariable.put(variable, new ArrayList<>()));
        lines.forEach(line -> Objects.requireNonNull(
                        byVariable.get(line.assignments().get(0).target()))
                .add(line));
        byVariable.forEach((variable, own) -> updates.add(new Update(List.of(variable), own)));
    }

    private void label(Sections.Label label, Conditions conditions) {
        String name = label.name().text();
        if (labels.put(name, Condition.FALSE) != null) {
            faults.warn(label.name().site(), "proposition '" + name + "' is defined again; the last definition counts");
        }
        int mark = undefined.mark();
        faults.attempt(label.name().site(), () -> labels.put(name, conditions.condition(label.condition())));
        undefined.inLabel(mark, name, false);
    }

    private void group(Sections.Group group) {
        Set<String> members = new LinkedHashSet<>();
        expansion.beyondMcmasIf(group.members().isEmpty());
        for (Name item : group.members()) {
            faults.attempt(item.site(), () -> {
                if (!declared.containsKey(item.text())) {
                    throw item.site().error(Elements.unknown("agent", item.text(), declared.keySet()));
                }
                members.add(item.text());
            });
        }
        Name name = group.name();
        if (groups.putIfAbsent(name.text(), List.copyOf(members)) != null) {
            faults.warn(name.site(), "group '" + name.text() + "' is defined again; the first definition counts");
        }
    }
}
