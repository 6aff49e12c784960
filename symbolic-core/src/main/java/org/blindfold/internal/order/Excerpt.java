package org.blindfold.internal.order;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.work.Context;

/**
 * A model with its tables cut short. Where a generated file has thousands of lines or cases over a few variables, some
 * hundreds of them say as much about the order as all do.
 */
final class Excerpt {

    private static final int KEPT_PER_VARIABLE = 6;

    private final Context context;
    private final long most;
    private final Random random = new Random(0);

    private Excerpt(Context context, long most) {
        this.context = context;
        this.most = most;
    }

    /** Fit for choosing an order, and for nothing else. */
    static Model of(Model model, Context context) {
        Excerpt excerpt = new Excerpt(
                context,
                context.value(Threshold.EXCERPT_LINES)
                        + (long) KEPT_PER_VARIABLE * model.variables().size());
        Map<String, Condition> labels = new LinkedHashMap<>();
        model.labels().forEach((name, label) -> labels.put(name, excerpt.of(label)));
        return new Model(
                model.variables(),
                model.agents(),
                model.updates().stream().map(excerpt::of).toList(),
                excerpt.of(model.initial()),
                labels,
                model.groups(),
                model.fairness());
    }

    private Update of(Update update) {
        return new Update(
                update.variables(),
                some(update.lines()).stream()
                        .map(line -> new Update.Line(of(line.guard()), line.assignments(), line.sourceLine()))
                        .toList());
    }

    private Condition of(Condition condition) {
        if (condition instanceof Condition.Not not) {
            return new Condition.Not(of(not.operand()));
        }
        if (condition instanceof Condition.Any) {
            return new Condition.Any(each(some(condition.operands())));
        }
        return condition instanceof Condition.All ? new Condition.All(each(condition.operands())) : condition;
    }

    private List<Condition> each(List<Condition> conditions) {
        List<Condition> excerpts = new ArrayList<>(conditions.size());
        for (Condition condition : conditions) {
            excerpts.add(of(condition));
        }
        return excerpts;
    }

    /** One from each stretch of the list. A fixed stride could fall in step with the generator's loops. */
    private <T> List<T> some(List<T> all) {
        if (all.size() < 2 * most || !context.fires(Heuristic.EXCERPT)) {
            return all;
        }
        int stretch = (int) (all.size() / most);
        return IntStream.range(0, all.size() / stretch)
                .mapToObj(i -> all.get(i * stretch + random.nextInt(stretch)))
                .toList();
    }
}
