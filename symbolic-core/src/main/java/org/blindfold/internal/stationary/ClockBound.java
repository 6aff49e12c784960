package org.blindfold.internal.stationary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.uniform.Controller;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;
import org.blindfold.internal.work.Work;

/**
 * A lower bound: perfect recall is synchronous (Fagin and others, 1995), so every member can count steps,
 * and may choose afresh at each step. The strategy loops back once a
 * step's positions are among those of an earlier step, and wins if all moves since then make progress. Where the
 * coalition resolves every choice there is one position at each step, and this always succeeds: one path
 * is a strategy of members who count.
 */
public final class ClockBound extends Search {
    private final List<Player> players;
    private final List<Bdd> layers = new ArrayList<>();
    private final List<Bdd> moves = new ArrayList<>();
    private Bdd visited;
    private Bdd layer;
    private int lastStall = -1;

    public ClockBound(SolvedGame solved, Bdd starts) {
        super(Technique.CLOCK, 1, solved, starts);
        players = Player.forgetful(solved);
        visited = solved.parity().start(starts);
        layer = solved.open(visited);
    }

    @Override
    public Optional<Finding> step() {
        Arena arena = solved.arena();
        if (layer.isEmpty()) {
            return Optional.of(win(0));
        }
        UniformChoice choice =
                new UniformChoice(solved, players, layer, arena.bdds().empty());
        if (!choice.trouble().isEmpty()) {
            end();
            return Optional.empty();
        }
        Bdd next = arena.post(choice.moves());
        solved.game().work().charge((long) Work.PER_STEP * layers.size());
        lastStall = choice.stalling().isEmpty() ? lastStall : layers.size();
        layers.add(layer);
        moves.add(owner.adopt(choice.moves()));
        layer = owner.adopt(solved.open(next));
        int loopTo = visited.contains(layer) ? latestContaining() : -1;
        visited = owner.adopt(visited.or(next));
        if (loopTo > lastStall || layer.isEmpty()) {
            return Optional.of(win(loopTo));
        }
        if (loopTo >= 0 && layers.get(loopTo).equals(layer)) {
            end();
        }
        return Optional.empty();
    }

    private Finding win(int loopTo) {
        return new Finding.Win(
                new Reason.Won(technique()),
                starts,
                solved.arena().states(visited),
                () -> players.stream()
                        .map(player -> controller(player, moves, loopTo))
                        .toList());
    }

    private int latestContaining() {
        int index = layers.size() - 1;
        while (index >= 0 && !layers.get(index).contains(layer)) {
            index--;
        }
        return index;
    }

    private static Controller controller(Player player, List<Bdd> moves, int loopTo) {
        List<List<Controller.Rule>> rules = new ArrayList<>();
        for (int step = 0; step < moves.size(); step++) {
            rules.add(player.rules(moves.get(step), step + 1 < moves.size() ? step + 1 : loopTo));
        }
        return rules.isEmpty() ? Controller.indifferent(player.agent()) : new Controller(player.agent(), rules);
    }
}
