package org.blindfold.internal.strategy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.View;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Controller;

/**
 * Writes down a controller in the model's names, with few memory states and few, short rules.
 *
 * @param informed whether the rules may read the whole state
 */
public record MachineExtraction(Game game, boolean informed) {

    /** Rare actions read best first, but spelling out a rare one can take exponentially many rules; then the order stays. */
    public Certificate.Machine machine(Controller raw) {
        Controller controller = Minimiser.minimise(raw);
        return game.context()
                .budget(Threshold.GLANCE_WORK)
                .runAbortable(() -> Optional.of(written(controller, true)))
                .orElseGet(() -> written(controller, false));
    }

    private Certificate.Machine written(Controller controller, boolean sorted) {
        try (Scope scope = game.bdds().scope()) {
            Agent agent = game.model().agents().get(controller.agent());

            View view = informed ? game.perfectView() : game.view(controller.agent());
            Bdd occurring = scope.adopt(view.blur(game.reachable()));
            VariableExtraction variables = new VariableExtraction(game, controller);
            List<Cubes.Column> columns = variables.columns();
            List<Variable> seen =
                    informed ? game.model().variables() : agent.sight().variables();
            columns.addAll(Cubes.Column.of(game, seen));
            Cubes cubes = new Cubes(game.bdds(), columns);
            List<Certificate.Rule> rules = new ArrayList<>();
            Bdd unmatched = game.bdds().empty();
            for (int memory = 0; memory < controller.rules().size(); memory++) {
                List<Controller.Rule> given = controller.rules().get(memory);
                List<Controller.Rule> row = sorted
                        ? rarestFirst(given, guard -> variables.forget(guard).and(occurring))
                        : given;
                Bdd free = occurring;
                List<Bdd> guards = row.stream().map(Controller.Rule::guard).toList();
                for (int i = 0; i < row.size(); i++) {
                    Controller.Rule rule = row.get(i);
                    Bdd later = game.bdds().any(guards.subList(i + 1, row.size()));
                    Bdd off = free.and(
                            later.or(enabled(controller.agent(), rule.action()).not()));
                    Bdd on = rule.guard().and(free);
                    if (controller.variables() != null && !variables.forget(on).intersects(off)) {
                        on = variables.forget(on);
                        off = variables.forget(off);
                    }
                    for (Cube cube : cubes.cover(on, off)) {
                        rules.add(new Certificate.Rule(
                                memory, cube, agent.action().valueName(rule.action()), rule.next()));
                        free = free.minus(cubes.encode(cube, misfit -> {}));
                    }
                }
                unmatched = unmatched.or(free);
            }
            addDefaults(controller.agent(), variables.forget(unmatched), cubes, rules);
            return new Certificate.Machine(agent.name(), controller.rules().size(), variables.neededBy(rules), rules);
        }
    }

    /** The guards are disjoint, so the usual action can come last, where it needs few conditions or none. */
    private List<Controller.Rule> rarestFirst(List<Controller.Rule> row, UnaryOperator<Bdd> states) {
        Map<Integer, BigInteger> uses = new HashMap<>();
        row.forEach(rule -> uses.merge(rule.action(), game.count(states.apply(rule.guard())), BigInteger::add));
        return row.stream()
                .sorted(Comparator.comparing(rule -> uses.getOrDefault(rule.action(), BigInteger.ZERO)))
                .toList();
    }

    /** Once the objective is met any action will do, but it must be enabled. */
    private void addDefaults(int agent, Bdd unmatched, Cubes cubes, List<Certificate.Rule> rules) {
        Variable action = game.model().agents().get(agent).action();
        List<Bdd> enabled = IntStream.range(0, (int) action.size())
                .mapToObj(code -> enabled(agent, code))
                .toList();
        Bdd free = unmatched.and(game.bdds().any(enabled));
        while (!free.isEmpty()) {
            Bdd left = free;
            Bdd best = Collections.max(enabled, Comparator.comparing(states -> game.count(states.and(left))));
            String name = action.valueName(enabled.indexOf(best));
            for (Cube cube : cubes.cover(free.and(best), free.minus(best), best)) {
                rules.add(new Certificate.Rule(Certificate.ANY, cube, name, Certificate.ANY));
            }
            free = free.minus(best);
        }
    }

    private Bdd enabled(int agent, int action) {
        Field field = game.action(agent);
        return game.protocol(agent).andExists(field.is(action), game.bdds().cube(field.variables()));
    }
}
