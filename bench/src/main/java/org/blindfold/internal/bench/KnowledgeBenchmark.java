package org.blindfold.internal.bench;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.run.LoadedModel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Games of one observer under iR, from the model to the verdicts. Each leans on another part of the search. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class KnowledgeBenchmark extends Measured {
    private static final Verdict TRUE = Verdict.TRUE;
    private static final Verdict FALSE = Verdict.FALSE;

    private static final Map<String, Puzzle> PUZZLES = Map.of(
            "blind", new Puzzle("submarine", List.of("n=14"), List.of(FALSE, FALSE, TRUE)),
            "code", new Puzzle("codebreaker", List.of("n=3", "colours=4", "guesses=6"), List.of(TRUE)),
            "sensing", new Puzzle("vault", List.of("n=5", "marks=6"), List.of(TRUE, FALSE)),
            "fairness", new Puzzle("vault", List.of("n=4", "marks=5", "sticky=1"), List.of(TRUE, FALSE)),
            "memory", new Puzzle("inventory", List.of("n=16"), List.of(TRUE, FALSE)));

    /** A model of the gallery in one size. */
    private record Puzzle(String model, List<String> constants, List<Verdict> expected) {}

    @Param({"blind", "code", "sensing", "fairness", "memory"})
    public String puzzle;

    private Model model;
    private List<Formula> formulas;
    private List<Verdict> expected;

    @Setup
    public void read() {
        Puzzle chosen = Objects.requireNonNull(PUZZLES.get(puzzle), "no such puzzle");

        LoadedModel loaded = LoadedModel.of(Checks.gallery(chosen.model), new Definitions(chosen.constants));
        formulas = Checks.formulas(loaded);
        model = loaded.modelWith(formulas);
        expected = chosen.expected;
    }

    @Benchmark
    public List<Verdict> check(Library library) {
        try (BddManager bdds = Checks.open(library.backend, model)) {
            return Checks.verdicts(new Checker(bdds, model, formulas), formulas, Settings.DEFAULT, expected);
        }
    }
}
