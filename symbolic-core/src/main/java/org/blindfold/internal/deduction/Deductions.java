package org.blindfold.internal.deduction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.View;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Controller;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.MemoryVariables;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;
import org.blindfold.internal.work.Budget;

/**
 * For each member, the hidden variables whose values always follow from its history, as in the knowledge literals of
 * Palacios and Geffner (2009). They count as observed: the member
 * keeps a copy of each, which starts with the value that all the starts share and is updated from its own observations
 * and action. This lasts as long as the scope that it was found in.
 */
public final class Deductions {

    private final SolvedGame solved;
    private final Game game;
    private final Bdd starts;
    private final Map<Integer, MemoryVariables> copies = new HashMap<>();
    private final Map<Integer, View> views = new HashMap<>();

    /** Finds as much as a part of the budget permits. */
    public Deductions(SolvedGame solved, Bdd starts, Budget budget) {
        this.solved = solved;
        this.game = solved.game();
        this.starts = starts;
        if (!game.model().isExplicit() && game.context().allows(Technique.DEDUCTION)) {
            Scope owner = game.bdds().innermost();
            Budget allowance = budget.part(game.context().value(Threshold.DEDUCTION_WORK));
            game.context()
                    .measure(
                            Technique.DEDUCTION,
                            () -> allowance.run(() -> {
                                solved.members().forEach(member -> find(member, owner));
                                return Optional.empty();
                            }));
            solved.members().forEach(member -> views.put(member, pooledView(List.of(member))));
        }
    }

    public boolean isEmpty() {
        return copies.isEmpty();
    }

    /** What some members see or deduce, taken together. */
    public View pooledView(List<Integer> members) {
        return game.pooledView(members)
                .alsoSeeing(Field.variablesOf(members.stream()
                        .map(copies::get)
                        .filter(Objects::nonNull)
                        .flatMap(variables -> variables.entries().stream())
                        .map(MemoryVariables.Entry::field)
                        .toList()));
    }

    /** Runs a lower bound with the members' wider views, and gives the controllers that it finds their copies. */
    public Search search(Function<SolvedGame, Search> bound) {
        if (isEmpty()) {
            return bound.apply(solved);
        }
        Search search = bound.apply(
                new SolvedGame(solved.parity(), solved.solution(), agent -> Objects.requireNonNull(views.get(agent))));
        return new Search(search.technique(), search.share(), solved, starts) {

            @Override
            public double share() {
                return search.share();
            }

            @Override
            public Optional<Finding> step() {
                return search.step().map(finding -> withCopies((Finding.Win) finding));
            }
        };
    }

    /** The copies are right only for plays from the starts, so the win is for those alone. */
    private Finding.Win withCopies(Finding.Win win) {
        return new Finding.Win(
                new Reason.Won(Technique.DEDUCTION),
                starts,
                win.visited(),
                () -> win.controllers().get().stream()
                        .map(controller ->
                                new Controller(controller.agent(), controller.rules(), copies.get(controller.agent())))
                        .toList(),
                () -> win.simpler().get().map(this::withCopies));
    }

    /**
     * The greatest set of variables whose next values are a function of their present ones, the observations before and
     * after the step, and the member's action. By induction on the play, their copies are always right.
     */
    private void find(int member, Scope owner) {
        BddManager bdds = game.bdds();
        Agent agent = game.model().agents().get(member);
        Set<Variable> seen = new HashSet<>(agent.sight().variables());
        List<Variable> deduced = new ArrayList<>();
        try (Scope scope = bdds.scope()) {
            for (Variable variable : game.model().variables()) {
                Field field = game.field(variable);
                game.work().checkpoint();
                if (!seen.contains(variable)
                        && variable.size() <= game.context().value(Threshold.MOST_DEDUCED_VALUES)) {
                    Bdd first = field.is(field.least(starts));
                    if (first.contains(starts) && !first.contains(game.reachable())) {
                        deduced.add(variable);
                    }
                }
            }
            seen.addAll(deduced);
            BitSet kept = bothSides(seen);
            kept.or(game.action(member).variables());
            Arena arena = game.arena(solved.members());
            Bdd steps = deduced.isEmpty()
                    ? null
                    : arena.steps(arena.legalMoves(), kept, game.context().value(Threshold.MOST_DEDUCTION_NODES))
                            .orElse(null);
            while (steps != null && !deduced.isEmpty()) {
                List<Variable> uncertain = uncertain(steps, deduced);
                if (uncertain.isEmpty()) {
                    keep(member, deduced, owner.adopt(steps));
                    return;
                }
                deduced.removeAll(uncertain);
                steps = steps.exists(bdds.cube(bothSides(uncertain)));
                scope.keepOnly(steps);
            }
        }
    }

    private BitSet bothSides(Collection<Variable> variables) {
        BitSet both = game.variablesOf(variables);
        both.or(Field.next(both));
        return both;
    }

    /** Those with a bit that can come out either way in steps that look the same. */
    private List<Variable> uncertain(Bdd steps, List<Variable> variables) {
        Bdd next = game.bdds().cube(Field.next(game.variablesOf(variables)));
        Predicate<Bdd> isFree = bit -> {
            try (Scope scope = game.bdds().scope()) {
                boolean free = steps.andExists(bit, next).charged().intersects(steps.andExists(bit.not(), next));
                scope.keepOnly();
                return free;
            }
        };
        return variables.stream()
                .filter(variable -> IntStream.range(0, game.field(variable).width())
                        .mapToObj(game.field(variable).afterStep()::bit)
                        .anyMatch(isFree))
                .toList();
    }

    /** Variables that merely restate the present observation add nothing. */
    private void keep(int member, List<Variable> deduced, Bdd steps) {
        View view = game.view(member);
        if (!view.isAsFineAs(view.alsoSeeing(game.variablesOf(deduced)), game.reachable())) {
            copies.put(
                    member,
                    new MemoryVariables(
                            deduced.stream()
                                    .map(variable -> new MemoryVariables.Entry(
                                            variable,
                                            game.field(variable),
                                            game.field(variable).least(starts),
                                            variable))
                                    .toList(),
                            steps));
        }
    }
}
