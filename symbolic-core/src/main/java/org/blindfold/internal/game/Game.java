package org.blindfold.internal.game;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.encode.ConditionEncoder;
import org.blindfold.internal.encode.Layout;
import org.blindfold.internal.encode.UpdateEncoder;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;

/**
 * A model on BDDs. It lasts as long as the scope that it was made in. Formulas speak of {@link #states()}: the
 * reachable states, less those without a fair path once fairness is imposed.
 */
public final class Game {
    private final BddManager bdds;
    private final Model model;
    private final Scope owner;
    private final Layout layout;
    private final ConditionEncoder conditions;
    private final Transitions transitions;
    private final Views views;
    private final Effort effort = new Effort();
    private final Progress progress;
    private final Map<String, Bdd> labels = new HashMap<>();
    private final Map<Integer, Boolean> choosers = new HashMap<>();
    private final Bdd declaredInitial;
    private List<Bdd> fairness = List.of();
    private Bdd states;
    private Bdd initial;

    public Game(BddManager bdds, Model model, Progress progress) {
        this(bdds, model, List.of(), progress);
    }

    /** Encodes the model and explores it, without its fairness. The {@code expected} formulas guide the variable order. */
    public Game(BddManager bdds, Model model, List<Formula> expected, Progress progress) {
        this.bdds = bdds;
        this.model = model;
        this.progress = progress;
        owner = bdds.innermost();
        layout = new Layout(bdds, model, expected);
        conditions = new ConditionEncoder(bdds, layout);
        views = new Views(bdds, model, layout);
        try (Scope scope = bdds.scope()) {
            Bdd valid =
                    bdds.all(model.variables().stream().map(conditions::valid).toList());
            declaredInitial = scope.export(conditions.encode(model.initial()).and(valid));
        }
        transitions = new Transitions(model, layout, conditions, declaredInitial, effort, progress);
        states = transitions.reachable();
        initial = declaredInitial;
    }

    /** From now on, only paths that meet each constraint infinitely often count. They start in {@code fairStates}. */
    public void imposeFairness(List<Bdd> constraints, Bdd fairStates) {
        fairness = constraints.stream().map(owner::adopt).toList();
        states = owner.adopt(fairStates);
        initial = owner.adopt(declaredInitial.and(fairStates));
    }

    /** Runs {@code work} as if only some of the fairness constraints were imposed. The states that count stay. */
    public <T> T assuming(List<Bdd> constraints, Supplier<T> work) {
        List<Bdd> imposed = fairness;
        fairness = constraints;
        try {
            return work.get();
        } finally {
            fairness = imposed;
        }
    }

    public BddManager bdds() {
        return bdds;
    }

    public Model model() {
        return model;
    }

    public Effort effort() {
        return effort;
    }

    public Progress progress() {
        return progress;
    }

    public Bdd states() {
        return states;
    }

    /** The initial states among {@link #states()}. */
    public Bdd initial() {
        return initial;
    }

    /** All initial states, fair or not. */
    public Bdd declaredInitial() {
        return declaredInitial;
    }

    public Bdd reachable() {
        return transitions.reachable();
    }

    public List<Bdd> fairness() {
        return fairness;
    }

    /** The reachable states in which some agent has no action. */
    public Bdd blocked() {
        return reachable().minus(transitions.unblocked());
    }

    /** The reachable states in which some enabled joint action has no successor. */
    public Bdd deadEnds() {
        return transitions.deadEnds();
    }

    /** The reachable states without a successor. */
    public Bdd deadlocks() {
        return deadEnds().isEmpty() ? blocked() : blocked().or(deadEnds().minus(arena().pre(reachable(), deadEnds())));
    }

    /** In an explicit model, the reachable states with an enabled joint action that no transition lists. */
    public Bdd unlisted() {
        return transitions.unlisted();
    }

    /** Whether some plays are finite. */
    public boolean hasFinitePlays() {
        return !deadEnds().isEmpty() || !reachable().equals(transitions.unblocked());
    }

    /** The lines that overflow, each with the reachable states in which it does. */
    public List<UpdateEncoder.Overflow> overflows() {
        return transitions.overflows();
    }

    /** The reachable states with this label; none if the model does not define it. */
    public Bdd label(String name) {
        Bdd label = labels.get(name);
        if (label == null) {
            Condition condition = model.labels().get(name);
            label = condition == null
                    ? bdds.empty()
                    : owner.adopt(encode(condition).and(reachable()));
            labels.put(name, label);
        }
        return label;
    }

    public Bdd encode(Condition condition) {
        return conditions.encode(condition);
    }

    public Field field(Variable variable) {
        return layout.field(variable);
    }

    /** Lends bits for what an agent remembers of a variable, until {@code keeper} closes. */
    public int[] bitsBeside(Variable variable, int count, Scope keeper) {
        return layout.lendBeside(variable, count, keeper);
    }

