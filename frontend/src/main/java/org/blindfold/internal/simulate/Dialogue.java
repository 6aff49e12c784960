package org.blindfold.internal.simulate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evidence.Names;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Suggestions;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.ControlledGame;
import org.jspecify.annotations.Nullable;

/** The commands of the simulator, and what it shows after each. */
public final class Dialogue {
    /** The commands, for the user. */
    public static final String HELP = """
            AGENT=ACTION ...  take a step; chance picks for the agents left out (ACTION alone will do if it is clear)
            random [N]        take N steps by chance; so does an empty line at the terminal
            pick [N]          list the states that chance could have picked, or go to the Nth
            undo              take back the last step
            strategy [N]      list the strategies of the file, or start the Nth here
            help, quit""";

    private static final List<String> COMMANDS = List.of("random", "pick", "undo", "strategy", "help", "quit");
    private static final int MOST_ALTERNATIVES = 50;

    private final Game game;
    private final Simulation simulation;
    private final List<ControlledGame> strategies = new ArrayList<>();
    private final List<String> formulas = new ArrayList<>();
    private final Consumer<String> out;

    /** Shows the first state. The first of the certificate's strategies that is meant for it starts to play. */
    public Dialogue(Game game, @Nullable Certificate certificate, long seed, Consumer<String> out) {
        if (game.encoding().initial().isEmpty()) {
            throw new InputError("the model has no initial state");
        }
        this.game = game;
        this.out = out;
        simulation = new Simulation(game, seed);
        if (certificate != null) {
            for (Certificate.Strategy strategy : certificate.strategies()) {
                strategies.add(new ControlledGame(game, strategy, certificate.semantics()));
                formulas.add(FormulaPrinter.print(strategy.formula()));
            }
            IntStream.range(0, strategies.size())
                    .filter(i -> strategies.get(i).from().intersects(simulation.state()))
                    .findFirst()
                    .ifPresent(this::follow);
        }
        show();
    }

