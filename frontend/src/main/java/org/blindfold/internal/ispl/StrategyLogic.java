package org.blindfold.internal.ispl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.input.Suggestions;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Turns sentences of Strategy Logic into ATL*. That is possible where a prefix changes its quantifier at most once,
 * gives each of its variables to one agent, and is followed by a goal that uses none of them.
 */
final class StrategyLogic {
    private final Model model;
    private final Consumer<String> warn;
    private final IdentityHashMap<Formula, Step> steps = new IdentityHashMap<>();

    /** A quantifier, or if it has an agent, a binding. */
    private record Step(
            String variable, boolean universal, @Nullable String agent, Site site) {}

    /** One quantifier of a prefix, with the agents that follow its strategy. */
    private record Strategy(String variable, boolean universal, List<String> agents) {}

    /** The sentence is well formed, but not ATL*. */
    static final class Beyond extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Beyond(String why) {
            super("this sentence of Strategy Logic is beyond ATL*: " + why);
        }
    }

    StrategyLogic(Model model, Consumer<String> warn) {
        this.model = model;
        this.warn = warn;
    }

    /** A node that stands for the quantifier until {@link #translate} is called. */
    Formula quantifier(String variable, boolean universal, Formula body, Site site) {
        return node(new Step(variable, universal, null, site), body);
    }

    /** A node that stands for the binding until {@link #translate} is called. */
    Formula binding(String agent, String variable, Formula body, Site site) {
        return node(new Step(variable, false, agent, site), body);
    }

    private Formula node(Step step, Formula body) {
        List<String> names = step.agent == null ? List.of(step.variable) : List.of(step.agent, step.variable);
        Formula node = new Formula.Strategic(names, step.universal, body);
        steps.put(node, step);
        return node;
    }

    private boolean isStep(Formula formula) {
        return steps.containsKey(formula);
    }

    /** Throws {@link Beyond} if there is no such formula. */
    Formula translate(Formula sentence) {
        requireQuantified(sentence, new ArrayList<>());
        return translate(sentence, false);
    }

    private void requireQuantified(Formula formula, List<String> variables) {
        Step step = steps.get(formula);
        if (step != null && step.agent != null && !variables.contains(step.variable)) {
            throw step.site.error(
                    Suggestions.unknown("strategy variable", step.variable, new LinkedHashSet<>(variables)));
        }
        int outer = variables.size();
        if (step != null && step.agent == null) {
            variables.add(step.variable);
        }
        formula.operands().forEach(operand -> requireQuantified(operand, variables));
        variables.subList(outer, variables.size()).clear();
    }

    private Formula translate(Formula formula, boolean nested) {
        if (!isStep(formula)) {
            return formula.with(formula.operands().stream()
                    .map(operand -> translate(operand, nested))
                    .toList());
        }
        List<Strategy> prefix = new ArrayList<>();
        Map<String, Strategy> latest = new HashMap<>();
        Map<String, Strategy> followed = new LinkedHashMap<>();
        boolean negated = false;
        Formula goal = formula;
        for (; isStep(withoutNots(goal)); goal = goal.operands().get(0)) {
            Step step = steps.get(goal);
            if (step == null) {
                negated = !negated;
            } else if (step.agent == null) {
                prefix.add(new Strategy(step.variable, step.universal != negated, new ArrayList<>()));
                latest.put(step.variable, prefix.get(prefix.size() - 1));
            } else if (latest.containsKey(step.variable)) {
                followed.put(step.agent, latest.get(step.variable));
            } else {
                throw new Beyond("the strategy " + step.variable
                        + " serves more than one goal, or is taken up later in the play");
            }
        }
        followed.forEach((agent, strategy) -> strategy.agents.add(agent));
        Formula body = translate(goal, true);
        addUnbound(prefix, followed.keySet(), nested, Objects.requireNonNull(steps.get(formula)).site);
        return coalition(prefix, negated ? new Formula.Not(body) : body);
    }

    private static Formula withoutNots(Formula formula) {
        return formula instanceof Formula.Not not ? withoutNots(not.operand()) : formula;
    }

    /** An agent without a choice needs no strategy. Another keeps that of an outer sentence, or else may do anything. */
    private void addUnbound(List<Strategy> prefix, Set<String> bound, boolean nested, Site site) {
        List<String> unbound = model.agents().stream()
                .filter(agent -> !bound.contains(agent.name()) && agent.action().size() > 1)
                .map(Agent::name)
                .toList();
        if (unbound.isEmpty()) {
            return;
        }
        String agents = Suggestions.shorten(String.join(", ", unbound));
        if (nested) {
            throw new Beyond("an inner sentence leaves " + agents + " with the strategy of an outer one");
        }
        warn.accept(
                "line " + site.line() + ": no strategy is bound to " + agents + ", so 'for every strategy' is added");
        unbound.forEach(agent -> prefix.add(new Strategy("", true, List.of(agent))));
    }

    private Formula coalition(List<Strategy> prefix, Formula goal) {
        List<Strategy> used =
                prefix.stream().filter(strategy -> !strategy.agents.isEmpty()).toList();
        List<String> first = new ArrayList<>();
        int changes = 0;
        for (int i = 0; i < used.size(); i++) {
            Strategy strategy = used.get(i);
            if (strategy.agents.size() > 1) {
                throw new Beyond(String.join(" and ", strategy.agents) + " share the strategy " + strategy.variable);
            }
            changes += i > 0 && strategy.universal != used.get(i - 1).universal ? 1 : 0;
            if (changes == 0) {
                first.addAll(strategy.agents);
            }
        }
        if (changes > 1) {
            throw new Beyond("its prefix changes between 'for some' and 'for every' more than once");
        }
        for (String agent : first) {
            if (!model.groups().getOrDefault(agent, List.of(agent)).equals(List.of(agent))) {
                throw new Beyond("a group has the name of the agent " + agent + ", and hides it; rename the group");
            }
        }
        return new Formula.Strategic(first, !used.isEmpty() && used.get(0).universal, goal);
    }
}
