package org.blindfold.internal.logic;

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
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.input.Suggestions;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Turns sentences of Strategy Logic into ATL* (Mogavero, Murano, Perelli and Vardi, 2014). A prefix must give each of its
 * variables to one agent, and be followed by a goal that uses none of them. The goal must hold on all plays that remain.
 * So "for some" before "for every" is a coalition; any other order is only bounded by coalitions.
 */
final class StrategyLogic {
    private static final String BEYOND = "this sentence of Strategy Logic is beyond ATL*: ";

    private final Model model;
    private final Consumer<String> warn;
    private final IdentityHashMap<Formula, Binder> binders = new IdentityHashMap<>();

    /** For each prefix met that is no coalition, whether it is one where strategies have memory. */
    private final List<Boolean> inexact = new ArrayList<>();

    private final Set<String> warnings = new LinkedHashSet<>();

    /** A quantifier, or if it has an agent, a binding. */
    private record Binder(
            String variable, boolean universal, @Nullable String agent, Site site) {}

    /** One quantifier of a prefix, with the agents that follow its strategy. */
    private record Quantifier(String variable, boolean universal, List<String> agents) {}

    /** What stands for a prefix that is no coalition: a stronger formula, a weaker one, or the coalition of its "for some". */
    private enum Side {
        LOWER,
        UPPER,
        COALITION;

        Side negatedIf(boolean negated) {
            return !negated || this == COALITION ? this : this == LOWER ? UPPER : LOWER;
        }
    }

