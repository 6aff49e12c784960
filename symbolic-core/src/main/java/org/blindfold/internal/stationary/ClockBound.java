package org.blindfold.internal.stationary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.reason.Technique;
import org.blindfold.internal.uniform.Bound;
import org.blindfold.internal.uniform.Controller;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Player;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * A lower bound: every member can count steps, so it may choose afresh at each step. The strategy loops back once a
 * step's positions are among those of an earlier step, and wins if all moves since then make progress. Where the
 * coalition resolves every choice there is one position at each step, and this always succeeds: one path
 * is a strategy of members who count.
 */
public final class ClockBound implements Bound {
    private final SolvedGame solved;

    public ClockBound(SolvedGame solved) {
        this.solved = solved;
    }

    @Override
    public Technique technique() {
        return Technique.CLOCK;
    }

    @Override
    public long allowance() {
        return 200_000;
    }

    @Override
    public Optional<Finding> decide(Bdd starts) {
        Arena arena = solved.arena();
        List<Player> players = Player.forgetful(solved);
        List<Bdd> layers = new ArrayList<>();
        List<Bdd> moves = new ArrayList<>();
        int lastStall = -1;
        Bdd visited = solved.parity().start(starts);
        Bdd layer = solved.open(visited);
        int loopTo = 0;
        while (!layer.isEmpty()) {
            try (Scope scope = arena.bdds().scope()) {
                UniformChoice choice =
                        new UniformChoice(solved, players, layer, arena.bdds().empty());
                if (!choice.trouble().isEmpty()) {
                    return Optional.empty();
                }
                lastStall = choice.stalling().isEmpty() ? lastStall : layers.size();
                layers.add(layer);
                moves.add(scope.export(choice.moves()));
                Bdd next = arena.post(choice.moves());
                layer = scope.export(solved.open(next));
                loopTo = visited.contains(layer) ? latestContaining(layers, layer) : -1;
                visited = scope.export(visited.or(next));
            }
            if (loopTo > lastStall || layer.isEmpty()) {
                break;
            }
            if (loopTo >= 0 && layers.get(loopTo).equals(layer)) {
                return Optional.empty();
            }
        }
        int last = loopTo;
        return Optional.of(new Finding.Win(
                new Reason.Won(technique()),
                starts,
                arena.states(visited),
                () -> players.stream()
                        .map(player -> controller(player, moves, last))
                        .toList()));
    }

    private int latestContaining(List<Bdd> layers, Bdd layer) {
        solved.game().effort().charge(layers.size() / 4);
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
