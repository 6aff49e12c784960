package org.blindfold.internal.synthesis;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.reason.Technique;
import org.blindfold.internal.sat.Answer;
import org.blindfold.internal.sat.Cnf;
import org.blindfold.internal.sat.SatProblem;
import org.blindfold.internal.uniform.Finding;
import org.blindfold.internal.uniform.Search;
import org.blindfold.internal.uniform.SolvedGame;
import org.jspecify.annotations.Nullable;

/**
 * Bounded synthesis (Finkbeiner and Schewe, 2013): a SAT solver chooses a small controller for each member, with its
 * memory updates, such that every play keeps a {@link Deadlines deadline}. Any solution is a winning strategy. Sizes
 * and deadlines grow, cheapest first, so every strategy with finite memory is found in the end. Without memory there is
 * a last deadline, which makes the search exact for ir.
 */
public final class BoundedSynthesis implements Search {
    private static final int MOST_NODES = 200_000;
    private static final double MOST_CLAUSES = 5_000_000;
    private static final int CLAUSES_PER_UNIT = 40;

    /** An attempt is set aside, for one with this many times its budget, once it has used its own. */
    private static final int BUDGET_GROWTH = 4;

    private static final int FIRST_BUDGET = 50_000;

    private final PlayGraph graph;
    private final Game game;
    private final Bdd starts;
    private final int largestSize;
    private final boolean exact;
    private final double share;
    private final PriorityQueue<Task> tasks = new PriorityQueue<>(Comparator.comparingDouble(Task::budget));
    private @Nullable List<PlayGraph.Node> roots;
    private int expanded;
    private long edges;
    private @Nullable Deadlines deadlines;
    private @Nullable Attempt attempt;

    /** A size and a deadline to try, and for how many units. */
    private record Task(int size, int deadline, double budget) {}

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

    /** Tries controllers of up to {@code largestSize} states. If {@code exact}, there are no others, so failure is a loss. */
    public BoundedSynthesis(SolvedGame solved, Bdd starts, int largestSize, boolean exact, double share) {
        this.graph = new PlayGraph(solved, true);
        this.game = solved.game();
        this.starts = starts;
        this.largestSize = largestSize;
        this.exact = exact;
        this.share = share;
        game.bdds().innermost().onClose(this::endAttempt);
    }

    @Override
    public Technique technique() {
        return exact ? Technique.MEMORYLESS_SEARCH : Technique.BOUNDED_SYNTHESIS;
    }

    @Override
    public double share() {
        return graph.size() > MOST_NODES || (deadlines != null && attempt == null && tasks.isEmpty()) ? 0 : share;
    }

    @Override
    public Optional<Finding> step() {
        if (roots == null) {
            roots = graph.roots(starts);
        } else if (expanded < graph.size()) {
            edges += graph.successors(expanded).length;
            expanded++;
        } else if (deadlines == null) {
            deadlines = graph.deadlines();
            offer(1, MemoryEncoding.NO_DEADLINE);
        } else if (attempt == null) {
            attempt = begin(tasks.remove(), roots, deadlines);
        } else if (attempt.solution != null) {
            return Optional.of(win(attempt, attempt.solution, roots));
        } else {
            return work(attempt, deadlines);
        }
        return Optional.empty();
    }

    private Finding win(Attempt solved, BitSet solution, List<PlayGraph.Node> first) {
        return solved.encoding.win(solution, first, starts).orSimpler(() -> {
            Wishes wishes = new Wishes(game, solved.problem);
            solved.encoding.wishForSimplicity(wishes);
            return Optional.of(solved.encoding.win(wishes.grant(solution), first, starts));
        });
    }

    private Attempt begin(Task task, List<PlayGraph.Node> first, Deadlines counters) {
        SatProblem problem = new SatProblem(game);
        MemoryEncoding encoding = new MemoryEncoding(graph, counters, task.size, task.deadline, problem.cnf());
        encoding.start(first);
        return new Attempt(task, problem, encoding);
    }

    private Optional<Finding> work(Attempt running, Deadlines counters) {
        Cnf cnf = running.problem.cnf();
        if (!running.encoding.isComplete()) {
            int before = cnf.clauses();
            while (!running.encoding.isComplete() && cnf.clauses() < before + Short.MAX_VALUE) {
                running.encoding.grow();
            }
            game.effort().chargeLater((cnf.clauses() - before) / CLAUSES_PER_UNIT);
            return Optional.empty();
        }
        long before = game.effort().used();
        Answer answer = running.problem.work(Cnf.NONE);
        running.used += game.effort().used() - before;
        Task task = running.task;
        boolean relaxed = task.deadline == MemoryEncoding.NO_DEADLINE
                && !counters.counters().isEmpty();
        if (answer.status() == Answer.Status.PENDING) {
            if (running.used > task.budget && !tasks.isEmpty()) {
                tasks.add(new Task(task.size, task.deadline, task.budget * BUDGET_GROWTH));
                endAttempt();
            }
        } else if (answer.status() == Answer.Status.SATISFIABLE && !relaxed) {
            running.solution = answer.ones();
        } else {
            endAttempt();
            boolean last = answer.status() == Answer.Status.UNSATISFIABLE
                    && (task.deadline == MemoryEncoding.NO_DEADLINE
                            || task.deadline >= counters.longest(memories(task.size)));
            if (last && exact) {
                return Optional.of(new Finding.Loss(new Reason.Lost(technique())));
            }
            if (!last) {
                offer(task.size, task.deadline + 1 + task.deadline / 2);
            }
        }
        return Optional.empty();
    }

    private long memories(int size) {
        return (long) Math.pow(size, graph.solved.members().size());
    }

    /** The first task of each size brings in the next size. */
    private void offer(int size, int deadline) {
        int layers = 1 + deadline * Objects.requireNonNull(deadlines).counters().size();
        double clauses = (double) (edges + graph.size()) * memories(size) * memories(size) * layers;
        if (clauses <= MOST_CLAUSES && size <= largestSize) {
            tasks.add(new Task(size, deadline, FIRST_BUDGET + clauses));
            if (deadline == MemoryEncoding.NO_DEADLINE) {
                offer(size + 1 + size / 4, deadline);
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
