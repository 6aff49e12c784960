package org.blindfold.internal.sat;

import java.io.File;
import java.util.Optional;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * A growing problem with the solver that suits it. Sat4j takes those that are small and easy, for which starting a
 * process costs more than it gains. The rest go to CaDiCaL if it is installed. Every solution is checked against the
 * clauses; if CaDiCaL fails, runs out of memory or gives a wrong one, Sat4j takes over.
 */
public final class SatProblem implements AutoCloseable {

    private final Cnf cnf = new Cnf();
    private final Game game;
    private @Nullable Solver solver;
    private long used;
    private boolean settled;

    public SatProblem(Game game) {
        this.game = game;
    }

    public Cnf cnf() {
        return cnf;
    }

    /** As {@link Solver#work}. */
    public Answer work(int assumption) {
        game.bdds().poll();
        if (!settled
                && (cnf.clauses() > game.context().value(Threshold.SAT4J_CLAUSES)
                        || used > game.context().value(Threshold.SAT4J_WORK))) {
            settled = true;
            Optional<File> cadical = CadicalSolver.find();
            if (cadical.isPresent() && game.context().fires(Heuristic.CADICAL)) {
                close();
                solver = new CadicalSolver(cadical.get(), cnf, game);
            }
        }
        if (solver == null) {
            solver = new Sat4jSolver(cnf, game.work());
        }
        long before = game.work().done();
        try {
            Answer answer = solver.work(assumption);
            if (answer.status() == Answer.Status.SATISFIABLE && !cnf.isSatisfiedBy(answer.ones(), assumption)) {
                throw new Solver.Broken("a SAT solver gave a wrong solution");
            }
            used = answer.status() == Answer.Status.PENDING ? used + game.work().done() - before : 0;
            return answer;
        } catch (Solver.Broken e) {
            if (solver instanceof Sat4jSolver) {
                throw e;
            }
            close();
            return Answer.PENDING;
        }
    }

    /** Works until there is an answer or {@code allowance} is used; then the answer is pending, and the work is dropped. */
    public Answer solve(int assumption, long allowance) {
        long end = game.work().done() + allowance;
        Answer answer = work(assumption);
        while (answer.status() == Answer.Status.PENDING && game.work().done() < end) {
            answer = work(assumption);
        }
        if (solver instanceof CadicalSolver) {
            solver.close();
        }
        return answer;
    }

    @Override
    public void close() {
        if (solver != null) {
            solver.close();
            solver = null;
        }
    }
}
