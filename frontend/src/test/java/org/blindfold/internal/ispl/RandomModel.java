package org.blindfold.internal.ispl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws models with arrays, varying indices, remainders and quantifiers, as text and at once as Java functions on a list
 * of values. The functions share nothing with the reader, and are the oracle for it.
 */
final class RandomModel {
    private static final String VARIABLES =
            "a[1..n] : 0..2; b[0..n - 1] : boolean; e[1..n] : {v[1..n], w}; x : -1..2; y : 0..2;";
    private static final int[] LOW = {0, 0, 0, 0, 1, 1, -1, 0};
    private static final int[] HIGH = {2, 2, 1, 1, 3, 3, 2, 2};
    private static final List<String> NAMES = List.of("a[1]", "a[2]", "b[0]", "b[1]", "e[1]", "e[2]", "x", "y");
    private static final List<String> RELATIONS = List.of("=", "!=", "<", "<=", ">", ">=");

    private final Random random;
    private final String prefix;
    private int loops;

    /** A value is null where an index is out of range. A state is followed by the values of the loops' variables. */
    record Piece<T>(String text, Function<List<Integer>, T> value) {
        T at(List<Integer> state) {
            return value.apply(state);
        }
    }

    /** An assignment: the position in the state that it sets, and the value. */
    private record Effect(String text, int array, Piece<Integer> position, Piece<Integer> value) {}

    private record Line(List<Effect> effects, Piece<Boolean> guard) {}

    /** A model, and the states that it reaches. */
    record Drawn(String text, Set<List<Integer>> reachable) {}

    /** {@code prefix} stands before each variable. */
    RandomModel(Random random, String prefix) {
        this.random = random;
        this.prefix = prefix;
    }

    static List<List<Integer>> states() {
        List<List<Integer>> states = List.of(List.of());
        for (int i = 0; i < LOW.length; i++) {
            int position = i;
            states = states.stream()
                    .flatMap(state ->
                            IntStream.rangeClosed(LOW[position], HIGH[position]).mapToObj(value -> with(state, value)))
                    .toList();
        }
        return states;
    }

    private static List<Integer> with(List<Integer> state, int value) {
        return Stream.concat(state.stream(), Stream.of(value)).toList();
    }

    static String text(String semantics, String evolution, String initial, String formulas) {
        return "Semantics = %s; const n = 2;%nAgent M Vars: %s end Vars%nEvolution: %s end Evolution end Agent%nInitStates %s; end InitStates%nFormulae %s end Formulae%n"
                .formatted(semantics, VARIABLES, evolution, initial, formulas);
    }

    static String describe(List<Integer> state) {
        return IntStream.range(0, NAMES.size())
                .mapToObj(i -> "M." + NAMES.get(i) + " = "
                        + switch (NAMES.get(i).charAt(0)) {
                            case 'b' -> String.valueOf(state.get(i) == 1);
                            case 'e' -> state.get(i) == 3 ? "w" : "v[" + state.get(i) + "]";
                            default -> String.valueOf(state.get(i));
                        })
                .collect(Collectors.joining(" and "));
    }

    /** An index that is in {@code low..low + 1} for some values, as the position {@code first} or the next. */
    private Piece<Integer> position(int low, int first, int depth) {
        int shift = random.nextInt(2);
        Piece<Integer> index =
                switch (random.nextInt(depth > 0 ? 5 : 3)) {
                    case 0 -> new Piece<>(String.valueOf(low + shift), state -> low + shift);
                    case 1 -> new Piece<>(prefix + "x", state -> state.get(6));
                    case 2 -> new Piece<>(prefix + "y - " + shift, state -> state.get(7) - shift);
                    case 3 -> element("a", 1, 0, depth - 1);
                    default ->
                        binary(
                                "(" + "%s + %s) %% 2 + " + low,
                                number(depth - 1),
                                new Piece<>(prefix + "y", state -> state.get(7)),
                                (left, right) -> Math.floorMod(left + right, 2) + low);
                };
        return new Piece<>(index.text, state -> {
            Integer value = index.at(state);
            return value == null || value < low || value > low + 1 ? null : Integer.valueOf(first + value - low);
        });
    }

    private Piece<Integer> element(String array, int low, int first, int depth) {
        Piece<Integer> position = position(low, first, depth);
        return new Piece<>(
                prefix + array + "[" + position.text + "]",
                state -> position.at(state) == null ? null : state.get(position.at(state)));
    }

