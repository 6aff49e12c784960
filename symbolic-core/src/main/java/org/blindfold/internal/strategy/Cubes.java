package org.blindfold.internal.strategy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.TooLarge;
import org.blindfold.internal.model.Variable;

/** Converts between sets and lists of {@link Cube}s over some variables. */
public final class Cubes {
    private static final int MOST_CUBES = 20_000;
    private static final Pattern RANGE = Pattern.compile("(-?\\d{1,18})(?:\\.\\.(-?\\d{1,18}))?");

    private final Game game;
    private final BddManager bdds;
    private final Map<String, Variable> variables = new LinkedHashMap<>();

    public Cubes(Game game, List<Variable> variables) {
        this.game = game;
        this.bdds = game.bdds();
        variables.forEach(variable -> this.variables.put(variable.name(), variable));
    }

    /** Few, short cubes that together contain {@code on} and miss {@code off}; elsewhere they may do either. */
    public List<Cube> cover(Bdd on, Bdd off) {
        return cover(on, off, on.simplify(on.or(off)));
    }

    /** As above, over the variables of {@code separator}, which contains {@code on} and misses {@code off}. */
    List<Cube> cover(Bdd on, Bdd off, Bdd separator) {
        List<Cube> cubes = new ArrayList<>();
        BitSet support = separator.support();
        List<Variable> needed = variables.values().stream()
                .filter(variable -> game.field(variable).variables().intersects(support))
                .toList();
        BitSet others = on.support();
        others.or(off.support());
        others.andNot(Field.variablesOf(needed.stream().map(game::field).toList()));
        // The separator keeps the two sets apart without the other variables.
        Bdd avoided = off.exists(bdds.cube(others));
        try (Scope scope = bdds.scope()) {
            for (Bdd rest = on.exists(bdds.cube(others)); !rest.isEmpty(); scope.keepOnly(rest)) {
                if (cubes.size() == MOST_CUBES) {
                    throw new TooLarge("one set takes more than " + MOST_CUBES + " rules to write down");
                }
                Map<Variable, Bdd> cube = expand(rest, avoided, needed);
                Map<String, List<String>> names = new LinkedHashMap<>();
                cube.forEach((variable, values) -> names.put(variable.name(), names(variable, values)));
                cubes.add(new Cube(names));
                rest = rest.minus(bdds.all(List.copyOf(cube.values())));
            }
        }
        return cubes;
    }

    /** Grows one element of {@code on}: drops the variables that are not needed, then widens the others. */
    private Map<Variable, Bdd> expand(Bdd on, Bdd off, List<Variable> needed) {
        BitSet ones = on.graph().firstAssignment();
        Map<Variable, Bdd> cube = new LinkedHashMap<>();
        needed.forEach(variable ->
                cube.put(variable, game.field(variable).is(game.field(variable).read(ones))));
        for (Variable variable : needed) {
            if (!without(cube, variable).intersects(off)) {
                cube.remove(variable);
            }
        }
        for (Variable variable : List.copyOf(cube.keySet())) {
            BitSet others = on.support();
            others.or(off.support());
            others.or(Field.variablesOf(cube.keySet().stream().map(game::field).toList()));
            others.andNot(game.field(variable).variables());
            Bdd rest = without(cube, variable);
            Bdd hidden = bdds.cube(others);
            cube.put(variable, on.andExists(rest, hidden).minus(off.andExists(rest, hidden)));
        }
        return cube;
    }

    private Bdd without(Map<Variable, Bdd> cube, Variable variable) {
        Map<Variable, Bdd> rest = new LinkedHashMap<>(cube);
        rest.remove(variable);
        return bdds.all(List.copyOf(rest.values()));
    }

    private List<String> names(Variable variable, Bdd values) {
        Field field = game.field(variable);
        List<String> names = new ArrayList<>();
        Bdd rest = values.and(field.below(variable.size()));
        while (!rest.isEmpty()) {
            long first = field.least(rest);
            long end = first + 1;
            if (variable.type() == Variable.Type.INTEGER) {
                Bdd gaps = rest.or(field.below(first)).not();
                end = gaps.isEmpty() ? variable.size() : field.least(gaps);
            }
            names.add(variable.valueName(first) + (end > first + 1 ? ".." + variable.valueName(end - 1) : ""));
            rest = rest.minus(field.below(end));
            if (names.size() > MOST_CUBES) {
                throw new TooLarge("one set has more than " + MOST_CUBES + " separate values of " + variable.name());
            }
        }
        return names;
    }

    /** The set that a cube stands for; {@code misfit} is told of each name that the variables do not have. */
    public Bdd encode(Cube cube, Consumer<String> misfit) {
        List<Bdd> parts = new ArrayList<>();
        cube.values().forEach((name, options) -> {
            Variable variable = variables.get(name);
            if (variable == null) {
                misfit.accept("the model has no variable '" + name + "'");
            } else {
                parts.add(bdds.any(options.stream()
                        .map(option -> encode(variable, option, misfit))
                        .toList()));
            }
        });
        return bdds.all(parts);
    }

    private Bdd encode(Variable variable, String value, Consumer<String> misfit) {
        Field field = game.field(variable);
        Matcher range = RANGE.matcher(value);
        if (variable.type() == Variable.Type.INTEGER && range.matches()) {
            long first = Long.parseLong(range.group(1));
            long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
            if (variable.low() <= first && first <= last && last <= variable.high()) {
                return field.below(last - variable.low() + 1).minus(field.below(first - variable.low()));
            }
        } else if (variable.code(value) >= 0) {
            return field.is(variable.code(value));
        }
        misfit.accept("'" + value + "' is not a value of " + variable.name());
        return bdds.empty();
    }
}
