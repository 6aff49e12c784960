package org.blindfold.internal.testing;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.Ltl.Kind;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.game.Game;

/** Path formulas in normal form, by hand and at random over a number of independent leaves. */
public record Objectives(Random random, int leaves) {
    public static Ltl always(Ltl body) {
        return Ltl.of(Kind.RELEASE, body);
    }

    public static Ltl eventually(Ltl body) {
        return Ltl.of(Kind.UNTIL, body);
    }

    public static Ltl next(int steps, Ltl body) {
        return steps == 0 ? body : Ltl.of(Kind.NEXT, next(steps - 1, body));
    }

    public static Ltl and(Ltl... operands) {
        return Ltl.junction(Kind.AND, List.of(operands));
    }

    public static Ltl or(Ltl... operands) {
        return Ltl.junction(Kind.OR, List.of(operands));
    }

    public static Ltl each(Kind kind, int count, IntFunction<Ltl> operand) {
        return Ltl.junction(kind, IntStream.range(0, count).mapToObj(operand).toList());
    }

    /** Pair {@code i} wants leaf {@code 2i} in the end, or leaf {@code 2i + 1} again and again. */
    public static Ltl streett(int pairs) {
        return each(
                Kind.AND, pairs, i -> or(eventually(always(Ltl.leaf(2 * i))), always(eventually(Ltl.leaf(2 * i + 1)))));
    }

    public Ltl leaf() {
        return Ltl.leaf(random.nextInt(leaves));
    }

    /** Any formula of at most this depth, rich in the shapes that can be rewritten. */
    public Ltl any(int depth) {
        if (depth <= 0) {
            return leaf();
        }
        IntFunction<Ltl> operand = i -> any(depth - 1 - random.nextInt(4) / 3);
        Kind temporal = random.nextBoolean() ? Kind.UNTIL : Kind.RELEASE;
        return switch (random.nextInt(10)) {
            case 0, 1, 2 -> junction(operand);
            case 3 -> next(1, operand.apply(0));
            case 4, 5 -> Ltl.of(temporal, operand.apply(0), operand.apply(1));
            case 6 -> inTheLimit(operand.apply(0));
            default -> Ltl.of(temporal, operand.apply(0));
        };
    }

    /** A formula with no other temporal operator than {@code X}. */
    public Ltl bounded(int depth) {
        if (depth <= 0) {
            return leaf();
        }
        return random.nextBoolean() ? next(1, bounded(depth - 1)) : junction(i -> bounded(random.nextInt(depth)));
    }

    /** A Boolean combination of {@code G F} and {@code F G} of leaves, whose connectives alternate. */
    public Ltl condition(int depth, Kind top) {
        return depth == 0
                ? inTheLimit(leaf())
                : each(
                        top,
                        2 + random.nextInt(2),
                        i -> condition(random.nextInt(4) == 0 ? 0 : depth - 1, top == Kind.AND ? Kind.OR : Kind.AND));
    }

    private Ltl junction(IntFunction<Ltl> operand) {
        return each(random.nextBoolean() ? Kind.AND : Kind.OR, 2 + random.nextInt(2), operand);
    }

    private Ltl inTheLimit(Ltl body) {
        return random.nextBoolean() ? always(eventually(body)) : eventually(always(body));
    }

    /** For each leaf a set of the states of an encoded {@link Table}, sparse or dense. */
    public List<Bdd> meanings(Game game) {
        Field state = game.field(game.model().variables().get(0));
        List<Integer> numbers = state.listValues(game.states());
        return IntStream.range(0, leaves)
                .map(leaf -> 1 + random.nextInt(4))
                .mapToObj(fifths -> game.bdds()
                        .any(numbers.stream()
                                .filter(number -> random.nextInt(5) < fifths)
                                .map(state::is)
                                .toList()))
                .toList();
    }
}
