package org.blindfold.internal.strategy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Variable;

/** One written controller on BDDs. It lasts as long as the innermost scope. */
public final class EncodedMachine {
    private final Game game;
    private final BddManager bdds;
    private final Certificate.Machine machine;
    private final int index;
    private final Agent agent;
    private final boolean uniform;
    private final Function<String, Refusal> refusal;
    private final Field memory;
    private final Map<String, Cubes.Column> variables = new LinkedHashMap<>();
    private final Cubes ofModel;
    private final Cubes ofMemory;
    private final Bdd moves;
    private final List<Bdd> updates = new ArrayList<>();
    private final Bdd start;

    /** Throws a {@code refusal} if the controller does not fit the model or, if {@code uniform}, reads what it cannot see. */
    EncodedMachine(Game game, Certificate.Machine machine, boolean uniform, Function<String, Refusal> refusal) {
        this.game = game;
        this.bdds = game.bdds();
        this.machine = machine;
        this.uniform = uniform;
        this.refusal = refusal;
        index = game.model().agentIndex(machine.agent());
        agent = game.model().agents().get(index);
        Field action = game.action(index);
        memory = Field.borrow(bdds, machine.memory(), action.width() == 0 ? 0 : action.variable(0) / 2);
        machine.variables().forEach(this::declare);
        ofModel = Cubes.ofStates(game);
        ofMemory = new Cubes(bdds, List.copyOf(variables.values()));
        moves = rules();
        List<Bdd> first = new ArrayList<>(List.of(memory.is(0)));
        for (Certificate.MemoryVariable variable : machine.variables()) {
            Cubes.Column column = Objects.requireNonNull(variables.get(variable.name()));
            first.add(column.field().is(column.variable().code(variable.initial())));
            updates.add(updates(variable, column));
        }
        start = bdds.all(first);
    }

    private void declare(Certificate.MemoryVariable written) {
        String subject = "the memory variable " + written.name() + " of " + agent.name();
        Variable about = null;
        for (Variable variable : game.model().variables()) {
            if (variable.name().equals(written.name())) {
                throw refusal.apply(subject + " has the name of a variable of the model");
            }
            about = variable.name().equals(written.about()) ? variable : about;
        }
        if (about == null && written.about() != null) {
            throw refusal.apply(subject + " is about '" + written.about() + "', which the model does not have");
        }
        int width = Field.width(written.values().size());
        int[] bits = about == null
                ? bdds.bits().borrow(width, 0, bdds.innermost())
                : game.encoding().bitsBeside(about, width, bdds.innermost());
        Variable variable = Variable.enumeration(written.name(), written.values());
        variables.put(written.name(), new Cubes.Column(written.name(), variable, new Field(bdds, bits)));
    }

    /** A balanced fold, because a chain would pass over the diagram of all later rules for each earlier one. */
    private Bdd rules() {
        try (Scope scope = bdds.scope()) {
            List<Bdd> effects = new ArrayList<>();
            for (Certificate.Rule rule : machine.rules()) {
                String where = "rule " + (effects.size() + 1) + " of " + agent.name() + ": ";
                Bdd guard = condition(rule.when(), true, where);
                effects.add((rule.memory() == Certificate.ANY ? guard : guard.and(memory.is(rule.memory())))
                        .and(action(rule.action(), where))
                        .and(rule.next() == Certificate.ANY ? memory.unchanged() : memory.willBe(rule.next())));
            }
            Bdd outputs = outputs();
            BinaryOperator<Bdd> firstMatch =
                    (earlier, later) -> earlier.exists(outputs).ite(earlier, later);
            return scope.export(effects.isEmpty() ? bdds.empty() : bdds.fold(effects, firstMatch));
        }
    }

    private Bdd updates(Certificate.MemoryVariable variable, Cubes.Column column) {
        try (Scope scope = bdds.scope()) {
            Bdd relation = column.field().unchanged();
            for (int i = variable.updates().size() - 1; i >= 0; i--) {
                Certificate.Update update = variable.updates().get(i);
                String where = "update " + (i + 1) + " of " + agent.name() + "'s " + variable.name() + ": ";
                List<Bdd> played = update.played().stream()
                        .map(name -> action(name, where))
                        .toList();
                relation = condition(update.when(), true, where)
                        .and(played.isEmpty() ? bdds.full() : bdds.any(played))
                        .and(condition(update.sees(), false, where).toNext())
                        .ite(column.field().willBe(column.variable().code(update.value())), relation);
                scope.keepOnly(relation);
            }
            return scope.export(relation);
        }
    }

    private Bdd action(String name, String where) {
        if (agent.action().code(name) < 0) {
            throw refusal.apply(where + "the agent has no action '" + name + "'");
        }
        return game.action(index).is(agent.action().code(name));
    }

    private Bdd condition(Cube cube, boolean mayReadMemory, String where) {
        Predicate<String> inMemory = name -> mayReadMemory && variables.containsKey(name);
        Cube observed = cube.only(inMemory.negate());
        Consumer<String> misfit = message -> {
            throw refusal.apply(where + message);
        };
        Bdd guard = ofModel.encode(observed, misfit);
        if (uniform && !isObservable(observed.values().keySet(), guard)) {
            throw refusal.apply(where + "the agent cannot observe whether " + observed.inWords());
        }
        return guard.and(ofMemory.encode(cube.only(inMemory), misfit));
    }

    private boolean isObservable(Set<String> names, Bdd guard) {
        Bdd reachable = game.reachable();
        return agent.sight().variables().stream().map(Variable::name).toList().containsAll(names)
                && (!game.model().isExplicit()
                        || guard.contains(
                                game.view(index).blur(guard.and(reachable)).and(reachable)));
    }

    /** The field that holds the memory state. */
    public Field memory() {
        return memory;
    }

    /** The moves that the rules make, with the next memory state. */
    public Bdd moves() {
        return moves;
    }

    /** The variables that the rules set, for quantifying. */
    Bdd outputs() {
        BitSet outputs = Field.next(memory.variables());
        outputs.or(game.action(index).variables());
        return bdds.cube(outputs);
    }

    List<Field> fields() {
        return Stream.concat(Stream.of(memory), variables.values().stream().map(Cubes.Column::field))
                .toList();
    }

    /** For each memory variable, the relation from a step to its next value. */
    List<Bdd> updates() {
        return updates;
    }

    /** The memory before the first step. */
    Bdd start() {
        return start;
    }

    /** The values of the memory variables at a position, by name. */
    public Map<String, String> remembered(Bdd position) {
        Map<String, String> values = new LinkedHashMap<>();
        variables.forEach((name, column) ->
                values.put(name, column.variable().valueName(column.field().least(position))));
        return values;
    }
}
