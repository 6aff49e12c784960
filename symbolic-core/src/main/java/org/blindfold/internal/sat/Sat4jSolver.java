package org.blindfold.internal.sat;

import java.util.Arrays;
import java.util.BitSet;
import org.blindfold.internal.work.Work;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ConflictTimer;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.core.LearnedConstraintsEvaluationType;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.TimeoutException;

/** Sat4j, which needs nothing installed and keeps what it has learnt when clauses are added. */
final class Sat4jSolver implements Solver {
    private static final int CONFLICTS_PER_CALL = 500;
    private static final int LITERALS_PER_CALL = 200_000;
    private static final long WORK_PER_LITERAL = 2;
    private static final int INSPECTIONS_PER_UNIT = 4;

    private final ICDCL<?> solver = (ICDCL<?>) SolverFactory.newGlucose21();
    private final Cnf cnf;
    private final Work work;
    private int loaded;
    private boolean contradictory;

    Sat4jSolver(Cnf cnf, Work work) {
        this.cnf = cnf;
        this.work = work;
        solver.setLearnedConstraintsDeletionStrategy(new DeletionSchedule(), LearnedConstraintsEvaluationType.LBD2);
    }

    /**
     * Sat4j's own schedule for deleting learnt clauses, counted over all calls. Left to itself, it starts that anew at
     * each call and so never deletes. It also forgets a request at the end of a call, so one is made until it is met.
     */
    private final class DeletionSchedule implements ConflictTimer {
        private static final long FIRST_INTERVAL = 5_000;
        private static final long INCREMENT = 1_000;

        @Override
        public void newConflict() {
            long done = deletions();
            if (solver.getStats().getConflicts() >= (done + 1) * (FIRST_INTERVAL + done * INCREMENT / 2)) {
                solver.setNeedToReduceDB(true);
            }
        }

        @Override
        public void reset() {}
    }

    /** How often learnt clauses have been thinned out. */
    int deletions() {
        return solver.getStats().getReduceddb();
    }

    @Override
    public Answer work(int assumption) {
        load();
        if (contradictory || loaded < cnf.length()) {
            return contradictory ? Answer.UNSATISFIABLE : Answer.PENDING;
        }
        long before = inspections();
        solver.setTimeoutOnConflicts(CONFLICTS_PER_CALL);
        try {
            if (!solver.isSatisfiable(assumption == Cnf.NONE ? new VecInt() : new VecInt(new int[] {assumption}))) {
                return Answer.UNSATISFIABLE;
            }
            BitSet ones = new BitSet();
            Arrays.stream(solver.model()).filter(literal -> literal > 0).forEach(ones::set);
            return new Answer(Answer.Status.SATISFIABLE, ones);
        } catch (TimeoutException e) {
            return Answer.PENDING;
        } finally {
            work.count(1 + WORK_PER_LITERAL * cnf.variables() + (inspections() - before) / INSPECTIONS_PER_UNIT);
        }
    }

    private long inspections() {
        return solver.getStats().getInspects();
    }

    private void load() {
        if (solver.nVars() < cnf.variables()) {
            solver.newVar(cnf.variables());
        }
        int first = loaded;
        VecInt clause = new VecInt();
        while (loaded < cnf.length() && !contradictory && (!clause.isEmpty() || loaded - first < LITERALS_PER_CALL)) {
            int literal = cnf.literal(loaded++);
            if (literal != 0) {
                clause.push(literal);
                continue;
            }
            try {
                solver.addClause(clause);
            } catch (ContradictionException e) {
                contradictory = true;
            }
            clause.clear();
        }
        work.count(WORK_PER_LITERAL * (loaded - first));
    }

    @Override
    public void close() {
        solver.expireTimeout();
    }
}
