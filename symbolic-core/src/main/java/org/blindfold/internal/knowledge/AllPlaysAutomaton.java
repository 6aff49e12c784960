package org.blindfold.internal.knowledge;

import java.util.List;
import java.util.function.UnaryOperator;
import org.blindfold.internal.automata.SafraTree;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.uniform.SolvedGame;

/**
 * Watches all the plays that share one history of observations, and emits priorities whose least recurring one is even
 * exactly if every one of those plays is won. Its states are Safra trees, or the simpler pairs that Büchi goals allow.
 */
final class AllPlaysAutomaton {
    private static final int NEUTRAL = 1_000_000;

    private final BddManager bdds;
    private final boolean buchi;
    private final Bdd good;
    private final Bdd phaseCube;
    private final Bdd waiting;
    private final Bdd consistent;
    private final Bdd violating;

    /**
     * @param positions the knowledge set
     * @param owing for a Büchi goal, the positions that have not met it since the last time that all had
     * @param tree otherwise, the determinisation of "some play is lost"
     */
    record State(Bdd positions, Bdd owing, SafraTree tree, int priority) {
        List<Object> key() {
            List<Object> key = tree.key();
            key.addAll(List.of(positions, owing, priority));
            return key;
        }

        void keepIn(Scope scope) {
            scope.adopt(positions);
            scope.adopt(owing);
            tree.nodes().forEach(node -> scope.adopt(node.label()));
        }
    }

    AllPlaysAutomaton(SolvedGame solved) {
        bdds = solved.arena().bdds();
        List<Bdd> priorities = solved.parity().monitor().priorities();
        good = priorities.get(0);
        buchi = priorities.size() <= 2;
        // A lost play waits in phase 0, then guesses its least recurring priority 2k - 1 and moves to phase k.
        Field phase = Field.borrow(bdds, buchi ? 1 : priorities.size() / 2 + 1, 0);
        phaseCube = bdds.cube(phase.variables());
        waiting = phase.is(0);
        Bdd allowed = waiting;
        Bdd bad = bdds.empty();
        for (int odd = 1; odd < priorities.size() && !buchi; odd += 2) {
            Bdd inPhase = phase.is((odd + 1) / 2);
            allowed = allowed.or(inPhase.and(bdds.any(priorities.subList(odd, priorities.size()))));
            bad = bad.or(inPhase.and(priorities.get(odd)));
        }
        consistent = allowed;
        violating = bad;
    }

    State start(Bdd positions) {
        return buchi
                ? breakpoint(positions, positions)
                : new State(positions, bdds.empty(), SafraTree.of(positions.and(consistent)), NEUTRAL);
    }

    /** The state after a step with image {@code post}, once the observation has narrowed it to {@code positions}. */
    State step(State state, UnaryOperator<Bdd> post, Bdd positions) {
        if (buchi) {
            return breakpoint(
                    positions,
                    state.owing.isEmpty() ? positions : post.apply(state.owing).and(positions));
        }
        SafraTree.Step step = state.tree.step(new SafraTree.Letter() {
            @Override
            public int acceptanceSets() {
                return 1;
            }

            @Override
            public Bdd successors(Bdd label) {
                Bdd next = post.apply(label).and(positions);
                return next.or(next.andExists(waiting, phaseCube)).and(consistent);
            }

            @Override
            public Bdd acceptingSuccessors(Bdd label, int set) {
                return successors(label).and(violating);
            }
        });
        return new State(
                positions,
                bdds.empty(),
                step.tree(),
                step.priority() == SafraTree.QUIET ? NEUTRAL : step.priority() + 1);
    }

    /** Miyano and Hayashi: by König's lemma, every play meets the goal again exactly if the debt is cleared again. */
    private State breakpoint(Bdd positions, Bdd debtors) {
        Bdd owing = debtors.minus(good);
        return new State(positions, owing, SafraTree.of(bdds.empty()), owing.isEmpty() ? 0 : 1);
    }
}