    private static <A, T> Piece<T> binary(String format, Piece<A> left, Piece<A> right, BiFunction<A, A, T> operator) {
        return new Piece<>(format.formatted(left.text, right.text), state -> {
            A first = left.at(state);
            A second = right.at(state);
            return first == null || second == null ? null : operator.apply(first, second);
        });
    }

    private Piece<Integer> number(int depth) {
        int constant = random.nextInt(4);
        int loop = loops == 0 ? -1 : random.nextInt(loops);
        return switch (random.nextInt(depth > 0 ? 11 : 4)) {
            case 0 -> new Piece<>("(n - " + constant + ")", state -> 2 - constant);
            case 1 -> new Piece<>("-" + prefix + "x", state -> -state.get(6));
            case 2 ->
                loop < 0
                        ? new Piece<>(prefix + "y", state -> state.get(7))
                        : new Piece<>("i" + loop, state -> state.get(LOW.length + loop));
            case 3 -> element("a", 1, 0, depth);
            case 4 -> binary("(%s + %s)", number(depth - 1), number(depth - 1), Integer::sum);
            case 5 -> binary("(%s - %s)", number(depth - 1), number(depth - 1), (left, right) -> left - right);
            case 6 -> binary("(%s * %s)", number(depth - 1), number(0), (left, right) -> left * right);
            case 7 ->
                binary(
                        "(%s %% %s)",
                        number(depth - 1),
                        new Piece<>(String.valueOf(constant + 1), state -> constant + 1),
                        Math::floorMod);
            case 8 ->
                binary(
                        "(%s %% %s)",
                        number(depth - 1),
                        new Piece<>(prefix + "x", state -> state.get(6)),
                        (left, right) -> right > 0 ? Integer.valueOf(Math.floorMod(left, right)) : null);
            case 9 -> over("count", () -> condition(depth - 1), values -> Collections.frequency(values, true));
            default ->
                over(
                        "sum",
                        () -> number(depth - 1),
                        values -> values.contains(null)
                                ? null
                                : Integer.valueOf(
                                        values.stream().mapToInt(value -> value).sum()));
        };
    }

    private <A, T> Piece<T> over(String word, Supplier<Piece<A>> draw, Function<List<A>, T> join) {
        int high = random.nextInt(4);
        String variable = "i" + loops++;
        Piece<A> body = draw.get();
        loops--;
        return new Piece<>(word + "(" + variable + " in 1.." + high + " : " + body.text + ")", state -> {
            List<A> values = new ArrayList<>();
            IntStream.rangeClosed(1, high).forEach(value -> values.add(body.at(with(state, value))));
            return join.apply(values);
        });
    }

    private Piece<Integer> value(int depth) {
        return switch (random.nextInt(3)) {
            case 0 -> new Piece<>("w", state -> 3);
            case 1 -> element("e", 1, 4, depth);
            default -> {
                Piece<Integer> index = position(1, 1, depth);
                yield new Piece<>("v[" + index.text + "]", index.value);
            }
        };
    }

    Piece<Boolean> condition(int depth) {
        String relation = RELATIONS.get(random.nextInt(RELATIONS.size()));
        boolean equal = random.nextBoolean();
        Piece<Boolean> test =
                switch (random.nextInt(depth > 0 ? 11 : 4)) {
                    case 0 -> {
                        Piece<Integer> bit = element("b", 0, 2, depth);
                        yield new Piece<>(bit.text, state -> Integer.valueOf(1).equals(bit.at(state)));
                    }
                    case 1 ->
                        binary(
                                equal ? "%s = %s" : "%s <> %s",
                                element("e", 1, 4, depth),
                                value(depth),
                                (left, right) -> left.equals(right) == equal);
                    case 2 ->
                        binary(
                                equal ? "%s = %s" : "%s != %s",
                                element("b", 0, 2, depth),
                                element("b", 0, 2, depth),
                                (left, right) -> left.equals(right) == equal);
                    case 3, 4, 5 ->
                        binary(
                                "%s " + relation + " %s",
                                number(depth),
                                number(depth / 2),
                                (left, right) -> relation.equals("!=")
                                        ? !left.equals(right)
                                        : relation.contains(left < right ? "<" : left > right ? ">" : "="));
                    case 6 ->
                        binary(
                                "(%s and !%s)",
                                condition(depth - 1), condition(depth - 1), (left, right) -> left && !right);
                    case 7 ->
                        binary(
                                "(%s -> %s)",
                                condition(depth - 1), condition(depth - 1), (left, right) -> !left || right);
                    case 8 ->
                        binary(
                                "(%s xor %s)",
                                condition(depth - 1), condition(depth - 1), (left, right) -> left ^ right);
                    case 9 -> over("all", () -> condition(depth - 1), values -> !values.contains(false));
                    default -> over("any", () -> condition(depth - 1), values -> values.contains(true));
                };
        return new Piece<>(test.text, state -> Boolean.TRUE.equals(test.at(state)));
    }

