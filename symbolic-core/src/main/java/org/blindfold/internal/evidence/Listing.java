package org.blindfold.internal.evidence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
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
        this.game = game;
        BigInteger count = game.count(set);
        if (count.compareTo(BigInteger.valueOf(limit)) > 0) {
            throw new TooLarge("the model has " + count + " states, too many to list (the limit is " + limit + ")");
        }
        listed = set;
        states = game.names().list(set, limit);
        states.forEach(state -> numbers.put(state, numbers.size()));
    }

    /** The listed states, in the order of the model that is made of them. */
    public List<Bdd> states() {
        return states;
    }

    /** The listed part alone; steps that leave it are left out. */
    public ExplicitModel part() {
        return build(null);
    }

    /** The listed part, where steps that leave it go to {@code sink}, which is added as the last state. */
    public ExplicitModel withSink(ExplicitModel.State sink) {
        return build(sink);
    }

    private ExplicitModel build(ExplicitModel.@Nullable State sink) {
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
        for (Bdd next : game.names().list(successors.and(listed), states.size())) {
            transitions.add(new ExplicitModel.Transition(
                    from, number(next), products(all.actions(all.into(state, next))), false));
        }
        if (sink && !listed.contains(successors)) {
            transitions.add(new ExplicitModel.Transition(
                    from, states.size(), products(all.actions(all.into(state, successors.minus(listed)))), false));
        }
    }

    private List<ExplicitModel.Product> products(Bdd actions) {
        return game.encoding().products(actions, game.everyone()).stream()
                .map(product -> new ExplicitModel.Product(product.stream()
                        .map(own -> own.stream().boxed().toList())
                        .toList()))
                .toList();
    }

    private ExplicitModel.Actor actor(int index) {
        Agent agent = game.model().agents().get(index);
        List<List<Integer>> classes = classes(
                game,
                index,
                listed,
                members -> game.names().list(members, states.size()).stream()
                        .map(this::number)
                        .toList());
        return new ExplicitModel.Actor(agent.name(), agent.action().values(), classes);
    }

    /** The classes of two or more of {@code states} that an agent confuses, each as {@code numbering} lists it. */
    public static List<List<Integer>> classes(
            Game game, int agent, Bdd states, Function<Bdd, List<Integer>> numbering) {
        View view = game.view(agent);
        List<List<Integer>> classes = new ArrayList<>();
        try (Scope scope = game.bdds().scope()) {
            for (Bdd rest = view.confused(states); !rest.isEmpty(); scope.keepOnly(rest)) {
                Bdd members = view.blur(game.arena().pick(rest)).and(states);
                classes.add(numbering.apply(members));
                rest = rest.minus(members);
            }
        }
        return classes;
    }

    private int number(Bdd state) {
        return Objects.requireNonNull(numbers.get(state));
    }
}
