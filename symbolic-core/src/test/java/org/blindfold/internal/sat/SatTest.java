package org.blindfold.internal.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.bdd.LimitReached;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Table;
import org.blindfold.internal.work.Work;

/** Both solvers against trying every assignment, and what happens when the outside one misbehaves or must stop. */
class SatTest extends OnBackend {
    private static final int VARIABLES = 8;

    private static void withGame(Consumer<Game> test) {
        with(new Table(new Random(0), 2, 1, false), checker -> test.accept(checker.game()));
    }

    private static Answer finish(Solver solver, int assumption) {
        Answer answer = solver.work(assumption);
        while (answer.status() == Answer.Status.PENDING) {
            answer = solver.work(assumption);
        }
        return answer;
    }

    /** CaDiCaL, if it is installed; it must be if it is required. */
    private static Optional<File> cadical() {
        Optional<File> found = CadicalSolver.find();
        assertThat(found.isPresent() || !Boolean.getBoolean("blindfold.requireCadical"))
                .isTrue();
        return found;
    }

    /** Each pigeon needs a hole of its own. */
    private static void addPigeons(Cnf cnf, int pigeons, int holes) {
        int first = cnf.newVariables(pigeons * holes);
        for (int pigeon = 0; pigeon < pigeons; pigeon++) {
            cnf.add(IntStream.range(first + pigeon * holes, first + (pigeon + 1) * holes)
                    .toArray());
            for (int other = 0; other < pigeon * holes; other++) {
                cnf.add(-(first + other), -(first + pigeon * holes + other % holes));
            }
        }
    }

    @Property(tries = 40, seed = "21")
    void bothSolversAgreeWithBruteForceAsClausesAreAdded(@ForAll long seed) {
        Random random = new Random(seed);
        IntSupplier literal = () -> (1 + random.nextInt(VARIABLES)) * (random.nextBoolean() ? 1 : -1);
        withGame(game -> {
            Cnf cnf = new Cnf();
            cnf.newVariables(VARIABLES);
            List<Solver> solvers = new ArrayList<>(List.of(new Sat4jSolver(cnf, game.work())));
            cadical().ifPresent(file -> solvers.add(new CadicalSolver(file, cnf, game)));
            List<int[]> clauses = new ArrayList<>();
            for (int round = 0; round < 3; round++) {
                for (int i = 0; i < 12; i++) {
                    clauses.add(IntStream.generate(literal).limit(3).toArray());
                    cnf.add(clauses.get(clauses.size() - 1));
                }
                int assumption = literal.getAsInt();
                Predicate<BitSet> solves = ones ->
                        Cnf.holds(assumption, ones) && clauses.stream().allMatch(clause -> Cnf.holds(clause, ones));
                boolean satisfiable = IntStream.range(0, 1 << VARIABLES)
                        .anyMatch(bits -> solves.test(BitSet.valueOf(new long[] {2L * bits})));
                for (Solver solver : solvers) {
                    Answer answer = finish(solver, assumption);
                    assertThat(answer.status() == Answer.Status.SATISFIABLE).isEqualTo(satisfiable);
                    assertThat(solves.test(answer.ones()))
                            .isEqualTo(satisfiable)
                            .isEqualTo(cnf.isSatisfiedBy(answer.ones(), assumption));
                }
            }
        });
    }

    @Example
    void aHardProblemCostsTheSameEffortEveryTime() {
        List<Long> costs = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            withGame(game -> {
                try (SatProblem problem = new SatProblem(game)) {
                    addPigeons(problem.cnf(), 9, 8);
                    assertThat(problem.solve(Cnf.NONE, Work.UNLIMITED).status()).isEqualTo(Answer.Status.UNSATISFIABLE);
                    costs.add(game.work().done());
                }
            });
        }
        assertThat(costs.get(0)).isPositive().isEqualTo(costs.get(1));
    }

    @Example
    void aCancelledProblemLeavesNoProcess() {
        withGame(game -> {
            List<ProcessHandle> started;
            try (SatProblem problem = new SatProblem(game)) {
                addPigeons(problem.cnf(), 40, 39);
                problem.work(Cnf.NONE);
                started = ProcessHandle.current().children().toList();
                game.bdds().setCancelled(true);
                assertThatThrownBy(() -> problem.solve(Cnf.NONE, Work.UNLIMITED))
                        .isInstanceOf(LimitReached.class);
            }
            assertThat(started.isEmpty()).isEqualTo(cadical().isEmpty());
            started.forEach(process -> assertThat(process.onExit()).succeedsWithin(1, TimeUnit.MINUTES));
        });
    }

    @Example
    void sat4jTakesOverFromASolverThatLiesOrFails() throws IOException {
        for (String script : List.of(
                "cat >/dev/null; echo 's SATISFIABLE'; echo 'v 1 0'",
                "exit 1",
                "echo std::bad_alloc >&2; exit 134",
                "cat >/dev/null; echo std::bad_alloc >&2; exit 134",
                "cat >/dev/null; echo 'v one 0'")) {
            withStandIn(script, problem -> {
                Answer answer = problem.solve(Cnf.NONE, Work.UNLIMITED);
                assertThat(problem.cnf().isSatisfiedBy(answer.ones(), Cnf.NONE)).isTrue();
            });
        }
    }

    @Example
    void sat4jDeletesLearntClausesThoughItWorksInSlices() {
        withGame(game -> {
            Cnf cnf = new Cnf();
            addPigeons(cnf, 12, 11);
            try (Sat4jSolver solver = new Sat4jSolver(cnf, game.work())) {
                // Deletions are due after 5,000 and 11,000 conflicts, which are the ends of slices.
                IntStream.range(0, 24).forEach(slice -> solver.work(Cnf.NONE));
                assertThat(solver.deletions()).isEqualTo(2);
            }
        });
    }

    /** Gives {@code test} a large, easy problem, with a shell script in the place of CaDiCaL. */
    private static void withStandIn(String script, Consumer<SatProblem> test) throws IOException {
        Path file = Files.writeString(Files.createTempFile("solver", ".sh"), "#!/bin/sh\n" + script + "\n");
        String before = System.setProperty(CadicalSolver.PROPERTY, file.toString());
        try {
            assertThat(file.toFile().setExecutable(true)).isTrue();
            withGame(game -> {
                try (SatProblem problem = new SatProblem(game)) {
                    addPigeons(problem.cnf(), 30, 60);
                    test.accept(problem);
                }
            });
        } finally {
            System.getProperties().compute(CadicalSolver.PROPERTY, (key, value) -> before);
            Files.delete(file);
        }
    }
}
