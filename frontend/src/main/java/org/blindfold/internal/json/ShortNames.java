package org.blindfold.internal.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.Cube;

/**
 * Completes the names of variables that a strategy file gives without their owner, as explanations print them. A name
 * that fits no variable stays, for the certifier to refuse.
 */
final class ShortNames {
    private final Model model;
    private final boolean informed;
    private final Function<Cube, Place> places;
    private final Map<String, List<String>> fullNames = new HashMap<>();

    /** If {@code informed}, controllers may read every variable. */
    ShortNames(Model model, boolean informed, Function<Cube, Place> places) {
        this.model = model;
        this.informed = informed;
        this.places = places;
        for (Variable variable : model.variables()) {
            String name = variable.name();
            fullNames
                    .computeIfAbsent(name.substring(name.indexOf('.') + 1), none -> new ArrayList<>())
                    .add(name);
        }
    }

    Certificate.Strategy complete(Certificate.Strategy strategy) {
        List<Cube> from = strategy.from();
        return new Certificate.Strategy(
                strategy.formula(),
                from == null
                        ? null
                        : from.stream()
                                .map(cube -> complete(cube, Set.of(), name -> name.startsWith("Environment.")))
                                .toList(),
                strategy.controllers().stream().map(this::complete).toList());
    }

    private Certificate.Machine complete(Certificate.Machine machine) {
        Set<String> memory = machine.variables().stream()
                .map(Certificate.MemoryVariable::name)
                .collect(Collectors.toSet());
        Set<String> seen = model.agents().get(model.agentIndex(machine.agent())).sight().variables().stream()
                .map(Variable::name)
                .collect(Collectors.toSet());
        Predicate<String> likely = name -> informed
                ? name.startsWith(machine.agent() + ".") || name.startsWith("Environment.")
                : seen.contains(name);
        List<Certificate.MemoryVariable> variables = new ArrayList<>();
        for (Certificate.MemoryVariable variable : machine.variables()) {
            List<Certificate.Update> updates = variable.updates().stream()
                    .map(update -> new Certificate.Update(
                            complete(update.when(), memory, likely),
                            update.played(),
                            complete(update.sees(), Set.of(), likely),
                            update.value()))
                    .toList();
            // This one only places bits, so of several that fit, any will do.
            String about = variable.about();
            about = about == null
                    ? null
                    : fullNames.getOrDefault(about, List.of(about)).get(0);
            variables.add(new Certificate.MemoryVariable(
                    variable.name(), about, variable.values(), variable.initial(), updates));
        }
        List<Certificate.Rule> rules = machine.rules().stream()
                .map(rule -> new Certificate.Rule(
                        rule.memory(), complete(rule.when(), memory, likely), rule.action(), rule.next()))
                .toList();
        return new Certificate.Machine(machine.agent(), machine.memory(), variables, rules);
    }

    /** Variables that are not {@code likely} count only if none that is fits. */
    private Cube complete(Cube cube, Set<String> memory, Predicate<String> likely) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        cube.values().forEach((name, options) -> {
            List<String> all = memory.contains(name) ? List.of(name) : fullNames.getOrDefault(name, List.of(name));
            List<String> meant =
                    all.stream().anyMatch(likely) ? all.stream().filter(likely).toList() : all;
            if (meant.size() > 1) {
                throw new InputError(
                        places.apply(cube),
                        "'" + name + "' is ambiguous; write " + meant.get(0) + " or " + meant.get(1));
            }
            if (values.put(meant.get(0), options) != null) {
                throw new InputError(places.apply(cube), "this condition names " + meant.get(0) + " twice");
            }
        });
        return new Cube(values);
    }
}
