package org.blindfold.internal.stationary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.reason.Technique;
import org.blindfold.internal.solve.ParityGame;
import org.blindfold.internal.uniform.Bound;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.SolvedGame;

/** A lower bound: a strategy that depends on an {@link Observer} of the agent's own history has perfect recall. */
public final class FiniteMemoryBound implements Bound {
    private final SolvedGame solved;
    private final int window;
    private final int period;

    public FiniteMemoryBound(SolvedGame solved, int window, int period) {
        this.solved = solved;
        this.window = window;
        this.period = period;
    }

    @Override
    public Technique technique() {
        return Technique.FINITE_MEMORY;
    }

    @Override
    public long allowance() {
        return 30_000;
    }

    @Override
    public Optional<Finding> decide(Bdd starts) {
        Map<Integer, Observer> observers = new LinkedHashMap<>();
        for (int agent : solved.members()) {
            Optional<Observer> observer = Observer.of(solved, agent, starts, window, period);
            if (observer.isEmpty()) {
                return Optional.empty();
            }
            observers.put(agent, observer.get());
        }
        ParityGame product = solved.parity()
                .extend(
                        observers.values().stream().map(Observer::field).toList(),
                        observers.values().stream().map(Observer::update).toList());
        Function<SolvedGame, List<Player>> casting = branch -> observers.entrySet().stream()
                .map(entry -> new Player(
                        branch,
                        entry.getKey(),
                        branch.game().view(entry.getKey()),
                        List.of(entry.getValue().field()),
                        List.of(entry.getValue().update())))
                .toList();
        return new StationarySearch(product, casting, starts)
                .run(new Reason.Won(Technique.FINITE_MEMORY))
                .map(win -> win);
    }
}
