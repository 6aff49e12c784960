package org.blindfold.internal.strategy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Clusters;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.solve.LivePlays;
import org.blindfold.internal.solve.PathQuantifiers;
import org.blindfold.internal.solve.Violations;
import org.jspecify.annotations.Nullable;

/** A game in product with the controllers of a written strategy. It lasts as long as the innermost scope. */
public final class ControlledGame {
    private final Game game;
    private final BddManager bdds;
    private final Certificate.Strategy strategy;
    private final Map<String, EncodedMachine> machines = new LinkedHashMap<>();
    private final Arena arena;

    /** Throws a {@link Refusal} if the strategy does not fit the model, or reads what its agents cannot see. */
    public ControlledGame(Game game, Certificate.Strategy strategy, Settings.Semantics semantics) {
        this.game = game;
        this.bdds = game.bdds();
        this.strategy = strategy;
        List<Integer> members = game.model().coalition(strategy.formula().names());
        boolean uniform = semantics != Settings.Semantics.PERFECT_INFORMATION;
        for (Certificate.Machine machine : strategy.controllers()) {
            int agent = game.model().agentIndex(machine.agent());
            if (!members.contains(agent) || machines.containsKey(machine.agent())) {
                throw refusal("the controller for " + machine.agent() + " is a second one, or not for a member", null);
            }
            if (semantics == Settings.Semantics.MEMORYLESS
                    && (machine.memory() > 1 || !machine.variables().isEmpty())) {
                throw refusal("the controller for " + machine.agent() + " has memory, which ir does not allow", null);
            }
            machines.put(
                    machine.agent(), new EncodedMachine(game, machine, uniform, message -> refusal(message, null)));
        }
        for (int member : members) {
            String name = game.model().agents().get(member).name();
            if (!machines.containsKey(name)) {
                throw refusal("there is no controller for " + name, null);
            }
        }
        List<Field> fields = new ArrayList<>();
        List<Bdd> relations = new ArrayList<>();
        for (EncodedMachine machine : machines.values()) {
            fields.addAll(machine.fields());
            relations.add(machine.moves());
            relations.addAll(Clusters.merged(bdds, machine.updates()));
        }
        arena = game.arena(members).extend(fields, relations);
    }

    public Arena arena() {
        return arena;
    }

    /** The controllers, by the names of their agents. */
    public Map<String, EncodedMachine> machines() {
        return machines;
    }

    /** The states that the strategy is for. */
    public Bdd from() {
        List<Cube> from = strategy.from();
        if (from == null) {
            return game.initial();
        }
        Cubes cubes = Cubes.ofStates(game);
        Consumer<String> misfit = message -> {
            throw refusal(message, null);
        };
        return bdds.any(from, cube -> cubes.encode(cube, misfit)).and(game.states());
    }

    /** The positions at which plays from {@code states} begin. */
    public Bdd start(Bdd states) {
        return states.and(bdds.all(machines.values(), EncodedMachine::start));
    }

    /** Throws a {@link Refusal} unless, from {@code states}, all actions are enabled and all plays meet the objective. */
    void verify(Bdd states, Objective objective) {
        Paths paths = new Paths(arena);
        Bdd reached =
                paths.forward(start(states), bdds.full()).minus(game.endings().blocked());
        machines.forEach((name, machine) -> {
            int agent = game.model().agentIndex(name);
            Bdd stuck = reached.minus(machine.moves().andExists(game.protocol(agent), machine.outputs()));
            if (!stuck.isEmpty()) {
                List<Bdd> path = paths.shortest(start(states), bdds.full(), stuck);
                Bdd chosen = machine.moves().and(path.get(path.size() - 1));
                Variable action = game.model().agents().get(agent).action();
                String fault = chosen.isEmpty()
                        ? " has no rule for the last state of this play"
                        : " chooses " + action.valueName(game.action(agent).least(chosen))
                                + " in the last state of this play, where it is not enabled";
                throw refusal(name + fault, trace(new Paths.Lasso(path, -1)));
            }
        });
        Violations violations = new Violations(game, arena, objective, start(states));
        if (!violations.starts().isEmpty()) {
            throw refusal("this play misses the objective", trace(violations.play()));
        }
    }

    /** Whether the strategy can leave no live play, from one of {@code states} in which not all fair paths meet the objective. */
    boolean winsVacuously(Bdd states, Objective objective) {
        if (game.fairness().isEmpty()) {
            return !game.endings().deadEnds().isEmpty()
                    && LivePlays.winsVacuously(game, arena, objective, start(states));
        }
        Bdd contested = states.minus(new PathQuantifiers(game).allPlays(objective));
        return LivePlays.winsVacuously(game, arena, objective, start(contested));
    }

    public Trace trace(Paths.Lasso play) {
        Map<String, Field> memories = new LinkedHashMap<>();
        machines.forEach((agent, machine) -> memories.put(agent, machine.memory()));
        List<Trace.Step> steps = new ArrayList<>();
        for (Trace.Step step :
                Trace.of(game, arena, play, bdds.full(), memories).steps()) {
            Bdd position = play.positions().get(steps.size());
            Map<String, String> remembered = new LinkedHashMap<>();
            machines.forEach((agent, machine) ->
                    machine.remembered(position).forEach((name, value) -> remembered.put(agent + "." + name, value)));
            steps.add(new Trace.Step(step.state(), step.actions(), step.memory(), remembered));
        }
        return new Trace(steps, play.loopTo());
    }

    private Refusal refusal(String message, @Nullable Trace play) {
        return new Refusal(FormulaPrinter.print(strategy.formula()) + ": " + message, play);
    }
}