    private Effect effect(int array) {
        Piece<Integer> position =
                array < 3 ? position(array == 1 ? 0 : 1, 2 * array, 1) : new Piece<>("", state -> array + 3);
        Piece<Integer> value;
        if (array == 1) {
            Piece<Boolean> condition = condition(1);
            value = new Piece<>("(true and " + condition.text + ")", state -> condition.at(state) ? 1 : 0);
        } else {
            value = array == 2
                    ? value(1)
                    : binary("%s + %s", number(1), new Piece<>("y", state -> state.get(7)), Integer::sum);
        }
        String target = "abexy".charAt(array) + (array < 3 ? "[" + position.text + "]" : "");
        return new Effect(target + " = " + value.text, array, position, value);
    }

    Drawn model(boolean single) {
        List<Line> lines = new ArrayList<>();
        for (int count = 2 + random.nextInt(6); count > 0; count--) {
            List<Effect> effects = new ArrayList<>(List.of(effect(random.nextInt(5))));
            Effect second = effect(random.nextInt(3));
            if (!single
                    && random.nextBoolean()
                    && !(second.array == effects.get(0).array && second.position.text.matches("\\d"))) {
                effects.add(second);
            }
            lines.add(new Line(effects, condition(random.nextInt(2))));
        }
        List<List<Integer>> all = states();
        List<List<Integer>> initial =
                random.ints(4, 0, all.size()).mapToObj(all::get).toList();
        Set<List<Integer>> reached = new HashSet<>(initial);
        for (Deque<List<Integer>> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
            successors(open.pop(), lines, single).stream().filter(reached::add).forEach(open::push);
        }
        String evolution = lines.stream()
                .map(line -> line.effects.stream().map(Effect::text).collect(Collectors.joining(" and ")) + " if "
                        + line.guard.text + ";\n")
                .collect(Collectors.joining());
        String start = initial.stream().map(RandomModel::describe).collect(Collectors.joining(" or "));
        return new Drawn(text(single ? "SA" : "MA", evolution, start, "AG EX true; EF M.x = M.y;"), reached);
    }

    /** Under SingleAssignment the lines compete for each variable; otherwise for the whole state. */
    private static List<List<Integer>> successors(List<Integer> state, List<Line> lines, boolean single) {
        if (single
                && lines.stream()
                        .anyMatch(line -> line.guard.at(state)
                                && line.effects.get(0).position.at(state) == null)) {
            return List.of();
        }
        List<List<Integer>> successors = List.of(state);
        for (int i = 0; i < (single ? LOW.length : 1); i++) {
            int variable = i;
            List<Line> enabled = lines.stream()
                    .filter(line -> line.guard.at(state)
                            && (!single
                                    || Integer.valueOf(variable)
                                            .equals(line.effects.get(0).position.at(state))))
                    .toList();
            if (!enabled.isEmpty()) {
                successors = successors.stream()
                        .flatMap(partial -> enabled.stream().flatMap(line -> fire(line, state, partial).stream()))
                        .distinct()
                        .toList();
            }
        }
        return successors;
    }

    private static Optional<List<Integer>> fire(Line line, List<Integer> state, List<Integer> partial) {
        List<Integer> next = new ArrayList<>(partial);
        Set<Integer> assigned = new HashSet<>();
        for (Effect effect : line.effects) {
            Integer position = effect.position.at(state);
            Integer value = effect.value.at(state);
            if (position == null
                    || value == null
                    || value < LOW[position]
                    || value > HIGH[position]
                    || (!assigned.add(position) && !next.get(position).equals(value))) {
                return Optional.empty();
            }
            next.set(position, value);
        }
        return Optional.of(next);
    }
}
