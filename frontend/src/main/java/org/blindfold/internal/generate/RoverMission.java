package org.blindfold.internal.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.ExplicitModel;

/**
 * Missions after the paper's rover. A mechanic picks one of three parts to check, which the rover cannot tell apart,
 * and only one of them passes; then the rover drives to a site, takes a picture and comes back. A wrong turn loses it.
 *
 * @param mechanics mechanic {@code j} serves the rovers {@code k} with {@code k = j} modulo the smaller number
 */
public record RoverMission(int rovers, int mechanics, int sites, long seed) {
    static final List<String> PARTS = List.of("arm", "mast", "wheels");

    private static final int IDLE = 0;
    private static final int CHECK = 1;
    private static final int SHOOT = 2;
    private static final int BACK = 3;
    private static final int FIRST_SITE = 4;
    private static final int OK = 1;
    private static final int NOT_OK = 2;
    private static final int FIRST_PART = 3;

    /** For each rover, the part whose check passes. */
    int[] passingParts() {
        Random random = new Random(seed);
        return IntStream.range(0, rovers)
                .map(rover -> random.nextInt(PARTS.size()))
                .toArray();
    }

    List<Integer> crewOf(int rover) {
        int teams = Math.min(rovers, mechanics);
        return IntStream.range(0, mechanics)
                .filter(mechanic -> mechanic % teams == rover % teams)
                .boxed()
                .toList();
    }

    /** About how many pairs of an agent and an action the relay has. */
    public long entries() {
        return (rovers * (15L + 5L * sites) + 3L * mechanics) * (rovers + mechanics);
    }

    /** The rovers go one after another: {@code rovers * (7 + 2 * sites)} states. The verdicts are false, true, false. */
    public Generated relay() {
        List<ExplicitModel.State> states = new ArrayList<>();
        List<ExplicitModel.Actor> agents = new ArrayList<>();
        List<ExplicitModel.Transition> transitions = new ArrayList<>();
        List<String> drives = new ArrayList<>(List.of("idle", "check", "shoot", "back"));
        IntStream.range(0, sites).forEach(site -> drives.add("go" + site));
        int[] passing = passingParts();
        for (int rover = 0; rover < rovers; rover++) {
            int start = states.size();
            agents.add(new ExplicitModel.Actor(
                    "rover" + rover, drives, List.of(List.of(start + 1, start + 2, start + 3))));
            addStates(rover, states);
            addTransitions(rover, start, passing[rover], transitions);
        }
        List<String> repairs =
                Stream.concat(Stream.of("idle", "ok", "nok"), PARTS.stream()).toList();
        IntStream.range(0, mechanics)
                .forEach(mechanic -> agents.add(new ExplicitModel.Actor("mechanic" + mechanic, repairs, List.of())));
        List<String> names = agents.stream().map(ExplicitModel.Actor::name).toList();
        Map<String, List<String>> groups = new LinkedHashMap<>();
        groups.put("rovers", names.subList(0, rovers));
        groups.put("everyone", names);
        return new Generated(
                new ExplicitModel(states, agents, transitions, groups, List.of(), List.of()), formulas(rovers - 1));
    }

    private void addStates(int rover, List<ExplicitModel.State> states) {
        BiConsumer<String, String> add = (name, label) ->
                states.add(new ExplicitModel.State("r" + rover + "_" + name, states.isEmpty(), List.of(label + rover)));
        add.accept("start", "waiting");
        PARTS.forEach(part -> add.accept(part, "checking"));
        add.accept("ready", "home");
        add.accept("declined", "failed");
        add.accept("lost", "failed");
        for (int site = 0; site < sites; site++) {
            add.accept("site" + site, "away");
            add.accept("shot" + site, "pictured");
        }
    }

    private void addTransitions(int rover, int start, int passing, List<ExplicitModel.Transition> transitions) {
        int ready = start + 4;
        int declined = start + 5;
        int lost = start + 6;
        List<Integer> crew = crewOf(rover);
        Map<Integer, List<Integer>> approve = new HashMap<>();
        crew.forEach(mechanic -> approve.put(mechanic, List.of(OK)));
        for (int part = 0; part < PARTS.size(); part++) {
            Map<Integer, List<Integer>> pick = Map.of(crew.get(0), List.of(FIRST_PART + part));
            transitions.add(step(start, start + 1 + part, rover, CHECK, pick));
            transitions.add(step(start, start, rover, IDLE, pick));
            transitions.add(step(start + 1 + part, part == passing ? ready : lost, rover, IDLE, approve));
            Map<Integer, List<Integer>> refuse = new HashMap<>();
            crew.forEach(mechanic -> refuse.put(mechanic, List.of(OK, NOT_OK)));
            for (int mechanic : crew) {
                refuse.put(mechanic, List.of(NOT_OK));
                transitions.add(step(start + 1 + part, declined, rover, IDLE, refuse));
                refuse.put(mechanic, List.of(OK));
            }
        }
        transitions.add(step(ready, rover + 1 < rovers ? start + 7 + 2 * sites : ready, rover, IDLE, Map.of()));
        transitions.add(step(declined, declined, rover, IDLE, Map.of()));
        transitions.add(step(lost, lost, rover, IDLE, Map.of()));
        for (int site = 0; site < sites; site++) {
            int there = start + 7 + 2 * site;
            transitions.add(step(ready, there, rover, FIRST_SITE + site, Map.of()));
            transitions.add(step(there, lost, rover, FIRST_SITE + site, Map.of()));
            transitions.add(step(there, ready, rover, BACK, Map.of()));
            transitions.add(step(there, there + 1, rover, SHOOT, Map.of()));
            transitions.add(step(there + 1, there, rover, IDLE, Map.of()));
        }
    }

    /** Everyone who is not named idles. */
    private ExplicitModel.Transition step(int from, int to, int rover, int action, Map<Integer, List<Integer>> crew) {
        List<List<Integer>> actions = new ArrayList<>(Collections.nCopies(rovers + mechanics, List.of(IDLE)));
        actions.set(rover, List.of(action));
        crew.forEach((mechanic, chosen) -> actions.set(rovers + mechanic, chosen));
        return new ExplicitModel.Transition(from, to, List.of(new ExplicitModel.Product(actions)), false);
    }

    private static List<Formula> formulas(int last) {
        Formula home = new Formula.Atom("home" + last);
        Formula trip = eventually(Formula.and(new Formula.Atom("pictured" + last), eventually(home)));
        Formula alone = new Formula.Strategic(List.of("rover" + last), false, trip);
        return List.of(
                new Formula.Strategic(List.of("rovers"), false, eventually(Formula.and(home, trip))),
                new Formula.Strategic(List.of("everyone"), false, eventually(Formula.and(home, alone))),
                new Formula.Strategic(
                        List.of("everyone"), false, eventually(Formula.and(new Formula.Atom("failed" + last), alone))));
    }

    private static Formula eventually(Formula formula) {
        return Formula.temporal(Formula.TemporalOperator.F, formula);
    }
}
