package org.blindfold.internal.strategy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.TooLarge;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Variable;
import org.jspecify.annotations.Nullable;

/** Converts between sets and lists of {@link Cube}s over some variables. */
public final class Cubes {
    private static final int MOST_CUBES = 20_000;
    static final Pattern RANGE = Pattern.compile("(-?\\d{1,18})(?:\\.\\.(-?\\d{1,18}))?");

    private final BddManager bdds;
    private final Map<String, Column> columns = new LinkedHashMap<>();

    /** A field with the name that cubes give it, and the variable that names its values. */
    record Column(String name, Variable variable, Field field) {
        static List<Column> of(Game game, List<Variable> variables) {
            return variables.stream()
                    .map(variable -> new Column(variable.name(), variable, game.field(variable)))
                    .toList();
        }

        // Written out because the generated versions take long to link at start-up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Column column && name.equals(column.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }

    public Cubes(Game game, List<Variable> variables) {
        this(game.bdds(), Column.of(game, variables));
    }

    /** A cube would rather do without an earlier column than a later one. */
    Cubes(BddManager bdds, List<Column> columns) {
        this.bdds = bdds;
        columns.forEach(column -> this.columns.put(column.name, column));
    }

    public static Cubes ofStates(Game game) {
        return new Cubes(game, game.model().variables());
    }

    /** Over the actions, by the names of their agents. */
    public static Cubes ofActions(Game game) {
        return new Cubes(game, game.model().agents().stream().map(Agent::action).toList());
    }

    /** Few, short cubes that together contain {@code on} and miss {@code off}; elsewhere they may do either. */
    public List<Cube> cover(Bdd on, Bdd off) {
        return cover(on, off, on.simplify(on.or(off)));
    }

    /** As above, over the variables of {@code separator}, which contains {@code on} and misses {@code off}. */
    List<Cube> cover(Bdd on, Bdd off, Bdd separator) {
        BitSet support = separator.support();
        List<Column> needed = columns.values().stream()
                .filter(column -> column.field.variables().intersects(support))
                .toList();
        BitSet kept = Field.variablesOf(needed.stream().map(Column::field).toList());
        // The separator keeps the two sets apart without the other variables.
        List<Cube> cubes = grow(on.project(kept), off.project(kept), needed, MOST_CUBES + 1, rest -> rest);
        if (cubes.size() > MOST_CUBES) {
            throw new TooLarge("one set takes more than " + MOST_CUBES + " rules to write down");
        }
        return cubes;
    }

    /**
     * The first {@code limit} cubes of a cover that is for people to read: it has no variable that it can do without,
     * and depends on the order of the columns alone. The two sets must mention no other variables.
     */
    public List<Cube> plainCover(Bdd on, Bdd off, int limit) {
        try (Scope scope = bdds.scope()) {
            List<Column> needed = new ArrayList<>();
            Bdd covered = on;
            Bdd avoided = off;
            for (Column column : columns.values()) {
                Bdd bits = bdds.cube(column.field.variables());
                if (covered.exists(bits).intersects(avoided)) {
                    needed.add(column);
                } else {
                    covered = covered.exists(bits);
                    avoided = avoided.exists(bits);
                }
                scope.keepOnly(covered, avoided);
            }
            return grow(covered, avoided, needed, limit, rest -> least(rest, needed));
        }
    }

    private static Bdd least(Bdd set, List<Column> columns) {
        Bdd least = set;
        for (Column column : columns) {
            least = least.and(column.field.is(column.field.least(least)));
        }
        return least;
    }

    /** Up to {@code limit} cubes, each grown from the {@code seeds} of what the earlier ones leave of {@code on}. */
    private List<Cube> grow(Bdd on, Bdd off, List<Column> needed, int limit, UnaryOperator<Bdd> seeds) {
        List<Cube> cubes = new ArrayList<>();
        try (Scope scope = bdds.scope()) {
            for (Bdd rest = on; !rest.isEmpty() && cubes.size() < limit; scope.keepOnly(rest)) {
                Map<Column, Bdd> cube = expand(seeds.apply(rest), rest, off, needed);
                cubes.add(named(cube));
                rest = rest.minus(bdds.all(List.copyOf(cube.values())));
            }
        }
        return cubes;
    }

