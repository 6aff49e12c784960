package org.blindfold.internal.strategy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.uniform.Controller;
import org.blindfold.internal.uniform.MemoryVariables;

/** Writes down those memory variables of a controller that its rules depend on, with rules for their updates. */
final class VariableExtraction {
    /** Marks the columns of the next observation and the action, which no name in a model or a memory begins with. */
    private static final String AFTER = " ";

    private static final String ACTION = "  ";

    private final Game game;
    private final Agent agent;
    private final Bdd steps;
    private final Map<String, MemoryVariables.Entry> entries = new LinkedHashMap<>();

    VariableExtraction(Game game, Controller controller) {
        this.game = game;
        agent = game.model().agents().get(controller.agent());
        MemoryVariables variables = controller.variables();
        steps = variables == null ? game.bdds().empty() : variables.steps();
        for (MemoryVariables.Entry entry : variables == null ? List.<MemoryVariables.Entry>of() : variables.entries()) {
            // Without a dot it cannot be taken for a variable of the model.
            String base =
                    entry.variable().name().replaceFirst("^Environment\\.", "").replace('.', '_');
            String name = base;
            for (int number = 2; entries.containsKey(name) || isInModel(name); number++) {
                name = base + "_" + number;
            }
            entries.put(name, entry);
        }
    }

    private boolean isInModel(String name) {
        return game.model().variables().stream()
                .anyMatch(variable -> variable.name().equals(name));
    }

    List<Cubes.Column> columns() {
        List<Cubes.Column> columns = new ArrayList<>();
        entries.forEach((name, entry) -> columns.add(new Cubes.Column(name, entry.variable(), entry.field())));
        return columns;
    }

    /** The given set for any values of the memory variables. */
    Bdd forget(Bdd set) {
        return set.exists(game.bdds().cube(bits()));
    }

    private BitSet bits() {
        return Field.variablesOf(columns().stream().map(Cubes.Column::field).toList());
    }

    /** The variables that the rules read, and those that their updates read in turn. */
    List<Certificate.MemoryVariable> neededBy(List<Certificate.Rule> rules) {
        Deque<Cube> conditions =
                new ArrayDeque<>(rules.stream().map(Certificate.Rule::when).toList());
        Map<String, Certificate.MemoryVariable> needed = new HashMap<>();
        while (!conditions.isEmpty()) {
            for (String name : conditions.remove().values().keySet()) {
                MemoryVariables.Entry entry = entries.get(name);
                if (entry != null && !needed.containsKey(name)) {
                    Certificate.MemoryVariable variable = write(name, entry);
                    needed.put(name, variable);
                    variable.updates().forEach(update -> conditions.add(update.when()));
                }
            }
        }
        return entries.keySet().stream()
                .map(needed::get)
                .filter(Objects::nonNull)
                .toList();
    }

    private Certificate.MemoryVariable write(String name, MemoryVariables.Entry entry) {
        try (Scope scope = game.bdds().scope()) {
            Field field = entry.field();
            BitSet others = Field.next(bits());
            others.andNot(field.afterStep().variables());
            Bdd own = scope.adopt(steps.exists(game.bdds().cube(others)));
            Bdd next = game.bdds().cube(field.afterStep().variables());
            Cubes cubes = new Cubes(game.bdds(), updateColumns(name));
            BitSet rest = bits();
            rest.andNot(field.variables());
            Bdd alone = own.exists(game.bdds().cube(rest));
            boolean independent = IntStream.range(0, field.width())
                    .mapToObj(field.afterStep()::bit)
                    .noneMatch(bit -> alone.andExists(bit, next).intersects(alone.andExists(bit.not(), next)));
            Bdd relation = independent ? alone : own;
            List<Certificate.Update> updates = new ArrayList<>();
            for (int value : field.afterStep().listValues(relation.minus(field.unchanged()))) {
                Bdd on = relation.andExists(field.willBe(value), next).minus(field.is(value));
                for (Cube cube :
                        cubes.cover(on, relation.andExists(field.willBe(value).not(), next))) {
                    updates.add(update(cube, entry.variable().valueName(value)));
                }
            }
            Variable variable = entry.variable();
            String about = entry.about() == null ? null : entry.about().name();
            List<String> values = LongStream.range(0, variable.size())
                    .mapToObj(variable::valueName)
                    .toList();
            return new Certificate.MemoryVariable(name, about, values, variable.valueName(entry.initial()), updates);
        }
    }

    /** An update had best speak of what is seen after the step. */
    private List<Cubes.Column> updateColumns(String name) {
        List<Cubes.Column> columns = columns();
        columns.sort(Comparator.comparing(column -> column.name().equals(name)));
        List<Cubes.Column> seen = Cubes.Column.of(game, agent.sight().variables());
        columns.addAll(seen);
        columns.add(new Cubes.Column(ACTION, agent.action(), game.field(agent.action())));
        seen.forEach(now -> columns.add(
                new Cubes.Column(AFTER + now.name(), now.variable(), now.field().afterStep())));
        return columns;
    }

    private static Certificate.Update update(Cube cube, String value) {
        Cube when = cube.only(name -> !name.startsWith(AFTER));
        Cube sees = cube.only(name -> name.startsWith(AFTER) && !name.equals(ACTION));
        List<String> played = cube.values().getOrDefault(ACTION, List.of());
        return new Certificate.Update(when, played, sees.renamed(String::stripLeading), value);
    }
}
