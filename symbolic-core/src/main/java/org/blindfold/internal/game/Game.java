package org.blindfold.internal.game;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.encode.Encoding;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.rewrite.ModelPass;
import org.blindfold.internal.work.Context;
import org.blindfold.internal.work.Phase;
import org.blindfold.internal.work.Work;

/**
 * A model on BDDs: its states, its arenas and what its agents see. It lasts as long as the scope that it was made in.
 * Formulas speak of {@link #states()}: the reachable states, less those without a fair path if there is fairness.
 */
public final class Game {
    private final Encoding encoding;
    private final Transitions transitions;
    private final Views views;
    private final List<Bdd> fairness;
    private final Bdd states;
    private final Bdd initial;

    private Game(Encoding encoding, Transitions transitions, Views views, List<Bdd> fairness, Bdd states) {
        this.encoding = encoding;
        this.transitions = transitions;
        this.views = views;
        this.fairness = fairness;
        this.states = states;
        initial = fairness.isEmpty() ? encoding.initial() : encoding.initial().and(states);
    }

    /** Encodes the model and explores it, without its fairness. The {@code expected} formulas guide the variable order. */
    public static Game of(BddManager bdds, Model model, List<Formula> expected) {
        return bdds.context().measure(Phase.ENCODING, () -> {
            Encoding encoding = new Encoding(bdds, model, expected);
            Transitions transitions = new Transitions(encoding, ModelPass.applyAll(model));
            return new Game(encoding, transitions, new Views(encoding), List.of(), transitions.reachable());
        });
    }

    /** This game, where only paths that meet each constraint infinitely often count. They start in {@code fairStates}. */
    public Game withFairness(List<Bdd> constraints, Bdd fairStates) {
        return new Game(encoding, transitions, views, constraints, fairStates);
    }

    public BddManager bdds() {
        return encoding.bdds();
    }

    public Context context() {
        return bdds().context();
    }

    public Work work() {
        return bdds().work();
    }

    public Model model() {
        return encoding.model();
    }

    public Encoding encoding() {
        return encoding;
    }

    public StateNames names() {
        return new StateNames(this);
    }

    public Bdd states() {
        return states;
    }

    /** The initial states among {@link #states()}. */
    public Bdd initial() {
        return initial;
    }

    public Bdd reachable() {
        return transitions.reachable();
    }

    public List<Bdd> fairness() {
        return fairness;
    }

    /** Where plays end. */
    public Endings endings() {
        return transitions.endings();
    }

    /** The reachable states with this label; none if the model does not define it. */
    public Bdd label(String name) {
        return transitions.label(name);
    }

    public Field field(Variable variable) {
        return encoding.field(variable);
    }

    /** The current BDD variables of some state or action variables. */
    public BitSet variablesOf(Collection<Variable> variables) {
        return encoding.variablesOf(variables);
    }

    public Field action(int agent) {
        return encoding.action(agent);
    }

    /** The BDD variables of these agents' actions. */
    public BitSet actionVariables(List<Integer> agents) {
        return encoding.actionsOf(agents);
    }

    /** The pairs of a state and an action that is enabled for the agent. */
    public Bdd protocol(int agent) {
        return transitions.protocol(agent);
    }

    /** Whether the agent has two enabled actions in some reachable state. */
    public boolean hasChoice(int agent) {
        return transitions.hasChoice(agent);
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
        return IntStream.range(0, model().agents().size()).boxed().toList();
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
        return bdds().any(classes);
    }

    /** The states at which every member knows that the state is in {@code set}. */
    public Bdd knownToAll(List<Integer> members, Bdd set) {
        return states.minus(confusable(members, states.minus(set)));
    }

    /** The exact number of states in {@code set}. */
    public BigInteger count(Bdd set) {
        return set.count(encoding.stateVariables());
    }

    /** The number of observations that an agent can make in reachable states. */
    public BigInteger countObservations(int agent) {
        return model().isExplicit()
                ? count(view(agent).representatives(reachable()))
                : view(agent)
                        .blur(reachable())
                        .count(variablesOf(model().agents().get(agent).sight().variables()));
    }
}
