package org.blindfold.internal.strategy;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Paths;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.solve.Violations;
import org.jspecify.annotations.Nullable;

/** A game in product with the controllers of a written strategy. It lasts as long as the innermost scope. */
public final class ControlledGame {
    private final Game game;
    private final BddManager bdds;
    private final Certificate.Strategy strategy;
    private final Map<String, Field> memories = new LinkedHashMap<>();
    private final Map<String, Bdd> relations = new LinkedHashMap<>();
    private final Arena arena;

    /** Throws a {@link Refusal} if the strategy does not fit the model, or reads what its agents cannot see. */
    public ControlledGame(Game game, Certificate.Strategy strategy, Settings.Semantics semantics) {
        this.game = game;
        this.bdds = game.bdds();
        this.strategy = strategy;
        List<Integer> members = game.model().coalition(strategy.formula().names());
        for (Certificate.Machine machine : strategy.controllers()) {
            int agent = game.model().agentIndex(machine.agent());
            if (!members.contains(agent) || memories.containsKey(machine.agent())) {
                throw refusal("the controller for " + machine.agent() + " is a second one, or not for a member", null);
            }
            if (semantics == Settings.Semantics.MEMORYLESS && machine.memory() > 1) {
                throw refusal("the controller for " + machine.agent() + " has memory, which ir does not allow", null);
            }
            relations.put(
                    machine.agent(), relation(machine, agent, semantics != Settings.Semantics.PERFECT_INFORMATION));
        }
        for (int member : members) {
            if (!memories.containsKey(game.model().agents().get(member).name())) {
                throw refusal(
                        "there is no controller for "
                                + game.model().agents().get(member).name(),
                        null);
            }
        }
        arena = game.arena(members).extend(List.copyOf(memories.values()), List.copyOf(relations.values()));
    }

    private Bdd relation(Certificate.Machine machine, int index, boolean uniform) {
        Agent agent = game.model().agents().get(index);
        Field action = game.action(index);
        Field memory = Field.borrow(bdds, machine.memory(), action.width() == 0 ? 0 : action.variable(0) / 2);
        memories.put(machine.agent(), memory);
        try (Scope scope = bdds.scope()) {
            Cubes cubes = new Cubes(game, game.model().variables());
            Bdd relation = bdds.empty();
            for (int i = machine.rules().size() - 1; i >= 0; i--) {
                Certificate.Rule rule = machine.rules().get(i);
                String where = "rule " + (i + 1) + " of " + machine.agent() + ": ";
                Bdd guard = cubes.encode(rule.when(), misfit -> {
                    throw refusal(where + misfit, null);
                });
                if (uniform && !isObservable(rule.when(), guard, index)) {
                    throw refusal(
                            where + "the agent cannot observe whether "
                                    + rule.when().inWords(""),
                            null);
                }
                if (agent.action().code(rule.action()) < 0) {
                    throw refusal(where + "the agent has no action '" + rule.action() + "'", null);
                }
                Bdd effect = action.is(agent.action().code(rule.action()))
                        .and(rule.next() == Certificate.ANY ? memory.unchanged() : memory.willBe(rule.next()));
                relation = (rule.memory() == Certificate.ANY ? guard : guard.and(memory.is(rule.memory())))
                        .ite(effect, relation);
                scope.keepOnly(relation);
            }
            return scope.export(relation);
        }
    }

    private boolean isObservable(Cube cube, Bdd guard, int agent) {
        List<String> seen = game.model().agents().get(agent).sight().variables().stream()
                .map(Variable::name)
                .toList();
        return seen.containsAll(cube.values().keySet())
                && (!game.model().isExplicit()
                        || guard.contains(game.view(agent)
                                .blur(guard.and(game.reachable()))
                                .and(game.reachable())));
    }

    public Arena arena() {
        return arena;
    }

    /** The field that holds each member's memory. */
    public Map<String, Field> memories() {
        return memories;
    }

    /** The states that the strategy is for. */
    public Bdd from() {
        List<Cube> from = strategy.from();
        if (from == null) {
            return game.initial();
        }
        Cubes cubes = new Cubes(game, game.model().variables());
        Consumer<String> misfit = message -> {
            throw refusal(message, null);
        };
        return bdds.any(from.stream().map(cube -> cubes.encode(cube, misfit)).toList())
                .and(game.states());
    }

    /** The positions at which plays from {@code states} begin. */
    public Bdd start(Bdd states) {
        return states.and(
                bdds.all(memories.values().stream().map(memory -> memory.is(0)).toList()));
    }

    /** The moves, with next memories, that one member's controller makes. */
    public Bdd moves(String agent) {
        return Objects.requireNonNull(relations.get(agent));
    }

    /** Throws a {@link Refusal} unless, from {@code states}, all actions are enabled and all plays meet the objective. */
    void verify(Bdd states, Objective objective) {
        Paths paths = new Paths(arena, game.progress());
        Bdd reached = paths.forward(start(states), bdds.full()).minus(game.blocked());
        memories.forEach((name, memory) -> {
            int agent = game.model().agentIndex(name);
            BitSet outputs = Field.next(memory.variables());
            outputs.or(game.action(agent).variables());
            Bdd stuck = reached.minus(moves(name).andExists(game.protocol(agent), bdds.cube(outputs)));
            if (!stuck.isEmpty()) {
                List<Bdd> path = paths.shortest(start(states), bdds.full(), stuck);
                Bdd chosen = moves(name).and(path.get(path.size() - 1));
                Variable action = game.model().agents().get(agent).action();
                throw refusal(
                        chosen.isEmpty()
                                ? name + " has no rule for the last state of this play"
                                : name + " chooses "
                                        + action.valueName(game.action(agent).least(chosen))
                                        + " in the last state of this play, where it is not enabled",
                        trace(new Paths.Lasso(path, -1)));
            }
        });
        Violations violations = new Violations(game, arena, objective, start(states));
        if (!violations.starts().isEmpty()) {
            throw refusal("this play misses the objective", trace(violations.play()));
        }
    }

    public Trace trace(Paths.Lasso play) {
        return Trace.of(game, arena, play, bdds.full(), memories);
    }

    private Refusal refusal(String message, @Nullable Trace play) {
        return new Refusal(FormulaPrinter.print(strategy.formula()) + ": " + message, play);
    }
}
