package org.blindfold.internal.evidence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.TooLarge;
import org.blindfold.internal.game.View;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.ExplicitModel;
import org.blindfold.internal.model.Model;
import org.jspecify.annotations.Nullable;

/** Lists some states of a game, and the steps between them, as an {@link ExplicitModel}. For output only. */
public final class Listing {
    private final Game game;
    private final List<Bdd> states;
    private final Map<Bdd, Integer> numbers = new HashMap<>();
    private final Bdd listed;

    /** Lists {@code set}, or throws {@link TooLarge} if it has more than {@code limit} states. */
    public Listing(Game game, Bdd set, int limit) {
        this(game, set, list(game, set, limit));
    }

    /** With the {@code states} of {@code set} in a given order. */
    public Listing(Game game, Bdd set, List<Bdd> states) {
        this.game = game;
        this.listed = set;
        this.states = states;
        states.forEach(state -> numbers.put(state, numbers.size()));
    }

    /** The states of {@code set}; throws {@link TooLarge} if there are more than {@code limit}. */
    public static List<Bdd> list(Game game, Bdd set, int limit) {
        BigInteger count = game.count(set);
        if (count.compareTo(BigInteger.valueOf(limit)) > 0) {
            throw new TooLarge("the model has " + count + " states, too many to list (the limit is " + limit + ")");
        }
        return game.names().list(set, limit);
    }

    /** The listed states, in the order of the model that is made of them. */
    public List<Bdd> states() {
        return states;
    }

    /** The listed part alone; steps that leave it are left out. */
    public ExplicitModel part() {
        return withSink(null);
    }

    /** The listed part, where steps that leave it go to {@code sink}, if there is one. It is added as the last state. */
    ExplicitModel withSink(ExplicitModel.@Nullable State sink) {
        Model model = game.model();
        List<String> atoms = model.atoms();
        List<ExplicitModel.State> named = new ArrayList<>();
        List<ExplicitModel.Transition> transitions = new ArrayList<>();
        String prefix = "s";
        while (!model.isExplicit()
                && model.labels().keySet().stream()
                        .anyMatch(Pattern.compile(prefix + "\\d+").asMatchPredicate())) {
            prefix = prefix.concat("_");
        }
        for (Bdd state : states) {
            try (Scope scope = game.bdds().scope()) {
                List<String> labels = atoms.stream()
                        .filter(atom -> game.label(atom).intersects(state))
                        .toList();
                String name = model.isExplicit() ? game.names().name(state) : prefix + named.size();
                addTransitions(named.size(), scope.adopt(state), sink != null, transitions);
                named.add(new ExplicitModel.State(
                        name, state.intersects(game.encoding().initial()), labels));
            }
        }
        if (sink != null) {
            named.add(sink);
            List<List<Integer>> any = model.agents().stream()
                    .map(agent -> IntStream.range(0, (int) agent.action().size())
                            .boxed()
                            .toList())
                    .toList();
            transitions.add(new ExplicitModel.Transition(
                    states.size(), states.size(), List.of(new ExplicitModel.Product(any)), false));
        }
        Set<String> unused = new LinkedHashSet<>(model.labels().keySet());
        named.forEach(state -> {
            unused.remove(state.name());
            state.labels().forEach(unused::remove);
        });
        List<ExplicitModel.Actor> actors =
                game.everyone().stream().map(this::actor).toList();
        return new ExplicitModel(named, actors, transitions, model.groups(), List.copyOf(unused), model.fairness());
    }

    private void addTransitions(int from, Bdd state, boolean sink, List<ExplicitModel.Transition> transitions) {
        Arena all = game.arena(game.everyone());
        Bdd successors = game.arena().post(state);
        for (int to : numbers(successors)) {
            transitions.add(transition(from, to, all.actions(all.into(state, states.get(to)))));
        }
        if (sink && !listed.contains(successors)) {
            transitions.add(transition(from, states.size(), all.actions(all.into(state, successors.minus(listed)))));
        }
    }

    private ExplicitModel.Transition transition(int from, int to, Bdd actions) {
        List<ExplicitModel.Product> products = game.encoding().products(actions, game.everyone()).stream()
                .map(product -> new ExplicitModel.Product(product.stream()
                        .map(own -> own.stream().boxed().toList())
                        .toList()))
                .toList();
        return new ExplicitModel.Transition(from, to, products, false);
    }

    private ExplicitModel.Actor actor(int index) {
        Agent agent = game.model().agents().get(index);
        return new ExplicitModel.Actor(agent.name(), agent.action().values(), classes(index));
    }

    /** The classes of two or more listed states that an agent confuses, in order. */
    public List<List<Integer>> classes(int agent) {
        View view = game.view(agent);
        List<List<Integer>> classes = new ArrayList<>();
        try (Scope scope = game.bdds().scope()) {
            for (Bdd rest = view.confused(listed); !rest.isEmpty(); scope.keepOnly(rest)) {
                Bdd members = view.blur(game.arena().pick(rest));
                classes.add(numbers(members));
                rest = rest.minus(members);
            }
        }
        classes.sort(Comparator.comparing(members -> members.get(0)));
        return classes;
    }

    /** The index of a state, or -1. */
    public int number(Bdd state) {
        return numbers.getOrDefault(state, -1);
    }

    /** The indices of the listed states in {@code set}, ascending. */
    public List<Integer> numbers(Bdd set) {
        try (Scope scope = game.bdds().scope()) {
            List<Bdd> members = game.names().list(scope.adopt(set.and(listed)), states.size());
            return members.stream().map(this::number).sorted().toList();
        }
    }
}
