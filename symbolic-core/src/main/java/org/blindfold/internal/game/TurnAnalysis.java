package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whose action matters where. Updates choose their variables independently, so an action that matters to none
 * of them does not matter to the step; and if no one agent's action matters, nor do those of several together.
 */
final class TurnAnalysis {
    /** An agent's action variables, and the pairs of a state and an action that it may take. */
    record Chooser(BitSet action, Bdd protocol) {}

    /** An update's relation, and the next-step variables that it sets. */
    record Effect(Bdd relation, BitSet written) {}

    private final BddManager bdds;
    private final List<Chooser> choosers;
    private final List<Effect> steps;
    private final List<BitSet> supports;
    private final BitSet actions = new BitSet();
    private final BitSet stateVariables;
    private final Scope owner;
    private final Map<Integer, Bdd> choices = new HashMap<>();
    private final Map<Integer, Bdd> effects = new HashMap<>();
    private @Nullable List<Integer> branching;

    TurnAnalysis(BddManager bdds, List<Chooser> choosers, List<Effect> steps, BitSet stateVariables, Scope owner) {
        this.stateVariables = stateVariables;
        this.bdds = bdds;
        this.choosers = choosers;
        this.steps = steps;
        this.owner = owner;
        supports = steps.stream().map(step -> step.relation.support()).toList();
        choosers.forEach(chooser -> actions.or(chooser.action));
    }

    /**
     * Those of {@code states} in which the coalition's action may matter, provided that nothing else does there. Every
     * enabled joint action must have a successor.
     */
    Optional<Bdd> ownStates(List<Integer> coalition, Bdd states) {
        List<Integer> others = IntStream.range(0, choosers.size())
                .filter(agent -> !coalition.contains(agent))
                .boxed()
                .toList();
        Bdd own = states.minus(without(states, coalition, this::choice));
        Bdd shared = own.minus(without(own, others, this::choice));
        if (!shared.isEmpty()) {
            // In a game of simultaneous moves, one state usually shows it.
            Bdd probe = shared.pick(bdds.cube(stateVariables));
            if (Stream.of(coalition, others)
                    .allMatch(side ->
                            side.stream().anyMatch(agent -> effect(agent, probe).intersects(probe)))) {
                return Optional.empty();
            }
            own = own.minus(without(own, coalition, this::effect));
            if (!without(own, others, this::effect).equals(own)) {
                return Optional.empty();
            }
        }
        return isDeterministic(own) ? Optional.of(own) : Optional.empty();
    }

    private Bdd without(Bdd states, List<Integer> agents, Function<Integer, Bdd> set) {
        return bdds.allWithin(
                states, agents.stream().map(agent -> set.apply(agent).not()).toList());
    }

    /** The states, reachable or not, in which the agent has two enabled actions. */
    Bdd choice(int agent) {
        return choices.computeIfAbsent(agent, key -> {
            Chooser chooser = choosers.get(agent);
            Bdd cube = bdds.cube(chooser.action);
            return owner.adopt(bdds.any(chooser.action.stream()
                    .mapToObj(bdds::variable)
                    .map(bit -> chooser.protocol.andExists(bit, cube).and(chooser.protocol.andExists(bit.not(), cube)))
                    .toList()));
        });
    }

    private Bdd effect(int agent) {
        return effects.computeIfAbsent(agent, key -> owner.adopt(effect(agent, bdds.full())));
    }

    /** At least the states of {@code care} in which one of the agent's actions allows a successor that another does not. */
    private Bdd effect(int agent, Bdd care) {
        Chooser chooser = choosers.get(agent);
        Bdd enabled = chooser.protocol.and(care.and(choice(agent)));
        Bdd cube = bdds.cube(chooser.action);
        List<Bdd> swayed = new ArrayList<>();
        for (int i = 0; i < steps.size() && !enabled.isEmpty(); i++) {
            if (supports.get(i).intersects(chooser.action)) {
                Effect step = steps.get(i);
                BitSet rest = (BitSet) actions.clone();
                rest.and(supports.get(i));
                rest.or(step.written);
                Bdd allowed = enabled.andExists(step.relation, cube);
                Bdd barred = enabled.andExists(step.relation.not(), cube);
                swayed.add(allowed.andExists(barred, bdds.cube(rest)));
            }
        }
        return bdds.any(swayed);
    }

    /** Whether no enabled joint action has two successors in {@code states}. */
    private boolean isDeterministic(Bdd states) {
        if (branching == null) {
            branching = IntStream.range(0, steps.size())
                    .filter(i -> !isFunction(steps.get(i).relation, steps.get(i).written))
                    .filter(i -> !isFunctionIn(i, bdds.full()))
                    .boxed()
                    .toList();
        }
        return branching.stream().allMatch(i -> isFunctionIn(i, states));
    }

    /** Whether a step has at most one outcome for the enabled actions in {@code states}. */
    private boolean isFunctionIn(int step, Bdd states) {
        Bdd relation = steps.get(step).relation.and(states);
        for (Chooser chooser : choosers) {
            if (chooser.action.intersects(supports.get(step))) {
                relation = relation.and(chooser.protocol);
            }
        }
        return isFunction(relation, steps.get(step).written);
    }

    /** A function has as many pairs as it has arguments. */
    private boolean isFunction(Bdd relation, BitSet results) {
        BitSet arguments = relation.support();
        arguments.andNot(results);
        BitSet all = (BitSet) arguments.clone();
        all.or(results);
        return relation.count(all).equals(relation.exists(bdds.cube(results)).count(arguments));
    }
}
