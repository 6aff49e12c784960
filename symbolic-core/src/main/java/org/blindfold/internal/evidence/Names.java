package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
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
 *
 * @param terse whether long lists of numbers are cut
 * @param shortName how conditions name a variable
 */
public record Names(Model model, boolean terse, UnaryOperator<String> shortName) {
    private static final String ENVIRONMENT = "Environment";
    private static final int FEWEST_ALIKE = 3;
    private static final int MOST_CASES = 3;

    public Names(Model model, boolean terse) {
        this(model, terse, name -> name);
    }

    /** The terms for some values of the model's variables; in a model of listed states, just the state's name. */
    public List<String> values(Map<String, String> values) {
        return model.isExplicit() ? List.copyOf(values.values()) : assignments(values);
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

    /** The terms of a condition. */
    public List<String> condition(Cube cube) {
        return Alike.among(options(cube.renamed(shortName)), FEWEST_ALIKE, terse).stream()
                .map(group -> model.isExplicit() && group.name().equals("state")
                        ? group.value()
                        : term(group.name(), group.value()))
                .toList();
    }

    /** A condition with {@code and} between its terms. */
    public String inWords(Cube cube, String and, String whenEmpty) {
        return cube.values().isEmpty() ? whenEmpty : String.join(and, condition(cube));
    }

    /** What tells {@code states} from the rest of {@code all}, in few words. */
    public static String apart(Game game, Bdd states, Bdd all) {
        Names names = new Names(game.model(), true).within(ENVIRONMENT);
        List<Cube> cases = Cubes.ofStates(game).plainCover(states, all.minus(states), MOST_CASES + 1);
        return String.join(
                ", or ", first(cases, MOST_CASES, cube -> names.inWords(cube, " and ", "any start"), more -> "..."));
    }

    /** The names of the first few of some states, in brackets. */
    static String examples(Game game, Bdd states, int limit) {
        List<Bdd> listed = game.names().list(states, limit + 1);
        return " (" + String.join(", ", first(listed, limit, game.names()::name, more -> "...")) + ")";
    }

    /** The first {@code limit} items in words; if there are more, then the words for how many. */
    public static <T> List<String> first(
            List<T> items, int limit, Function<T, String> words, IntFunction<String> more) {
        List<String> lines =
                new ArrayList<>(items.stream().limit(limit).map(words).toList());
        if (items.size() > limit) {
            lines.add(more.apply(items.size() - limit));
        }
        return lines;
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

    /** For the conditions of one agent, among all the variables of the model. */
    public Names within(String agent) {
        return within(agent, model.variables().stream().map(Variable::name).toList());
    }

    /**
     * For the conditions of one controller, which needs no prefix for its own variables either. A name stays whole
     * where its short form would be that of another in {@code used}.
     */
    public Names within(String agent, Collection<String> used) {
        Map<String, Long> uses = used.stream()
                .distinct()
                .collect(Collectors.groupingBy(name -> local(agent, name), Collectors.counting()));
        return new Names(
                model, terse, name -> uses.getOrDefault(local(agent, name), 1L) == 1 ? local(agent, name) : name);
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
