package org.blindfold.internal.encode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.work.Phase;

/** A model's variables, conditions and initial states on BDDs. It lasts as long as the scope that it was made in. */
public final class Encoding {
    private final BddManager bdds;
    private final Model model;
    private final Layout layout;
    private final ConditionEncoder conditions;
    private final BitSet stateVariables;
    private final BitSet actionVariables;
    private final Bdd initial;

    /** The order is chosen for the model as it was written, and for the {@code expected} formulas. */
    public Encoding(BddManager bdds, Model model, List<Formula> expected) {
        this.bdds = bdds;
        this.model = model;
        layout = bdds.context().measure(Phase.ORDERING, () -> new Layout(bdds, model, expected));
        conditions = new ConditionEncoder(bdds, layout);
        stateVariables = variablesOf(model.variables());
        actionVariables = variablesOf(model.agents().stream().map(Agent::action).toList());
        try (Scope scope = bdds.scope()) {
            Bdd valid = bdds.all(model.variables(), conditions::valid);
            initial = scope.export(conditions.encode(model.initial()).and(valid));
        }
    }

    public BddManager bdds() {
        return bdds;
    }

    public Model model() {
        return model;
    }

    /** All initial states, fair or not. */
    public Bdd initial() {
        return initial;
    }

    public ConditionEncoder conditions() {
        return conditions;
    }

    /** An encoder whose notes on overflows last as long as the innermost scope. */
    public UpdateEncoder updates() {
        return new UpdateEncoder(bdds, layout, conditions);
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
        return Field.variablesOf(variables.stream().map(this::field).toList());
    }

    /** Not to be changed, nor is the next. */
    public BitSet stateVariables() {
        return stateVariables;
    }

    public BitSet actionVariables() {
        return actionVariables;
    }

    public Field action(int agent) {
        return field(model.agents().get(agent).action());
    }

    public BitSet actionsOf(List<Integer> agents) {
        return Field.variablesOf(agents.stream().map(this::action).toList());
    }

    /**
     * Some joint actions of {@code agents} as disjoint products, with a set of actions for each agent. An agent's actions
     * go together if the later agents then have the same.
     */
    public List<List<BitSet>> products(Bdd actions, List<Integer> agents) {
        bdds.work().checkpoint();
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
}
