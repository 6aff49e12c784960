package org.blindfold.internal.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.Formula.TemporalOperator;
import org.blindfold.internal.model.ExplicitModel;

/**
 * Random games over the atoms p, q and r, each with one random ATL* formula.
 *
 * @param hiddenPercent for each agent, the share of the states that it confuses with some other state
 */
public record RandomGame(int states, int agents, int actions, int hiddenPercent) {
    private static final List<String> ATOMS = List.of("p", "q", "r");
    private static final int LARGEST_CLASS = 4;
    private static final int TARGETS = 3;
    private static final int SHAPES = 9;

    /** The same seed gives the same game on every platform. Only the classes depend on the hidden share. */
    public Generated generate(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<ExplicitModel.State> named = new ArrayList<>();
        List<ExplicitModel.Transition> transitions = new ArrayList<>();
        for (int state = 0; state < states; state++) {
            named.add(new ExplicitModel.State(
                    "s" + state,
                    state == 0,
                    ATOMS.stream().filter(atom -> random.nextInt(3) == 0).toList()));
            addTransitions(state, random, transitions);
        }
        Formula formula = strategic(random, 1);
        List<String> moves =
                IntStream.range(0, actions).mapToObj(action -> "m" + action).toList();
        List<ExplicitModel.Actor> actors = IntStream.range(0, agents)
                .mapToObj(agent -> new ExplicitModel.Actor("a" + agent, moves, classes(random)))
                .toList();
        return new Generated(
                new ExplicitModel(named, actors, transitions, Map.of(), ATOMS, List.of()), List.of(formula));
    }

    /** In each state two agents, or the only one, decide between a few targets; one of those is the next state. */
    private void addTransitions(int state, Random random, List<ExplicitModel.Transition> transitions) {
        int[] targets = IntStream.range(0, TARGETS)
                .map(i -> i == 0 ? (state + 1) % states : random.nextInt(states))
                .toArray();
        int first = random.nextInt(agents);
        int second = agents == 1 ? first : (first + 1 + random.nextInt(agents - 1)) % agents;
        int combinations = agents == 1 ? actions : actions * actions;
        int onward = random.nextInt(combinations);
        for (int joint = 0; joint < combinations; joint++) {
            List<List<Integer>> chosen = new ArrayList<>(Collections.nCopies(
                    agents, IntStream.range(0, actions).boxed().toList()));
            chosen.set(second, List.of(joint / actions));
            chosen.set(first, List.of(joint % actions));
            int target = targets[joint == onward ? 0 : random.nextInt(TARGETS)];
            transitions.add(
                    new ExplicitModel.Transition(state, target, List.of(new ExplicitModel.Product(chosen)), false));
        }
    }

    private List<List<Integer>> classes(Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, states).boxed().toList());
        Collections.shuffle(order, random);
        int hidden = (int) Math.round(states * hiddenPercent / 100.0);
        List<Integer> rest = order.subList(0, hidden == 1 ? Math.min(states, 2 * random.nextInt(2)) : hidden);
        List<List<Integer>> classes = new ArrayList<>();
        while (rest.size() > 1) {
            int size = 2 + random.nextInt(LARGEST_CLASS - 1);
            size = rest.size() - size < 2 ? rest.size() : size;
            classes.add(rest.subList(0, size).stream().sorted().toList());
            rest = rest.subList(size, rest.size());
        }
        return classes;
    }

    private Formula strategic(Random random, int nesting) {
        int certain = random.nextInt(agents);
        List<String> members = IntStream.range(0, agents)
                .filter(agent -> agent == certain || random.nextInt(3) == 0)
                .mapToObj(agent -> "a" + agent)
                .toList();
        Formula a = operand(random, nesting);
        Formula b = operand(random, nesting);
        Formula path =
                switch (random.nextInt(SHAPES)) {
                    case 0 -> Formula.temporal(TemporalOperator.X, a);
                    case 1 -> Formula.temporal(TemporalOperator.F, a);
                    case 2 -> Formula.temporal(TemporalOperator.G, a);
                    case 3 -> Formula.temporal(TemporalOperator.U, a, b);
                    case 4 -> Formula.temporal(TemporalOperator.R, a, b);
                    case 5 ->
                        Formula.temporal(TemporalOperator.F, Formula.and(a, Formula.temporal(TemporalOperator.F, b)));
                    case 6 ->
                        Formula.temporal(TemporalOperator.G, Formula.or(a, Formula.temporal(TemporalOperator.F, b)));
                    case 7 -> Formula.temporal(TemporalOperator.G, Formula.temporal(TemporalOperator.F, a));
                    default -> Formula.temporal(TemporalOperator.F, Formula.temporal(TemporalOperator.G, a));
                };
        return new Formula.Strategic(members, random.nextInt(5) == 0, path);
    }

    private Formula operand(Random random, int nesting) {
        if (nesting > 0 && random.nextInt(5) == 0) {
            return strategic(random, nesting - 1);
        }
        return switch (random.nextInt(3)) {
            case 0 -> literal(random);
            case 1 -> Formula.and(literal(random), literal(random));
            default -> Formula.or(literal(random), literal(random));
        };
    }

    private static Formula literal(Random random) {
        Formula atom = new Formula.Atom(ATOMS.get(random.nextInt(ATOMS.size())));
        return random.nextBoolean() ? atom : new Formula.Not(atom);
    }
}
