package org.blindfold.internal.knowledge;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.blindfold.internal.automata.SafraTree;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * Watches all the plays that share one history of observations, and emits priorities whose least recurring one is even
 * exactly if every one of those plays is won. That takes Safra trees (Safra, 1988),
 * which determinise "some play is lost".
 *
 * <p>The <i>monotone</i> automaton is the breakpoint construction of Miyano and Hayashi (1984) instead: it emits 0 once
 * every play has met priority 0 since the last time, and otherwise the worst other priority in the set. It is exact for
 * a Büchi goal, which includes safety and reachability. For other goals it is stricter: if it accepts, each play either
 * meets 0 for ever, or from some point on has priorities no worse than those emitted.
 */
final class AllPlaysAutomaton {
    static final int NEUTRAL = 1_000_001;

    private final BddManager bdds;
    private final boolean monotone;
    private final List<Bdd> priorities;
    private final List<Integer> worstFirst;
    private final Bdd good;
    private final Bdd phaseCube;
    private final Bdd waiting;
    private final Bdd consistent;
    private final Bdd violating;

    /**
     * A knowledge set with the progress of its plays.
     *
     * @param breakpoint if monotone, the positions that have not met priority 0 since the last time that all had
     * @param tree otherwise, the Safra tree
     */
    record State(Bdd positions, Bdd breakpoint, SafraTree tree) {

        /** The sets whose images determine the next state, the knowledge set first. */
        List<Bdd> labels() {
            Set<Bdd> labels = new LinkedHashSet<>(List.of(positions));
            if (!breakpoint.isEmpty()) {
                labels.add(breakpoint);
            }
            tree.nodes().forEach(node -> labels.add(node.label()));
            return List.copyOf(labels);
        }

        void keepIn(Scope scope) {
            scope.adopt(positions);
            scope.adopt(breakpoint);
            tree.nodes().forEach(node -> scope.adopt(node.label()));
        }
    }

    /** A transition's target and priority. */
    record Successor(State state, int priority) {}

    /** The exact automaton, unless it is to be {@code monotone}. */
    AllPlaysAutomaton(SolvedGame solved, boolean monotone) {
        bdds = solved.arena().bdds();
        priorities = solved.parity().automaton().priorities();
        worstFirst = solved.parity().automaton().worstFirst();
        good = priorities.get(0);
        this.monotone = monotone || isBuchi();
        // A lost play waits in phase 0, then guesses its least recurring priority 2k - 1 and moves to phase k.
        Field phase = Field.borrow(bdds, this.monotone ? 1 : priorities.size() / 2 + 1, 0);
        phaseCube = bdds.cube(phase.variables());
        waiting = phase.is(0);
        Bdd allowed = waiting;
        Bdd bad = bdds.empty();
        for (int odd = 1; odd < priorities.size() && !this.monotone; odd += 2) {
            Bdd inPhase = phase.is((odd + 1) / 2);
            allowed = allowed.or(inPhase.and(bdds.any(priorities.subList(odd, priorities.size()))));
            bad = bad.or(inPhase.and(priorities.get(odd)));
        }
        consistent = allowed;
        violating = bad;
    }

    /** Whether a state with smaller labels can do whatever one with larger labels can, step for step. */
    boolean isMonotone() {
        return monotone;
    }

    boolean isExact() {
        return !monotone || isBuchi();
    }

    private boolean isBuchi() {
        return priorities.size() <= 2;
    }

    /** The variables that labels have beside those of positions. */
    Bdd phaseCube() {
        return phaseCube;
    }

    State start(Bdd positions) {
        return monotone
                ? new State(positions, positions.minus(good), SafraTree.of(bdds.empty()))
                : new State(positions, bdds.empty(), SafraTree.of(positions.and(consistent)));
    }

    private int worst(Bdd positions) {
        return isBuchi()
                ? 1
                : worstFirst.stream()
                        .filter(priority -> priorities.get(priority).intersects(positions))
                        .findFirst()
                        .orElseThrow();
    }

    /** The step that takes each label to its {@code image}, once the observation has narrowed it to {@code positions}. */
    Successor step(State state, UnaryOperator<Bdd> image, Bdd positions) {
        if (monotone) {
            // By König's lemma, every play meets the goal again exactly if the breakpoint set is emptied again.
            Bdd breakpoint = state.breakpoint.isEmpty()
                    ? state.breakpoint
                    : image.apply(state.breakpoint).and(positions).minus(good);
            return breakpoint.isEmpty()
                    ? new Successor(start(positions), 0)
                    : new Successor(new State(positions, breakpoint, state.tree), worst(positions));
        }
        SafraTree.Transition step = state.tree.step(new SafraTree.Letter() {
            @Override
            public int acceptanceSets() {
                return 1;
            }

            @Override
            public Bdd successors(Bdd label) {
                Bdd next = image.apply(label).and(positions);
                return next.or(next.andExists(waiting, phaseCube)).and(consistent);
            }

            @Override
            public Bdd acceptingSuccessors(Bdd label, int set) {
                return successors(label).and(violating);
            }
        });
        return new Successor(
                new State(positions, bdds.empty(), step.tree()),
                step.priority() == SafraTree.QUIET ? NEUTRAL - 1 : step.priority() + 1);
    }
}
