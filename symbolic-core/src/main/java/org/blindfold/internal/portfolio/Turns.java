package org.blindfold.internal.portfolio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Effort;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.reason.Technique;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Search;

/**
 * Lets searches take turns. The next turn goes to the one that is furthest behind its share, as in the stride
 * scheduling of Waldspurger and Weihl (1995), and both a turn and its steps may be longer the more a search has used.
 * So the total stays within a constant factor of what the best search needs alone. Only units of effort count, never
 * time, so the outcome does not depend on the machine.
 */
public final class Turns {
    private static final long FIRST_TURN = 300;
    private static final long FIRST_STEP = 2_000;
    private static final int GROWTH_DIVISOR = 8;

    private final Game game;
    private final Effort effort;
    private final List<Account> accounts = new ArrayList<>();
    private final Consumer<Technique> onStart;

    private static final class Account {
        final Search search;
        long used;

        /** What it has used, each turn divided by the share that it had then. */
        double pass;

        Account(Search search) {
            this.search = search;
        }
    }

    /** Of searches that are level, the earlier goes first. {@code onStart} hears of each that gets a turn. */
    public Turns(Game game, List<Search> searches, Consumer<Technique> onStart) {
        this.game = game;
        this.effort = game.effort();
        this.onStart = onStart;
        add(searches);
    }

    /** Lets more searches join; they have turns until they have caught up. */
    public void add(List<Search> searches) {
        searches.forEach(search -> accounts.add(new Account(search)));
    }

    /**
     * Runs until a search has a finding, and returns what {@code onFinding} makes of it while it lasts. Empty if all
     * gave up, or if {@code allowance} or the budget is used.
     */
    public <T> Optional<T> run(long allowance, Function<Finding, T> onFinding) {
        long end = effort.used() + allowance;
        while (effort.used() < end && !effort.isSpent() && !isOver()) {
            Account next = Collections.min(accounts, Comparator.comparingDouble(account -> account.pass));
            Optional<T> result = turn(next, onFinding);
            if (result.isPresent()) {
                return result;
            }
        }
        return Optional.empty();
    }

    /** Whether every search has given up. */
    public boolean isOver() {
        accounts.removeIf(account -> account.search.share() == 0);
        return accounts.isEmpty();
    }

    private <T> Optional<T> turn(Account account, Function<Finding, T> onFinding) {
        Search search = account.search;
        if (account.used == 0) {
            onStart.accept(search.technique());
        }
        double share = search.share();
        long end = account.used + (long) (FIRST_TURN * share) + 1 + account.used / GROWTH_DIVISOR;
        while (account.used < end && search.share() > 0 && !effort.isSpent()) {
            long before = effort.used();
            try (Scope scope = game.bdds().scope()) {
                Optional<Finding> finding = effort.attempt(FIRST_STEP + account.used, () -> {
                    effort.charge(1);
                    return search.step();
                });
                if (finding.isPresent()) {
                    return finding.map(onFinding);
                }
                scope.keepOnly();
            }
            account.used += effort.used() - before;
            account.pass += (effort.used() - before) / share;
        }
        return Optional.empty();
    }
}
