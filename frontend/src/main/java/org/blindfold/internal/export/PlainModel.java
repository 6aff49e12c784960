package org.blindfold.internal.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.typing.Declarations;
import org.blindfold.internal.typing.Effects;
import org.blindfold.internal.typing.Logic;

/**
 * Fills in what MCMAS demands and a model may leave out: a variable and an evolution line for each agent, a
 * proposition, and a test of some variable in every condition. States and steps stay the same.
 */
final class PlainModel {
    private final Model source;
    private final boolean single;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Agent> agents = new ArrayList<>();
    private final List<Update> updates = new ArrayList<>();
    private final List<Condition> initial = new ArrayList<>();
    private final Map<String, Condition> labels;

    private PlainModel(Model source) {
        this.source = source;
        single = IsplWriter.isSingle(source);
        labels = new LinkedHashMap<>(source.labels());
        initial.add(source.initial());
    }

    static Model of(Model source) {
        return new PlainModel(source).build();
    }

    static String owner(Variable variable) {
        return variable.name().substring(0, variable.name().indexOf('.'));
    }

    /** The variables that every agent sees, which are the Environment's. */
    static Set<Variable> obsvars(Model model) {
        Set<Variable> shared = new HashSet<>(model.variables());
        shared.removeIf(variable -> !owner(variable).equals(Declarations.ENVIRONMENT));
        model.agents()
                .forEach(agent -> shared.retainAll(new HashSet<>(agent.sight().variables())));
        return shared;
    }

    private Model build() {
        Map<String, List<Update>> owned = source.updates().stream()
                .filter(update ->
                        !update.variables().isEmpty() || update.lines().stream().anyMatch(PlainModel::overflows))
                .collect(Collectors.groupingBy(update -> owner(
                        update.variables().isEmpty()
                                ? update.lines().get(0).assignments().get(0).target()
                                : update.variables().get(0))));
        source.agents().forEach(agent -> agent(agent, owned.getOrDefault(agent.name(), List.of())));
        if (labels.keySet().stream().allMatch(name -> name.contains("."))) {
            labels.put("unused", Condition.TRUE);
        }
        Variable anchor = variables.get(0);
        labels.replaceAll((name, condition) -> testing(anchor, condition));
        Condition start = testing(anchor, Logic.all(initial));
        return new Model(variables, agents, updates, start, labels, source.groups(), source.fairness());
    }

    /** The condition, as a test of {@code anchor} if it is a constant. */
    private static Condition testing(Variable anchor, Condition condition) {
        if (!Logic.isConstant(condition)) {
            return condition;
        }
        List<Condition> both = List.of(new Condition.Is(anchor, 0), new Condition.Not(new Condition.Is(anchor, 0)));
        return Logic.is(condition, true) ? new Condition.Any(both) : new Condition.All(both);
    }

    private void agent(Agent agent, List<Update> written) {
        List<Variable> own = new ArrayList<>();
        written.forEach(update -> own.addAll(update.variables()));
        boolean isEnvironment = agent.name().equals(Declarations.ENVIRONMENT);
        String red = Model.redLabel(agent.name());
        if (isEnvironment
                && own.isEmpty()
                && agent.protocol().isEmpty()
                && !agent.otherwise().isEmpty()
                && !labels.containsKey(red)) {
            agents.add(agent);
            return;
        }
        List<Update> steps = written;
        if (own.isEmpty()
                || written.stream().flatMap(update -> update.lines().stream()).anyMatch(PlainModel::overflows)) {
            List<String> taken = new ArrayList<>(agent.action().values());
            own.forEach(
                    variable -> taken.add(variable.name().substring(agent.name().length() + 1)));
            source.variables().forEach(variable -> taken.addAll(variable.values()));
            Variable spare =
                    Variable.integer(agent.name() + "." + new Identifiers(List.of(), taken).fresh("unused"), 0, 1);
            initial.add(new Condition.Is(spare, 0));
            steps = withSpare(written, spare);
            own.add(spare);
        }
        Variable anchor = own.get(0);
        boolean needsLine = !isEnvironment
                && steps.stream().allMatch(update -> update.lines().isEmpty());
        for (Update update : steps) {
            List<Update.Line> lines =
                    needsLine ? List.of(new Update.Line(Condition.FALSE, List.of(), 0)) : update.lines();
            needsLine = false;
            List<Variable> moved = update.variables();
            updates.add(new Update(
                    moved, lines.stream().map(line -> line(line, moved.get(0))).toList()));
        }
        variables.addAll(own);
        labels.computeIfPresent(red, (name, condition) -> testing(anchor, condition));
        agents.add(protocol(agent, anchor));
    }

