package org.blindfold.internal.simulate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.StringJoiner;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.strategy.ControlledGame;
import org.blindfold.internal.strategy.EncodedMachine;
import org.jspecify.annotations.Nullable;

/** One play under construction, with its history. It lasts as long as the scope that it was made in. */
public final class Simulation {
    private final Game game;
    private final Random random;
    private final Deque<Moment> history = new ArrayDeque<>();

    /**
     * @param alternatives the states that chance could have picked instead
     * @param memory the controllers' memory in each of them, if a strategy is {@code playing}
     */
    private record Moment(
            Bdd state, Bdd alternatives, @Nullable ControlledGame playing, Bdd memory) {}

    /** The model must have an initial state. */
    public Simulation(Game game, long seed) {
        this.game = game;
        this.random = new Random(seed);
        Bdd initial = game.encoding().initial();
        history.push(new Moment(draw(initial), initial, null, game.bdds().full()));
    }

    private Moment now() {
        return history.element();
    }

    public Bdd state() {
        return now().state;
    }

    public Bdd alternatives() {
        return now().alternatives;
    }

    public int steps() {
        return history.size() - 1;
    }

    public List<Integer> enabled(int agent) {
        return game.action(agent).listValues(game.protocol(agent).and(state()));
    }

    /** Hands some agents to a strategy from now on, with fresh memory. */
    public void follow(ControlledGame strategy) {
        Moment old = history.pop();
        Bdd memory = strategy.start(game.bdds().full());
        history.push(new Moment(old.state, old.alternatives, strategy, memory));
    }

    private Optional<EncodedMachine> machine(int agent) {
        return Optional.ofNullable(now().playing)
                .map(playing -> playing.machines().get(name(agent)));
    }

    /** What an agent that a strategy controls has in its memory, in words. */
    public Optional<String> memory(int agent) {
        return machine(agent).map(machine -> {
            Bdd position = state().and(now().memory);
            Map<String, String> variables = machine.remembered(position);
            StringJoiner words = new StringJoiner(", ");
            if (variables.isEmpty() || machine.memory().width() > 0) {
                words.add(Long.toString(machine.memory().least(position)));
            }
            variables.forEach((name, value) -> words.add(name + "=" + value));
            return words.toString();
        });
    }

    /** The action that the strategy prescribes; empty if it does not control the agent, or has no rule here. */
    public OptionalInt prescribed(int agent) {
        Bdd move = machine(agent)
                .map(machine -> machine.moves().and(state()).and(now().memory))
                .orElse(game.bdds().empty());
        return move.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of((int) game.action(agent).least(move));
    }

    /** Takes one step, in which chance picks what is not {@code chosen}; returns all the actions. */
    public List<Integer> step(Map<Integer, Integer> chosen) {
        List<Integer> actions = game.everyone().stream()
                .map(agent -> action(agent, chosen.get(agent)))
                .toList();
        Bdd move = state().and(game.bdds()
                .all(game.everyone().stream()
                        .map(agent -> game.action(agent).is(actions.get(agent)))
                        .toList()));
        Bdd successors = game.arena(game.everyone()).post(move);
        if (successors.isEmpty()) {
            throw new InputError("these actions have no successor, because a value would leave its range");
        }
        ControlledGame playing = now().playing;
        Bdd memory = playing == null ? now().memory : playing.arena().post(move.and(now().memory));
        history.push(new Moment(draw(successors), successors, playing, memory));
        return actions;
    }

    private int action(int agent, @Nullable Integer chosen) {
        List<Integer> enabled = enabled(agent);
        if (enabled.isEmpty()) {
            throw new InputError("deadlock: " + name(agent) + " has no enabled action");
        }
        if (machine(agent).isPresent()) {
            int prescribed = prescribed(agent)
                    .orElseThrow(() -> new InputError("the strategy has no rule for " + name(agent) + " here"));
            if (!enabled.contains(prescribed)) {
                throw new InputError("the strategy's action for " + name(agent) + " is not enabled");
            }
            if (chosen != null && chosen != prescribed) {
                throw new InputError(name(agent) + " follows the strategy");
            }
            return prescribed;
        }
        if (chosen != null && !enabled.contains(chosen)) {
            throw new InputError("that action is not enabled for " + name(agent) + " here");
        }
        return chosen != null ? chosen : enabled.get(random.nextInt(enabled.size()));
    }

    public void undo() {
        if (steps() == 0) {
            throw new InputError("nothing to undo");
        }
        history.pop();
    }

    /** Replaces chance's last pick by another of the {@link #alternatives()}. */
    public void pick(Bdd state) {
        Moment old = history.pop();
        history.push(new Moment(state, old.alternatives, old.playing, old.memory));
    }

    /** A random state of a set, chosen bit by bit. */
    private Bdd draw(Bdd states) {
        try (Scope scope = game.bdds().scope()) {
            Bdd rest = states;
            for (Variable variable : game.model().variables()) {
                Field field = game.field(variable);
                for (int bit = 0; bit < field.width(); bit++) {
                    Bdd half = random.nextBoolean() ? rest.and(field.bit(bit)) : rest.minus(field.bit(bit));
                    rest = half.isEmpty() ? rest : half;
                }
            }
            return scope.export(rest);
        }
    }

    private String name(int agent) {
        return game.model().agents().get(agent).name();
    }
}
