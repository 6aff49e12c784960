package org.blindfold.internal.sat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Kernel;
import org.blindfold.internal.bdd.NodeGraph;
import org.blindfold.internal.game.Game;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;

/** A growing SAT problem on Sat4j, limited by conflicts rather than by time so that results repeat. */
public final class Clauses {
    private static final int CONFLICTS_PER_CALL = 2000;
    private static final int VARIABLES_PER_UNIT = 20;

    private final ISolver solver = SolverFactory.newDefault();
    private final Game game;
    private boolean contradictory;

    public Clauses(Game game) {
        this.game = game;
        solver.setTimeoutOnConflicts(CONFLICTS_PER_CALL);
    }

    public int newVariable() {
        return solver.nextFreeVarId(true);
    }

    public void add(int... literals) {
        try {
            solver.addClause(new VecInt(literals));
        } catch (ContradictionException e) {
            contradictory = true;
        }
    }

    /** Adds that {@code premise} implies {@code function}, whose BDD variables stand for the given SAT variables. */
    public void require(int premise, Bdd function, IntUnaryOperator variables) {
        NodeGraph graph = function.graph();
        int[] holds = new int[graph.size()];
        Arrays.setAll(holds, node -> newVariable());
        add(-holds[Kernel.FALSE]);
        for (int node = 2; node < graph.size(); node++) {
            int variable = variables.applyAsInt(graph.variable(node));
            add(-holds[node], variable, holds[graph.child(node, false)]);
            add(-holds[node], -variable, holds[graph.child(node, true)]);
        }
        add(-premise, holds[graph.root()]);
    }

    /** The true variables of a solution; empty if there is none. */
    public Optional<BitSet> solve() {
        while (!contradictory) {
            game.bdds().poll();
            game.effort().charge(1 + solver.nVars() / VARIABLES_PER_UNIT);
            try {
                if (solver.isSatisfiable()) {
                    BitSet ones = new BitSet();
                    Arrays.stream(solver.model()).filter(literal -> literal > 0).forEach(ones::set);
                    return Optional.of(ones);
                }
                contradictory = true;
            } catch (org.sat4j.specs.TimeoutException e) {
                game.effort().charge(CONFLICTS_PER_CALL);
            }
        }
        return Optional.empty();
    }
}
