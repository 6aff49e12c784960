package org.blindfold.internal.synthesis;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.sat.Answer;
import org.blindfold.internal.sat.Cnf;
import org.blindfold.internal.sat.SatProblem;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;
import org.jspecify.annotations.Nullable;

/**
 * Bounded synthesis (Finkbeiner and Schewe, 2013): a SAT solver chooses a small controller for each member, with its
 * memory updates, such that every play keeps its {@link RankingAnnotation ranks} within a bound. Any solution is a winning strategy. Sizes
 * and bounds grow, cheapest first, so every strategy with finite memory is found in the end. Without memory there is
 * a last bound, which makes the search exact for ir.
 */
public final class BoundedSynthesis extends Search {

    /** An attempt is set aside, for one with this many times its budget, once it has used its own. */
    private static final int BUDGET_GROWTH = 4;

    /** What an attempt may use at first grows by this for each of its clauses. */
    private static final int WORK_PER_CLAUSE = 40;

    private final PlayGraph graph;
    private final long largestSize;
    private final boolean exact;
    private final PriorityQueue<Task> tasks = new PriorityQueue<>(Comparator.comparingDouble(Task::budget));
    private @Nullable List<PlayGraph.Node> roots;
    private int expanded;
    private long edges;
    private @Nullable RankingAnnotation annotation;
    private @Nullable Attempt attempt;

    /** A size and a bound to try, and for how much work. */
    private record Task(int size, int bound, double budget) {}

    private static final class Attempt {
        final Task task;
        final SatProblem problem;
        final MemoryEncoding encoding;
        long used;

        @Nullable
        BitSet solution;

        Attempt(Task task, SatProblem problem, MemoryEncoding encoding) {
            this.task = task;
            this.problem = problem;
            this.encoding = encoding;
        }
    }

    /** If {@code exact}, controllers have no memory, as under ir, and failure is a loss. */
    public BoundedSynthesis(SolvedGame solved, Bdd starts, boolean exact, double share) {
        super(Technique.BOUNDED_SYNTHESIS, share, solved, starts);
        this.graph = new PlayGraph(solved, true);
        largestSize = exact ? 1 : game.context().value(Threshold.MOST_MEMORY_STATES);
        this.exact = exact;
        owner.onClose(this::endAttempt);
    }

    @Override
    public double share() {
        return graph.size() > game.context().value(Threshold.MOST_LISTED_POSITIONS)
                        || (annotation != null && attempt == null && tasks.isEmpty())
                ? 0
                : super.share();
    }

    @Override
    public Optional<Finding> step() {
        if (roots == null) {
            roots = graph.roots(starts);
        } else if (expanded < graph.size()) {
            edges += graph.successors(expanded).length;
            expanded++;
        } else if (annotation == null) {
            annotation = graph.annotation();
            offer(1, MemoryEncoding.NO_BOUND);
        } else if (attempt == null) {
            attempt = begin(tasks.remove(), roots, annotation);
        } else if (attempt.solution != null) {
            return Optional.of(win(attempt, attempt.solution, roots));
        } else {
            return work(attempt, annotation);
        }
        return Optional.empty();
    }

    private Finding win(Attempt won, BitSet solution, List<PlayGraph.Node> first) {
        return won.encoding.win(solution, first, starts).orSimpler(() -> {
            SoftConstraints soft = new SoftConstraints(game, won.problem);
            won.encoding.preferSimplicity(soft);
            return Optional.of(won.encoding.win(soft.grant(solution), first, starts));
        });
    }

    private Attempt begin(Task task, List<PlayGraph.Node> first, RankingAnnotation counters) {
        SatProblem problem = new SatProblem(game);
        MemoryEncoding encoding = new MemoryEncoding(graph, counters, task.size, task.bound, problem.cnf());
        encoding.start(first);
        return new Attempt(task, problem, encoding);
    }

    private Optional<Finding> work(Attempt running, RankingAnnotation counters) {
        Cnf cnf = running.problem.cnf();
        if (!running.encoding.isComplete()) {
            int before = cnf.clauses();
            while (!running.encoding.isComplete() && cnf.clauses() < before + Short.MAX_VALUE) {
                running.encoding.grow();
            }
            game.work().count(cnf.clauses() - before);
            return Optional.empty();
        }
        long before = game.work().done();
        Answer answer = running.problem.work(Cnf.NONE);
        running.used += game.work().done() - before;
        Task task = running.task;
        boolean relaxed =
                task.bound == MemoryEncoding.NO_BOUND && !counters.counters().isEmpty();
        if (answer.status() == Answer.Status.PENDING) {
            if (running.used > task.budget && !tasks.isEmpty()) {
                tasks.add(new Task(task.size, task.bound, task.budget * BUDGET_GROWTH));
                endAttempt();
            }
        } else if (answer.status() == Answer.Status.SATISFIABLE && !relaxed) {
            running.solution = answer.ones();
        } else {
            endAttempt();
            boolean last = answer.status() == Answer.Status.UNSATISFIABLE
                    && (task.bound == MemoryEncoding.NO_BOUND || task.bound >= counters.longest(memories(task.size)));
            if (last && exact) {
                return Optional.of(new Finding.Loss(new Reason.Lost(Technique.MEMORYLESS_SEARCH)));
            }
            if (!last) {
                offer(task.size, task.bound + 1 + task.bound / 2);
            }
        }
        return Optional.empty();
    }

    private long memories(int size) {
        return (long) Math.pow(size, solved.members().size());
    }

    /** The first task of each size brings in the next size. */
    private void offer(int size, int bound) {
        int layers = 1 + bound * Objects.requireNonNull(annotation).counters().size();
        double clauses = (double) (edges + graph.size()) * memories(size) * memories(size) * layers;
        if (clauses <= game.context().value(Threshold.MOST_CLAUSES) && size <= largestSize) {
            tasks.add(new Task(
                    size, bound, game.context().value(Threshold.FIRST_SYNTHESIS_WORK) + WORK_PER_CLAUSE * clauses));
            if (bound == MemoryEncoding.NO_BOUND) {
                offer(size + 1 + size / 4, bound);
            }
        }
    }

    private void endAttempt() {
        if (attempt != null) {
            attempt.problem.close();
            attempt = null;
        }
    }
}
