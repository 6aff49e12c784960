package org.blindfold.internal.encode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;

/**
 * A comparison of sums, such as a count of many conditions, encoded without adders. It decides one summand after the
 * other from the top of the order, and shares the rest among all the bounds that mean the same for it (Abío and others,
 * 2012). So the work is that of writing the result down, where adders would compute every total.
 */
final class Linear {

    /** Keeps every total and every bound far from overflowing. */
    private static final long LARGEST = 1L << 48;

    private static final long UNBOUNDED = Long.MAX_VALUE / 2;

    private final BddManager bdds;
    private final Layout layout;
    private final Function<Condition, Bdd> conditions;
    private final List<Summand> summands = new ArrayList<>();
    private final List<TreeMap<Long, Bound>> known = new ArrayList<>();
    private long[] most = new long[0];
    private long constant;
    private long magnitude;
    private int terms;

    /** A positive weight that counts where {@code when} holds. */
    private record Summand(Bdd when, long weight) {}

    /** Where some summands total at most k, for every k from {@code low} to {@code high}. */
    private record Bound(Bdd holds, long low, long high) {}

    /** Starts as the sum 0. */
    Linear(BddManager bdds, Layout layout, Function<Condition, Bdd> conditions) {
        this.bdds = bdds;
        this.layout = layout;
        this.conditions = conditions;
    }

    /** Adds a multiple of a term. If that is not linear or too large, the result is false and this sum is spoilt. */
    boolean add(Term term, long factor) {
        if (term instanceof Term.Literal literal) {
            return add(bdds.full(), literal.value(), factor);
        }
        if (term instanceof Term.Value value) {
            return add(value.variable(), false, factor);
        }
        if (term instanceof Term.Select select) {
            terms++;
            return select.options().stream().allMatch(option -> option.value() instanceof Term.Literal)
                    && select.options().stream()
                            .allMatch(option -> add(
                                    conditions.apply(option.when()), ((Term.Literal) option.value()).value(), factor));
        }
        Term.Chain chain = (Term.Chain) term;
        if (chain.links().size() == 1 && chain.links().get(0).operator() == '*') {
            Term second = chain.links().get(0).operand();
            return chain.first() instanceof Term.Literal first
                    ? fits(first.value(), factor) && add(second, first.value() * factor)
                    : second instanceof Term.Literal last
                            && fits(last.value(), factor)
                            && add(chain.first(), last.value() * factor);
        }
        return chain.links().stream().allMatch(link -> link.operator() == '+' || link.operator() == '-')
                && add(chain.first(), factor)
                && chain.links().stream()
                        .allMatch(link -> add(link.operand(), link.operator() == '+' ? factor : -factor));
    }

    /** Adds a multiple of a variable's value, now or after the step. */
    boolean add(Variable variable, boolean next, long factor) {
        terms++;
        Field field = next ? layout.field(variable).afterStep() : layout.field(variable);
        return add(bdds.full(), variable.low(), factor)
                && IntStream.range(0, field.width())
                        .allMatch(bit -> add(field.bit(bit), 1L << (field.width() - 1 - bit), factor));
    }

    private static boolean fits(long value, long factor) {
        return Math.abs((double) value * factor) < LARGEST;
    }

    private boolean add(Bdd when, long value, long factor) {
        if (!fits(value, factor) || magnitude > LARGEST) {
            return false;
        }
        long weight = value * factor;
        magnitude += Math.abs(weight);
        if (when.isFull() || weight < 0) {
            constant += weight;
        }
        if (!when.isFull() && weight != 0) {
            summands.add(new Summand(weight < 0 ? when.not() : when, Math.abs(weight)));
        }
        return true;
    }

    /** Adders do as well for a short sum. */
    boolean isLong() {
        return terms >= bdds.context().value(Threshold.SUM_TERMS)
                && bdds.context().fires(Heuristic.LINEAR_SUMS);
    }

    /** Where this sum stands in {@code relation} to 0. Nothing may be added afterwards. */
    Bdd compare(Condition.Relation relation) {
        summands.sort(Comparator.comparingInt(summand -> summand.when.topLevel()));
        most = new long[summands.size() + 1];
        for (int i = summands.size() - 1; i >= 0; i--) {
            most[i] = most[i + 1] + summands.get(i).weight;
            known.add(new TreeMap<>());
        }
        return switch (relation) {
            case AT_MOST -> atMost(0);
            case LESS -> atMost(-1);
            case GREATER -> atMost(0).not();
            case AT_LEAST -> atMost(-1).not();
            case EQUAL -> atMost(0).minus(atMost(-1));
            case UNEQUAL -> atMost(0).implies(atMost(-1));
        };
    }

    private Bdd atMost(long total) {
        return bound(0, total - constant).holds;
    }

    private Bound bound(int from, long k) {
        if (k < 0) {
            return new Bound(bdds.empty(), -UNBOUNDED, -1);
        }
        if (k >= most[from]) {
            return new Bound(bdds.full(), most[from], UNBOUNDED);
        }
        Map.Entry<Long, Bound> near = known.get(from).floorEntry(k);
        if (near != null && k <= near.getValue().high) {
            return near.getValue();
        }
        Summand summand = summands.get(from);
        Bound without = bound(from + 1, k);
        Bound with = bound(from + 1, k - summand.weight);
        Bound bound = new Bound(
                summand.when.ite(with.holds, without.holds),
                Math.max(without.low, with.low + summand.weight),
                Math.min(without.high, with.high + summand.weight));
        known.get(from).put(bound.low, bound);
        return bound;
    }
}
