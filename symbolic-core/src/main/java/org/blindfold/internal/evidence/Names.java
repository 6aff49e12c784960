package org.blindfold.internal.evidence;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.strategy.Cube;
import org.blindfold.internal.strategy.Cubes;

/**
 * How explanations and pictures write values and actions. The Environment goes unnamed, a Boolean is {@code x} or
 * {@code !x}, and what is {@link Alike} is said once.
 */
public final class Names {
    private static final String ENVIRONMENT = "Environment";
    private static final int FEWEST_ALIKE = 3;
    private static final int MOST_CASES = 3;

    private final boolean explicit;
    private final boolean terse;

    /** If {@code terse}, long lists of numbers are cut. */
    public Names(Model model, boolean terse) {
        this.explicit = model.isExplicit();
        this.terse = terse;
    }

    /** The terms for some values of the model's variables; in a model of listed states, just the state's name. */
    public List<String> values(Map<String, String> values) {
        return explicit ? List.copyOf(values.values()) : assignments(values);
    }

    /** The terms for the values of any variables, such as those of a memory. */
    public List<String> assignments(Map<String, String> values) {
        return Alike.among(values, FEWEST_ALIKE, terse).stream()
                .map(group -> term(without(ENVIRONMENT, group.name()), group.value()))
                .toList();
    }

    /** The terms for some actions, by agent. */
    public List<String> actions(Map<String, String> actions) {
        return Alike.among(actions, FEWEST_ALIKE, terse).stream()
                .map(group -> (group.name().equals(ENVIRONMENT) ? "" : group.name() + "=") + group.value())
                .toList();
    }

    /** The terms of a condition whose variables are already named as they are to be shown. */
    public List<String> condition(Cube cube) {
        return Alike.among(options(cube), FEWEST_ALIKE, terse).stream()
                .map(group ->
                        explicit && group.name().equals("state") ? group.value() : term(group.name(), group.value()))
                .toList();
    }

    /** What tells {@code states} from the rest of {@code all}, in few words. */
    public static String apart(Game game, Bdd states, Bdd all) {
        Names names = new Names(game.model(), true);
        UnaryOperator<Cube> shorten = within(
                ENVIRONMENT,
                game.model().variables().stream().map(Variable::name).toList());
        List<String> cases = new Cubes(game, game.model().variables())
                .plainCover(states, all.minus(states), MOST_CASES + 1).stream()
                        .map(cube -> cube.values().isEmpty()
                                ? "any start"
                                : String.join(" and ", names.condition(shorten.apply(cube))))
                        .toList();
        return cases.stream()
                .limit(MOST_CASES)
                .collect(Collectors.joining(", or ", "", cases.size() > MOST_CASES ? ", or ..." : ""));
    }

    /** For each variable of a condition, its values as {@code a|b}. */
    public static Map<String, String> options(Cube cube) {
        Map<String, String> options = new LinkedHashMap<>();
        cube.values().forEach((name, values) -> options.put(name, String.join("|", values)));
        return options;
    }

    /** Some terms with commas between; those beyond {@code room} characters are only counted. */
    public static String list(List<String> terms, int room) {
        StringJoiner list = new StringJoiner(", ");
        for (int i = 0; i < terms.size(); i++) {
            if (i > 0 && i < terms.size() - 1 && list.length() + terms.get(i).length() > room) {
                return list + " and " + (terms.size() - i) + " more";
            }
            list.add(terms.get(i));
        }
        return list.toString();
    }

    /**
     * Renames conditions for one controller, which needs no prefix for its own variables either. A name stays whole
     * where its short form would be that of another in {@code used}.
     */
    public static UnaryOperator<Cube> within(String agent, Collection<String> used) {
        Map<String, Long> uses = used.stream()
                .distinct()
                .collect(Collectors.groupingBy(name -> local(agent, name), Collectors.counting()));
        return cube -> {
            Map<String, List<String>> renamed = new LinkedHashMap<>();
            cube.values()
                    .forEach((name, values) -> renamed.put(
                            uses.getOrDefault(local(agent, name), 1L) == 1 ? local(agent, name) : name, values));
            return new Cube(renamed);
        };
    }

    private static String local(String agent, String variable) {
        return without(ENVIRONMENT, without(agent, variable));
    }

    private static String without(String owner, String variable) {
        return variable.startsWith(owner + ".") ? variable.substring(owner.length() + 1) : variable;
    }

    private static String term(String name, String value) {
        return switch (value) {
            case "true" -> name;
            case "false" -> "!" + name;
            default -> name + "=" + value;
        };
    }
}