    private static boolean overflows(Update.Line line) {
        return line.assignments().stream().anyMatch(Effects::isOverflow);
    }

    private static Condition enabled(List<Update.Line> lines) {
        return Logic.any(lines.stream().map(Update.Line::guard).toList());
    }

    /** Adds a variable that is always 0. A line that yields no successor becomes one that lowers it. */
    private List<Update> withSpare(List<Update> written, Variable spare) {
        List<Assignment> lower =
                List.of(new Assignment.Arithmetic(spare, new Term.Value(spare).apply('-', new Term.Literal(1))));
        List<Update> steps = new ArrayList<>();
        List<Update.Line> failing = new ArrayList<>();
        for (Update update : written) {
            List<Update.Line> sound = new ArrayList<>();
            List<Update.Line> unsound = new ArrayList<>();
            update.lines().forEach(line -> (overflows(line) ? unsound : sound).add(line));
            Condition stuck = enabled(unsound);
            if (!Logic.is(stuck, false)) {
                // As a line of another variable it would stop the step even where a sound line can fire.
                Condition alone = single ? Logic.not(enabled(sound)) : Condition.TRUE;
                failing.add(new Update.Line(Logic.and(stuck, alone), lower, 0));
            }
            if (!update.variables().isEmpty()) {
                steps.add(new Update(update.variables(), sound));
            }
        }
        if (single || steps.isEmpty()) {
            steps.add(new Update(List.of(spare), failing));
            return steps;
        }
        return List.of(new Update(
                Effects.followedBy(steps.get(0).variables(), spare),
                Stream.concat(steps.get(0).lines().stream(), failing.stream()).toList()));
    }

    /** A line that assigns nothing keeps the value of {@code anchor}. */
    private static Update.Line line(Update.Line line, Variable anchor) {
        Assignment keep =
                switch (anchor.type()) {
                    case BOOLEAN -> new Assignment.Logical(anchor, new Condition.Is(anchor, 1));
                    case INTEGER -> new Assignment.Arithmetic(anchor, new Term.Value(anchor));
                    case ENUMERATION -> new Assignment.Copy(anchor, anchor);
                };
        List<Assignment> assignments = line.assignments().isEmpty() ? List.of(keep) : line.assignments();
        return new Update.Line(testing(anchor, line.guard()), assignments, line.sourceLine());
    }

    /** A line without actions cannot be written, but it does keep {@code Other} from applying. */
    private static Agent protocol(Agent agent, Variable anchor) {
        List<Agent.Permission> lines = new ArrayList<>(agent.protocol());
        List<Integer> otherwise = agent.otherwise();
        if (lines.removeIf(line -> line.actions().isEmpty()) && !otherwise.isEmpty()) {
            Condition matched = Logic.any(
                    agent.protocol().stream().map(Agent.Permission::guard).toList());
            lines.add(new Agent.Permission(Logic.not(matched), otherwise));
            otherwise = List.of();
        }
        if (lines.isEmpty() && otherwise.isEmpty()) {
            lines.add(new Agent.Permission(Condition.FALSE, List.of(0)));
        }
        lines.replaceAll(line -> new Agent.Permission(testing(anchor, line.guard()), line.actions()));
        return new Agent(agent.name(), agent.action(), agent.sight(), lines, otherwise);
    }
}
