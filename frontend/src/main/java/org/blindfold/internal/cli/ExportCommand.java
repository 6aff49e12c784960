package org.blindfold.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evidence.Listing;
import org.blindfold.internal.evidence.Submodel;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.ispl.IsplWriter;
import org.blindfold.internal.json.JsonModelWriter;
import org.blindfold.internal.model.ExplicitTranslation;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.report.DotWriter;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Resources;
import org.jspecify.annotations.Nullable;

/** The command {@code export}. */
final class ExportCommand extends Subcommand {
    private String path = "";
    private String to = "";
    private @Nullable Path output;
    private List<String> given = List.of();
    private @Nullable Integer candidate;
    private boolean positive;
    private final ConstantOptions constants;
    private final ResourceOptions options;

    private enum Format {
        ISPL,
        JSON,
        DOT
    }

    ExportCommand(Terminal terminal) {
        super(
                terminal,
                new Usage(
                        "Write a model, or one of its sub-models, as ISPL, JSON or DOT.",
                        "  blindfold export models/rover.json --to ispl -o rover.ispl",
                        "  blindfold export models/rover.json --to dot --submodel 2"));
        usage.parameter("MODEL", "A model file, or - for standard input.", value -> path = value);
        usage.required("--to=ispl|json|dot", "The format to write.", value -> to = value);
        usage.value(
                "-o --output=FILE", Path.class, "Write here instead of to standard output.", value -> output = value);
        usage.repeated(
                "-f --formula=TEXT", "Write this instead of the file's formulas; repeatable.", value -> given = value);
        usage.value(
                "--submodel=N",
                Integer.class,
                "The negative sub-model of the Nth candidate that submodels lists.",
                value -> candidate = value);
        usage.flag("--positive", "The positive sub-model instead.", value -> positive = value);
        constants = new ConstantOptions(usage);
        options = new ResourceOptions(usage);
    }

    @Override
    Exit run() {
        Format format = oneOf("--to", to, List.of(Format.values()));
        Resources resources = options.resources();
        if (positive && candidate == null) {
            throw new InputError("--positive needs --submodel");
        }
        protect(List.of(path), output == null ? List.of() : List.of(output));
        return forEach(List.of(path), false, file -> {
            LoadedModel loaded = constants.read(file);
            loaded.warnings().forEach(warning -> warn(file, warning));
            List<Query> queries = loaded.queries(given, warning -> warn(file, warning));
            Model model = loaded.modelFor(queries);
            deliver(
                    output,
                    format == Format.ISPL && candidate == null
                            ? ispl(model, queries)
                            : withChecker(
                                    model, resources, checker -> listed(checker.game(), checkable(queries), format)));
            return Exit.OK;
        });
    }

    private List<Formula> checkable(List<Query> queries) {
        queries.stream()
                .filter(query -> !query.isCheckable())
                .forEach(query -> warn(path, "'" + query.text() + "' is left out: " + query.obstacle()));
        return queries.stream().filter(Query::isCheckable).map(Query::formula).toList();
    }

    private String ispl(Model model, List<Query> queries) {
        IsplWriter.Export export = IsplWriter.write(model, queries);
        export.warnings().forEach(warning -> warn(path, warning));
        return export.text();
    }

    private String listed(Game game, List<Formula> formulas, Format format) {
        if (format != Format.DOT
                && (game.hasFinitePlays() || game.declaredInitial().isEmpty())) {
            throw new InputError(
                    "the model has deadlocks, steps without a successor or no initial state, which a list of states cannot express");
        }
        if (candidate == null) {
            Listing listing = new Listing(game, game.reachable(), Limits.LISTED_STATES);
            return format == Format.JSON
                    ? JsonModelWriter.write(listing.part(), formulas)
                    : DotWriter.write(
                            listing.part(),
                            listing.states().stream().map(game::name).toList());
        }
        int number = between("--submodel", candidate, 1, Integer.MAX_VALUE);
        List<Bdd> candidates = SubmodelsCommand.candidates(game, given.isEmpty() ? List.of() : formulas, number);
        between("--submodel", number, 1, candidates.size());
        Submodel submodel = Submodel.of(game, candidates.get(number - 1), positive, formulas, Limits.LISTED_STATES);
        return switch (format) {
            case ISPL ->
                ispl(
                        new ExplicitTranslation(submodel.model()).model(),
                        submodel.formulas().stream().map(Query::of).toList());
            case JSON -> JsonModelWriter.write(submodel.model(), submodel.formulas());
            case DOT -> DotWriter.write(submodel.model(), List.of());
        };
    }
}
