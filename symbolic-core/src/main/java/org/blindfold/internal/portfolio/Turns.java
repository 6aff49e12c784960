package org.blindfold.internal.portfolio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.work.Budget;
import org.blindfold.internal.work.Context;
import org.blindfold.internal.work.Work;

/**
 * Lets searches take turns. The next turn goes to the one that is furthest behind its share, as in the stride
 * scheduling of Waldspurger and Weihl (1995), and both a turn and its steps may be longer the more a search has used.
 * So the total stays within a constant factor of what the best search needs alone. Only work counts, never time, so the
 * outcome does not depend on the machine.
 */
public final class Turns {
    private static final int GROWTH_DIVISOR = 8;

    private final Game game;
    private final Context context;
    private final Budget budget;
    private final List<Runner> runners = new ArrayList<>();
    private final Consumer<Technique> onStart;

    private static final class Runner {
        final Search search;
        long used;
        /** What it has used, each turn divided by the share that it had then. */
        double pass;

        Runner(Search search) {
            this.search = search;
        }
    }

    /** Of searches that are level, the earlier goes first. {@code onStart} hears of each that gets a turn. */
    public Turns(Game game, Budget budget, List<Search> searches, Consumer<Technique> onStart) {
        this.game = game;
        this.context = game.context();
        this.budget = budget;
        this.onStart = onStart;
        add(searches);
    }

    /** Lets more searches join, unless the tuning leaves them out; they have turns until they have caught up. */
    public void add(List<Search> searches) {
        searches.stream()
                .filter(search -> context.allows(search.technique()))
                .forEach(search -> runners.add(new Runner(search)));
    }

    /**
     * Runs until a search has a finding, and returns what {@code onFinding} makes of it while it lasts. Empty if all
     * gave up, if the budget is spent, or after the turn in which {@code allowance} is used.
     */
    public <T> Optional<T> run(long allowance, Function<Finding, T> onFinding) {
        long end = budget.used() + allowance;
        while (budget.used() < end && !budget.isSpent() && !isOver()) {
            Runner next = Collections.min(runners, Comparator.comparingDouble(runner -> runner.pass));
            Optional<T> result = context.measure(next.search.technique(), () -> turn(next, onFinding));
            if (result.isPresent()) {
                return result;
            }
        }
        return Optional.empty();
    }

    /** Whether every search has given up. */
    public boolean isOver() {
        runners.removeIf(runner -> runner.search.share() == 0);
        return runners.isEmpty();
    }

    private <T> Optional<T> turn(Runner runner, Function<Finding, T> onFinding) {
        Search search = runner.search;
        if (runner.used == 0) {
            onStart.accept(search.technique());
        }
        double share = search.share();
        long end =
                runner.used + (long) (context.value(Threshold.FIRST_TURN) * share) + 1 + runner.used / GROWTH_DIVISOR;
        long firstStep = 1 + context.value(Threshold.FIRST_STEP);
        while (runner.used < end && search.share() > 0 && !budget.isSpent()) {
            Budget step = budget.part(firstStep + runner.used);
            try (Scope scope = game.bdds().scope()) {
                Optional<Finding> finding = step.run(() -> {
                    game.work().count(Work.PER_STEP);
                    return search.step();
                });
                if (finding.isPresent()) {
                    return finding.map(onFinding);
                }
                scope.keepOnly();
            }
            runner.used += step.used();
            runner.pass += step.used() / share;
        }
        return Optional.empty();
    }
}
