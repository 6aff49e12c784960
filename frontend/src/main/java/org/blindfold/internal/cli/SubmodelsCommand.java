package org.blindfold.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.json.JsonObject;
import org.blindfold.internal.report.JsonReport;
import org.blindfold.internal.run.FormulaResult.Sample;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.solve.Truth;
import org.blindfold.internal.submodel.Candidates;
import org.blindfold.internal.submodel.SubmodelAbilities;

/** The command {@code submodels}. */
final class SubmodelsCommand extends ModelCommand {

    private final Argument<List<String>> models = usage.parameters("MODEL", "A model file, or - for standard input.");
    private final Argument<List<String>> formulas = usage.repeated(
            "-f --formula=TEXT",
            "Consider its agents only, and show where each strategic sub-formula holds; repeatable.");
    private final Argument<Integer> limit = usage.value("--limit=N", 20, "List at most N candidates (default: 20).");
    private final Argument<Boolean> json = usage.flag("--json", "Print one line of JSON for each model.");

    SubmodelsCommand(Terminal terminal) {
        super(
                terminal,
                "List the candidates: the maximal sets of states in which the coalitions confuse nothing.",
                "  blindfold submodels models/rover.json",
                "  blindfold submodels models/rover.json -f '<<rover>> F pl' --limit 1");
    }

    private record Row(String formula, Sample negative, Sample positive) {}

    private record Entry(Sample kept, Sample dropped, List<Row> rows) {}

    /** For the agents that {@code given} names, or for all if it is empty. {@code export} numbers them alike. */
    static List<Bdd> candidates(Game game, List<Formula> given, int limit) {
        return (given.isEmpty() ? new Candidates(game, game.everyone()) : Candidates.of(game, given)).list(limit);
    }

    @Override
    Exit run() {
        int most = between("--limit", limit.get(), 1, Integer.MAX_VALUE - 1);
        return forEachModel(models.get(), json.get(), path -> {
            LoadedModel loaded = load(path);
            List<Formula> given = resources()
                    .read(() -> formulas.get().stream()
                            .map(text -> loaded.query(text).formula())
                            .toList());
            List<Entry> found = withChecker(
                    loaded.modelWith(given),
                    checker -> candidates(checker.game(), given, most + 1).stream()
                            .map(kept -> entry(checker.game(), kept, given))
                            .toList());
            List<Entry> entries = found.subList(0, Math.min(most, found.size()));
            if (json.get()) {
                terminal.print(JsonReport.head(path, loaded.constants())
                        .with("complete", found.size() <= most)
                        .with("candidates", entries, SubmodelsCommand::json)
                        .line());
            } else {
                text(path, entries, found.size() <= most);
            }
            return Exit.OK;
        });
    }

    private static Entry entry(Game game, Bdd kept, List<Formula> given) {
        try (Scope scope = game.bdds().scope()) {

            Evaluator evaluator = new Evaluator(game, new SubmodelAbilities(scope.adopt(kept), Settings.DEFAULT));
            List<Row> rows = new ArrayList<>();
            for (Formula.Strategic formula : Candidates.strategicParts(given)) {
                Truth truth = SubmodelAbilities.inSubmodels(evaluator, formula, kept);
                rows.add(new Row(
                        FormulaPrinter.print(formula), Sample.of(game, truth.low()), Sample.of(game, truth.high())));
            }
            return new Entry(
                    Sample.of(game, kept), Sample.of(game, game.states().minus(kept)), rows);
        }
    }

    private static JsonObject json(Entry entry) {
        return new JsonObject()
                .with("states", entry.kept.names())
                .with("state_count", entry.kept.count().toString())
                .with("left_out", entry.dropped.names())
                .with(
                        "subformulas",
                        entry.rows,
                        row -> new JsonObject()
                                .with("formula", row.formula)
                                .with("negative", row.negative.names())
                                .with("positive", row.positive.names()));
    }

    private void text(String path, List<Entry> entries, boolean complete) {
        String count = entries.size() + (entries.size() == 1 ? " candidate" : " candidates");
        terminal.println(path + ": " + (complete ? count : "the first " + count + "; --limit lists more"));
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            entry.kept.lines((i + 1) + ". keeps").forEach(terminal::println);
            entry.dropped.lines("   leaves out").forEach(terminal::println);
            for (Row row : entry.rows) {
                terminal.println("   " + row.formula);
                row.negative.lines("     holds in the negative sub-model in").forEach(terminal::println);
                row.positive.lines("     holds in the positive sub-model in").forEach(terminal::println);
            }
        }
    }
}