    /** The current BDD variables of some state or action variables. */
    public BitSet variablesOf(Collection<Variable> variables) {
        return layout.variablesOf(variables);
    }

    public Field action(int agent) {
        return field(model.agents().get(agent).action());
    }

    /** The pairs of a state and an action that is enabled for the agent. */
    public Bdd protocol(int agent) {
        return transitions.protocol(agent);
    }

    /** Whether the agent has two enabled actions in some reachable state. */
    public boolean hasChoice(int agent) {
        return choosers.computeIfAbsent(agent, transitions::hasChoice);
    }

    /** The steps with nobody in control: plain successors and predecessors. */
    public Arena arena() {
        return arena(List.of());
    }

    public Arena arena(List<Integer> coalition) {
        return transitions.arena(coalition);
    }

    /** The joint actions that lead from one state to another. */
    public Bdd actionsBetween(Bdd from, Bdd to) {
        return transitions.actionsBetween(from, to);
    }

    public List<Integer> everyone() {
        return IntStream.range(0, model.agents().size()).boxed().toList();
    }

    public View view(int agent) {
        return views.pooled(List.of(agent));
    }

    /** What the agents could see if they told each other everything. */
    public View pooledView(List<Integer> agents) {
        return views.pooled(agents);
    }

    /** Whether each of the agents alone tells apart all the reachable states that they together do. */
    public boolean seeTheSame(List<Integer> agents) {
        if (agents.size() < 2) {
            return true;
        }
        Bdd classes = pooledView(agents).representatives(reachable());
        return agents.stream()
                .allMatch(agent -> view(agent).representatives(classes).equals(classes));
    }

    /** The view of someone who sees the whole state; it lasts as long as the innermost scope. */
    public View perfectView() {
        return views.everything();
    }

    /** {@code set} and the states that some member confuses with one of it. */
    public Bdd confusable(List<Integer> members, Bdd set) {
        List<Bdd> classes = new ArrayList<>(List.of(set));
        members.forEach(member -> classes.add(view(member).blur(set).and(states)));
        return bdds.any(classes);
    }

    /** The states at which every member knows that the state is in {@code set}. */
    public Bdd knownToAll(List<Integer> members, Bdd set) {
        return states.minus(confusable(members, states.minus(set)));
    }

    /** The exact number of states in {@code set}. */
    public BigInteger count(Bdd set) {
        return set.count(layout.variablesOf(model.variables()));
    }

    /** The number of observations that an agent can make in reachable states. */
    public BigInteger countObservations(int agent) {
        if (model.isExplicit()) {
            return count(view(agent).representatives(reachable()));
        }
        return view(agent)
                .blur(reachable())
                .count(layout.variablesOf(model.agents().get(agent).sight().variables()));
    }

    /** The values, by name, that {@code variables} have in the first element of {@code set}. */
    public Map<String, String> describe(Bdd set, List<Variable> variables) {
        BitSet ones = set.graph().firstAssignment();
        Map<String, String> values = new LinkedHashMap<>();
        variables.forEach(variable ->
                values.put(variable.name(), variable.valueName(field(variable).read(ones))));
        return values;
    }

    /** The first state of {@code set} in few words. */
    public String name(Bdd set) {
        return Trace.name(describe(set, model.variables()));
    }

    /**
     * Some joint actions of {@code agents} as disjoint products, with a set of actions for each agent. An agent's actions
     * go together if the later agents then have the same.
     */
    public List<List<BitSet>> products(Bdd actions, List<Integer> agents) {
        effort.charge(1);
        if (agents.isEmpty()) {
            return List.of(List.of());
        }
        Field field = action(agents.get(0));
        Bdd cube = bdds.cube(field.variables());
        Map<Bdd, BitSet> byRest = new LinkedHashMap<>();
        for (int action : field.listValues(actions)) {
            byRest.computeIfAbsent(actions.andExists(field.is(action), cube), key -> new BitSet())
                    .set(action);
        }
        List<List<BitSet>> products = new ArrayList<>();
        byRest.forEach((rest, own) -> products(rest, agents.subList(1, agents.size()))
                .forEach(tail -> products.add(
                        Stream.concat(Stream.of(own), tail.stream()).toList())));
        return products;
    }

    /** Lists at most {@code limit} states of {@code set}, each as a diagram. For output only. */
    public List<Bdd> listStates(Bdd set, int limit) {
        List<Bdd> listed = new ArrayList<>();
        try (Scope scope = bdds.scope()) {
            for (Bdd rest = set; !rest.isEmpty() && listed.size() < limit; scope.keepOnly(rest)) {
                Bdd state = scope.export(arena().pick(rest));
                listed.add(state);
                rest = rest.minus(state);
            }
        }
        return listed;
    }
}