    /** The values of each variable that has fewer of them in {@code set} than in {@code wider}. */
    public Cube bounds(Bdd set, Bdd wider) {
        Map<Column, Bdd> cube = new LinkedHashMap<>();
        for (Column column : columns.values()) {
            Bdd values = set.project(column.field.variables());
            if (!values.contains(wider)) {
                cube.put(column, values);
            }
        }
        return named(cube);
    }

    private Cube named(Map<Column, Bdd> cube) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        cube.forEach((column, values) -> names.put(column.name(), names(column, values)));
        return new Cube(names);
    }

    /** Grows one of {@code seeds} within {@code on}: drops the variables that are not needed, then widens the others. */
    private Map<Column, Bdd> expand(Bdd seeds, Bdd on, Bdd off, List<Column> needed) {
        BitSet ones = seeds.graph().firstAssignment();
        Map<Column, Bdd> cube = new LinkedHashMap<>();
        needed.forEach(column -> cube.put(column, column.field.is(column.field.read(ones))));
        for (Column column : needed) {
            if (!without(cube, column).intersects(off)) {
                cube.remove(column);
            }
        }
        for (Column column : List.copyOf(cube.keySet())) {
            Bdd rest = without(cube, column);
            BitSet others = on.support();
            others.or(off.support());
            others.or(rest.support());
            others.andNot(column.field.variables());
            Bdd hidden = bdds.cube(others);
            cube.put(column, on.andExists(rest, hidden).minus(off.andExists(rest, hidden)));
        }
        return cube;
    }

    private Bdd without(Map<Column, Bdd> cube, Column column) {
        Map<Column, Bdd> rest = new LinkedHashMap<>(cube);
        rest.remove(column);
        return bdds.all(List.copyOf(rest.values()));
    }

    private List<String> names(Column column, Bdd values) {
        Field field = column.field;
        List<String> names = new ArrayList<>();
        Bdd rest = values.and(field.below(column.variable.size()));
        while (!rest.isEmpty()) {
            long first = field.least(rest);
            long end = first + 1;
            if (column.variable.type() == Variable.Type.INTEGER) {
                Bdd gaps = rest.or(field.below(first)).not();
                end = gaps.isEmpty() ? column.variable.size() : field.least(gaps);
            }
            names.add(column.variable.valueName(first)
                    + (end > first + 1 ? ".." + column.variable.valueName(end - 1) : ""));
            rest = rest.minus(field.below(end));
            if (names.size() > MOST_CUBES) {
                throw new TooLarge("one set has more than " + MOST_CUBES + " separate values of " + column.name());
            }
        }
        return names;
    }

    /** The set in which some variables have exactly these values. */
    public Bdd encode(Map<String, String> values) {
        return encode(Cube.of(values), misfit -> {});
    }

    /** The set that a cube stands for; {@code misfit} is told of each name that the variables do not have. */
    public Bdd encode(Cube cube, Consumer<String> misfit) {
        List<Bdd> parts = new ArrayList<>();
        cube.values().forEach((name, options) -> {
            Column column = columns.get(name);
            if (column == null) {
                misfit.accept("the model has no variable '" + name + "'");
            } else {
                Stream<Bdd> values = options.stream().map(option -> encode(column, option, misfit));
                parts.add(bdds.any(values.toList()));
            }
        });
        return bdds.all(parts);
    }

    private Bdd encode(Column column, String value, Consumer<String> misfit) {
        Field field = column.field;
        Matcher range = RANGE.matcher(value);
        if (column.variable.type() == Variable.Type.INTEGER && range.matches()) {
            long first = Long.parseLong(range.group(1));
            long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
            if (column.variable.low() <= first && first <= last && last <= column.variable.high()) {
                return field.below(last - column.variable.low() + 1).minus(field.below(first - column.variable.low()));
            }
        } else if (column.variable.code(value) >= 0) {
            return field.is(column.variable.code(value));
        }
        misfit.accept("'" + value + "' is not a value of " + column.name());
        return bdds.empty();
    }
}
