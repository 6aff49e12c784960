package org.blindfold.internal.run;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.blindfold.internal.bdd.LimitReached;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.work.Account;
import org.blindfold.internal.work.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * One model, encoded by a {@link Worker}. Once that has closed itself, the next task encodes the model again. A task
 * for which one share of the memory is too little is repeated with all of it, so that verdicts do not depend on the
 * number of jobs.
 */
public final class Session implements AutoCloseable {

    private final Model model;
    private final List<Formula> expected;
    private final Resources resources;
    private final Progress progress;
    private final List<Statistics> statistics = new CopyOnWriteArrayList<>();
    private @Nullable Worker worker;
    private @Nullable LimitReached unbuildable;
    private int shares = 1;

    public Session(Model model, Resources resources, Progress progress) {
        this(model, List.of(), resources, progress);
    }

    /** The formulas that are {@code expected} to be checked guide the variable order. */
    public Session(Model model, List<Formula> expected, Resources resources, Progress progress) {
        this.expected = expected;
        this.model = model;
        this.resources = resources;
        this.progress = progress;
    }

    /** Runs {@code task} in a scope of its own, or throws {@link LimitReached}. */
    public <T> T call(Function<Checker, T> task) {
        try {
            return ready().call(task);
        } catch (LimitReached e) {
            if (e.kind() != LimitReached.Kind.MEMORY
                    || shares == resources.memory().shares()) {
                throw e;
            }
            shares = resources.memory().shares();
            unbuildable = null;
            return ready().call(task);
        }
    }

    private Worker ready() {
        if (unbuildable != null) {
            throw unbuildable;
        }
        if (worker != null && !worker.isClosed()) {
            return worker;
        }
        try {
            Worker fresh = new Worker(resources, shares, model.isSmall());
            worker = fresh;
            statistics.add(fresh.statistics());
            progress.watch(fresh.statistics());
            fresh.build(model, expected);
            return fresh;
        } catch (LimitReached e) {
            unbuildable = e;
            close();
            throw e;
        }
    }

    /** Whether the limits were reached before the model was even built. */
    public boolean isUnbuildable() {
        return unbuildable != null;
    }

    /** Where the work has gone so far, over all workers. For any thread. */
    public List<Account> accounts() {
        return statistics.stream().flatMap(each -> each.accounts().stream()).toList();
    }

    /** The number of {@link #accounts}. */
    int accountCount() {
        return statistics.stream().mapToInt(Statistics::count).sum();
    }

    @Override
    public void close() {
        if (worker != null) {
            worker.close();
        }
    }
}