    /** Carries out one line, and returns whether to go on. A bad one throws {@link InputError} and changes nothing. */
    public boolean execute(String line) {
        List<String> words = Pattern.compile("[\\s,]+")
                .splitAsStream(line.strip().replaceAll("\\s*=\\s*", "="))
                .filter(word -> !word.isEmpty())
                .toList();
        switch (words.isEmpty() ? "random" : words.get(0)) {
            case "quit" -> {
                return false;
            }
            case "help" -> HELP.lines().forEach(out);
            case "undo" -> {
                simulation.undo();
                show();
            }
            case "random" ->
                IntStream.range(0, words.size() < 2 ? 1 : number(words, Integer.MAX_VALUE))
                        .forEach(i -> step(Map.of()));
            case "pick" -> {
                List<Bdd> states = game.names().list(simulation.alternatives(), MOST_ALTERNATIVES);
                choose(words, states.stream().map(this::name).toList(), index -> simulation.pick(states.get(index)));
            }
            case "strategy" -> choose(words, formulas, this::follow);
            default ->
                step(words.stream()
                        .map(this::choice)
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, second) -> second)));
        }
        return true;
    }

    /** The words that can follow those {@code typed} on a line: commands, and the enabled actions of free agents. */
    public List<String> completions(List<String> typed) {
        if (!typed.isEmpty() && COMMANDS.contains(typed.get(0))) {
            return List.of();
        }
        List<String> words = new ArrayList<>(typed.isEmpty() ? COMMANDS : List.of());
        for (int index : game.everyone()) {
            Agent agent = game.model().agents().get(index);
            String prefix = agent.name() + "=";
            if (simulation.memory(index).isEmpty() && typed.stream().noneMatch(word -> word.startsWith(prefix))) {
                simulation
                        .enabled(index)
                        .forEach(code -> words.add(prefix + agent.action().valueName(code)));
            }
        }
        return words;
    }

    private void choose(List<String> words, List<String> options, IntConsumer action) {
        if (options.isEmpty()) {
            throw new InputError("there are no strategies; give a file with --strategy");
        }
        if (words.size() < 2) {
            IntStream.range(0, options.size()).forEach(i -> out.accept("  " + (i + 1) + ". " + options.get(i)));
        } else {
            action.accept(number(words, options.size()) - 1);
            show();
        }
    }

    private static int number(List<String> words, int max) {
        if (words.size() != 2 || !words.get(1).matches("[1-9]\\d{0,8}") || Integer.parseInt(words.get(1)) > max) {
            throw new InputError("expected one number from 1 " + (max == Integer.MAX_VALUE ? "up" : "to " + max)
                    + " after '" + words.get(0) + "'");
        }
        return Integer.parseInt(words.get(1));
    }

    private void follow(int index) {
        simulation.follow(strategies.get(index));
        out.accept("following the strategy for " + formulas.get(index));
    }

    private Map.Entry<Integer, Integer> choice(String word) {
        List<Agent> agents = game.model().agents();
        int split = word.indexOf('=');
        String named = word.substring(0, Math.max(0, split));
        String action = word.substring(split + 1);
        List<Integer> able = game.everyone().stream()
                .filter(agent -> split < 0
                        ? simulation
                                .enabled(agent)
                                .contains(agents.get(agent).action().code(action))
                        : agents.get(agent).name().equals(named))
                .toList();
        if (able.size() != 1 && split >= 0) {
            throw new InputError(
                    Suggestions.unknown("agent", named, game.model().agentNames()));
        }
        if (able.size() != 1) {
            throw new InputError(
                    able.isEmpty()
                            ? "'" + word + "' is neither a command nor an enabled action; try help"
                            : "several agents can play '" + word + "'; write AGENT=" + word);
        }
        Variable actions = agents.get(able.get(0)).action();
        if (actions.code(action) < 0) {
            throw new InputError(Suggestions.unknown("action", action, actions.values()));
        }
        return Map.entry(able.get(0), actions.code(action));
    }

    private void step(Map<Integer, Integer> chosen) {
        List<Integer> actions = simulation.step(chosen);
        List<Agent> agents = game.model().agents();
        out.accept(game.everyone().stream()
                .map(agent -> agents.get(agent).name() + "="
                        + agents.get(agent).action().valueName(actions.get(agent)))
                .collect(Collectors.joining(", ", "played ", "")));
        show();
    }

    private void show() {
        try (Scope scope = game.bdds().scope()) {
            Bdd state = scope.adopt(simulation.state());
            List<String> labels = game.model().atoms().stream()
                    .filter(atom -> game.label(atom).intersects(state))
                    .toList();
            BigInteger options = game.count(simulation.alternatives());
            out.accept("step " + simulation.steps() + ": " + name(state) + "  {" + String.join(", ", labels) + "}"
                    + (options.equals(BigInteger.ONE) ? "" : "  (one of " + options + "; see pick)"));
            game.everyone().forEach(agent -> out.accept("  " + describe(agent, state)));
        }
    }

    private String name(Bdd state) {
        return name(state, game.model().variables());
    }

    private String name(Bdd state, List<Variable> variables) {
        return String.join(
                ", ", new Names(game.model(), false).values(game.names().describe(state, variables)));
    }

    private String describe(int index, Bdd state) {
        Agent agent = game.model().agents().get(index);
        String sees = game.model().isExplicit()
                ? game.names().list(game.view(index).blur(state), MOST_ALTERNATIVES).stream()
                        .map(game.names()::name)
                        .collect(Collectors.joining(" or "))
                : name(state, agent.sight().variables());
        List<String> enabled = simulation.enabled(index).stream()
                .map(agent.action()::valueName)
                .toList();
        String does = enabled.isEmpty() ? "has no action" : "can play " + String.join(", ", enabled);
        OptionalInt prescribed = simulation.prescribed(index);
        if (prescribed.isPresent()) {
            does = "remembers " + simulation.memory(index).orElseThrow() + " and will play "
                    + agent.action().valueName(prescribed.getAsInt());
        }
        return agent.name() + " sees " + (agent.sight().variables().isEmpty() ? "nothing" : sees) + "; " + does;
    }
}