    /** The sentence is well formed, but not even bounded by coalitions. */
    private static final class Beyond extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Beyond(String why) {
            super(why);
        }
    }

    StrategyLogic(Model model, Consumer<String> warn) {
        this.model = model;
        this.warn = warn;
    }

    /** A node that stands for the quantifier until {@link #translate} is called. */
    Formula quantifier(String variable, boolean universal, Formula body, Site site) {
        return node(new Binder(variable, universal, null, site), body);
    }

    /** A node that stands for the binding until {@link #translate} is called. */
    Formula binding(String agent, String variable, Formula body, Site site) {
        return node(new Binder(variable, false, agent, site), body);
    }

    private Formula node(Binder binder, Formula body) {
        List<String> names = binder.agent == null ? List.of(binder.variable) : List.of(binder.agent, binder.variable);
        Formula node = new Formula.Strategic(names, binder.universal, body);
        binders.put(node, binder);
        return node;
    }

    private boolean isBinder(Formula formula) {
        return binders.containsKey(formula);
    }

    Query translate(String text, Formula sentence, int line) {
        requireQuantified(sentence, new ArrayList<>());
        try {
            Formula formula = translate(sentence, false, Side.COALITION);
            warnings.forEach(warn);
            if (inexact.isEmpty()) {
                return new Query(text, formula, line, null);
            }
            boolean withRecall = !inexact.contains(false);
            String why = withRecall
                    ? "it begins with 'for every strategy', which is 'on all plays' only if strategies have memory"
                    : "it has 'for some strategy' after 'for every strategy'";
            Formula lower = translate(sentence, false, Side.LOWER);
            Formula upper = translate(sentence, false, Side.UPPER);
            return new Query(text, formula, line, new Query.Bounds(BEYOND + why, lower, upper, withRecall));
        } catch (Beyond e) {
            Formula never = new Formula.Constant(false);
            Query.Bounds none = new Query.Bounds(BEYOND + e.getMessage(), never, new Formula.Constant(true), false);
            return new Query(text, never, line, none);
        }
    }

    private void requireQuantified(Formula formula, List<String> variables) {
        Binder binder = binders.get(formula);
        if (binder != null && binder.agent != null && !variables.contains(binder.variable)) {
            throw binder.site.error(
                    Suggestions.unknown("strategy variable", binder.variable, new LinkedHashSet<>(variables)));
        }
        int outer = variables.size();
        if (binder != null && binder.agent == null) {
            variables.add(binder.variable);
        }
        formula.operands().forEach(operand -> requireQuantified(operand, variables));
        variables.subList(outer, variables.size()).clear();
    }

    /** Every operator is monotone in its operands, but for negation, premises and equivalence. */
    private Formula translate(Formula formula, boolean nested, Side side) {
        if (isBinder(formula)) {
            return sentence(formula, nested, side);
        }
        Formula.Connective connective = formula instanceof Formula.Connected connected ? connected.connective() : null;
        int before = inexact.size();
        List<Formula> operands = new ArrayList<>();
        for (Formula operand : formula.operands()) {
            boolean negated =
                    formula instanceof Formula.Not || (connective == Formula.Connective.IMPLIES && operands.isEmpty());
            operands.add(translate(operand, nested, side.negatedIf(negated)));
        }
        return connective == Formula.Connective.IFF && side != Side.COALITION && inexact.size() > before
                ? new Formula.Constant(side == Side.UPPER)
                : formula.with(operands);
    }

    /** Negations within the prefix are moved before it, since the plays that remain are always "all". */
    private Formula sentence(Formula formula, boolean nested, Side outer) {
        List<Quantifier> prefix = new ArrayList<>();
        Map<String, Quantifier> latest = new HashMap<>();
        Map<String, Quantifier> followed = new LinkedHashMap<>();
        boolean negated = false;
        Formula goal = formula;
        for (; isBinder(withoutNots(goal)); goal = goal.operands().get(0)) {
            Binder binder = binders.get(goal);
            if (binder == null) {
                negated = !negated;
            } else if (binder.agent == null) {
                prefix.add(new Quantifier(binder.variable, binder.universal != negated, new ArrayList<>()));
                latest.put(binder.variable, prefix.get(prefix.size() - 1));
            } else if (latest.containsKey(binder.variable)) {
                followed.put(binder.agent, latest.get(binder.variable));
            } else {
                throw new Beyond("the strategy " + binder.variable
                        + " serves more than one goal, or is taken up later in the play");
            }
        }
        followed.forEach((agent, strategy) -> strategy.agents.add(agent));
        if (negated) {
            prefix.replaceAll(strategy -> new Quantifier(strategy.variable, !strategy.universal, strategy.agents));
        }
        Side side = outer.negatedIf(negated);
        Formula body = translate(goal, true, side);
        addUnbound(prefix, followed.keySet(), nested, Objects.requireNonNull(binders.get(formula)).site);
        Formula ability = new Formula.Strategic(coalition(prefix, side), false, body);
        return negated ? new Formula.Not(ability) : ability;
    }

    private static Formula withoutNots(Formula formula) {
        return formula instanceof Formula.Not not ? withoutNots(not.operand()) : formula;
    }

    /** An agent without a choice needs no strategy. Another keeps that of an outer sentence, or else may do anything. */
    private void addUnbound(List<Quantifier> prefix, Set<String> bound, boolean nested, Site site) {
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
        warnings.add(
                "line " + site.line() + ": no strategy is bound to " + agents + ", so 'for every strategy' is added");
        unbound.forEach(agent -> prefix.add(new Quantifier("", true, List.of(agent))));
    }

    /**
     * The quantifier of an agent with one action may stand anywhere. Otherwise, the agents of "for some" win if they can
     * against all behaviour of the rest, and only if all agents together can. With memory, "for every" alone is exact,
     * since each play follows some uniform strategies.
     */
    private List<String> coalition(List<Quantifier> prefix, Side side) {
        List<String> some = new ArrayList<>();
        List<String> every = new ArrayList<>();
        boolean universalFirst = false;
        boolean alternates = false;
        for (Quantifier strategy : prefix) {
            if (strategy.agents.size() > 1) {
                throw new Beyond(String.join(" and ", strategy.agents) + " share the strategy " + strategy.variable);
            }
            for (String agent : strategy.agents) {
                boolean chooses =
                        model.agents().get(model.agentIndex(agent)).action().size() > 1;
                if (!strategy.universal) {
                    alternates |= chooses && !every.isEmpty();
                    some.add(agent);
                } else if (chooses) {
                    universalFirst |= some.isEmpty();
                    every.add(agent);
                }
            }
        }
        if (universalFirst || alternates) {
            inexact.add(!alternates);
            some.addAll(side == Side.UPPER ? every : List.of());
        }
        for (String agent : some) {
            if (!model.groups().getOrDefault(agent, List.of(agent)).equals(List.of(agent))) {
                throw new Beyond("a group has the name of the agent " + agent + ", and hides it; rename the group");
            }
        }
        return some;
    }
}
