package org.blindfold.internal.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.blindfold.internal.automata.Ltl;
import org.blindfold.internal.automata.NormalForm;
import org.blindfold.internal.formula.Formula;

/**
 * The exact truth under iR of an objective with a finite horizon: it tries every action at every history. Under
 * fairness it is only a lower bound, since a coalition may also win by preventing fairness after the horizon.
 */
public final class UnfoldingOracle {
    private final Table table;
    private final Oracle oracle;
    private final List<Integer> members;
    private final NormalForm form;
    private final List<Set<Integer>> leaves;
    private final int horizon;

    public UnfoldingOracle(Table table, List<Integer> members, Formula path, int horizon) {
        this.table = table;
        this.oracle = new Oracle(table, false, false);
        this.members = members;
        this.form = new NormalForm(path);
        this.leaves = form.leaves().stream().map(oracle::holds).toList();
        this.horizon = horizon;
    }

    /** Whether one strategy wins from all of {@code starts}. */
    public boolean wins(Set<Integer> starts) {
        return wins(starts.stream().map(List::of).toList(), 0);
    }

    private boolean wins(List<List<Integer>> all, int step) {
        List<List<Integer>> plays = all.stream()
                .filter(play -> table.fairness.isEmpty() || oracle.states().contains(play.get(step)))
                .toList();
        if (step == horizon) {
            return plays.stream().allMatch(play -> holds(form.ltl(), play, 0));
        }
        List<List<Integer>> histories = plays.stream()
                .flatMap(play -> members.stream().map(agent -> history(agent, play)))
                .distinct()
                .toList();
        Set<List<List<Integer>>> tried = new HashSet<>();
        for (int choice = 0; choice < 1 << histories.size(); choice++) {
            List<List<Integer>> longer = new ArrayList<>();
            for (List<Integer> play : plays) {
                int own = 0;
                for (int agent : members) {
                    own |= oracle.playable(agent, play.get(step), choice >> histories.indexOf(history(agent, play)) & 1)
                            << agent;
                }
                oracle.after(play.get(step), members, own)
                        .forEach(next -> longer.add(
                                Stream.concat(play.stream(), Stream.of(next)).toList()));
            }
            if (tried.add(longer) && wins(longer, step + 1)) {
                return true;
            }
        }
        return false;
    }

    private List<Integer> history(int agent, List<Integer> play) {
        return play.get(play.size() - 1) >= table.size
                ? List.of()
                : Stream.concat(Stream.of(agent), play.stream().map(state -> table.observation[agent][state]))
                        .toList();
    }

    private boolean holds(Ltl formula, List<Integer> play, int step) {
        return switch (formula.kind()) {
            case LEAF ->
                play.get(step) == table.size + 1 || leaves.get(formula.leaf()).contains(play.get(step));
            case AND -> formula.operands().stream().allMatch(operand -> holds(operand, play, step));
            case OR -> formula.operands().stream().anyMatch(operand -> holds(operand, play, step));
            default -> holds(formula.first(), play, step + 1);
        };
    }
}
