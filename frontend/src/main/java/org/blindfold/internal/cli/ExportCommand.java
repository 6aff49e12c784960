package org.blindfold.internal.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.draw.Sheet;
import org.blindfold.internal.evidence.Listing;
import org.blindfold.internal.evidence.Submodel;
import org.blindfold.internal.export.IsplWriter;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.json.JsonModelWriter;
import org.blindfold.internal.model.ExplicitTranslation;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.picture.Controllers;
import org.blindfold.internal.picture.Figure;
import org.blindfold.internal.picture.ModelFigure;
import org.blindfold.internal.run.Inquiry;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Overwriting;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.run.SavedStrategy;
import org.jspecify.annotations.Nullable;

/** The command {@code export}. */
final class ExportCommand extends Subcommand {
    private static final int MOST_DRAWN_STATES = 200;

    private String path = "";
    private String to = "";
    private @Nullable Path output;
    private List<String> given = List.of();
    private @Nullable Integer candidate;
    private boolean positive;
    private @Nullable String strategy;
    private final ConstantOptions constants;
    private final ResourceOptions options;

    private enum Format {
        ISPL,
        JSON,
        SVG,
        TIKZ,
        DOT;

        boolean isPicture() {
            return this != ISPL && this != JSON;
        }
    }

    ExportCommand(Terminal terminal) {
        super(
                terminal,
                new Usage(
                        "Write a model or a sub-model as ISPL or JSON; draw it, or the controllers of a strategy.",
                        "  blindfold export models/rover.json --to ispl -o rover.ispl",
                        "  blindfold export models/rover.json --to svg --submodel 2 -o submodel.svg",
                        "  blindfold export models/rover.json --to tikz --strategy s.json -o controllers.tex"));
        usage.parameter("MODEL", "A model file, or - for standard input.", value -> path = value);
        usage.required("--to=ispl|json|svg|tikz|dot", "The format to write.", value -> to = value);
        usage.value(
                "-o --output=FILE", Path.class, "Write here instead of to standard output.", value -> output = value);
        usage.repeated(
                "-f --formula=TEXT",
                "Use this instead of the file's formulas; with --strategy, draw only its strategy. Repeatable.",
                value -> given = value);
        usage.value(
                "--submodel=N",
                Integer.class,
                "The negative sub-model of the Nth candidate that submodels lists.",
                value -> candidate = value);
        usage.flag("--positive", "The positive sub-model instead.", value -> positive = value);
        usage.value(
                "--strategy=FILE",
                String.class,
                "Draw the controllers in this strategy file.",
                value -> strategy = value);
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
        if (strategy != null && (candidate != null || !format.isPicture())) {
            throw new InputError("--strategy needs --to svg, tikz or dot, and no --submodel");
        }
        if (output != null && format.isPicture()) {
            Overwriting.protectModels(strategy == null ? List.of(path) : List.of(path, strategy), List.of(output));
        } else if (output != null) {
            Overwriting.protectInputs(List.of(path), List.of(output));
        }
        String saved = strategy;
        return forEach(
                List.of(path),
                false,
                file -> saved == null ? exportModel(format, resources) : exportStrategy(saved, format, resources));
    }

    private Exit exportModel(Format format, Resources resources) {
        Inquiry inquiry = constants.read(path, given, resources);
        inquiry.warnings().forEach(warning -> warn(path, warning));
        List<Query> queries = inquiry.queries();
        deliver(
                output,
                format == Format.ISPL && candidate == null
                        ? resources.read(() -> ispl(inquiry.model(), queries))
                        : withChecker(
                                inquiry.model(),
                                resources,
                                checker -> format.isPicture()
                                        ? drawn(checker.game(), queries, format)
                                        : listed(checker.game(), checkable(queries), format)));
        return Exit.OK;
    }

    private Exit exportStrategy(String file, Format format, Resources resources) {
        LoadedModel loaded = constants.read(path, resources);
        loaded.warnings().forEach(warning -> warn(path, warning));
        return forEach(List.of(file), false, name -> {
            SavedStrategy saved = constants.read(file, loaded, given, resources, warning -> warn(file, warning));
            deliver(output, written(controllers(saved, resources), format));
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
        if (game.endings().any() || game.encoding().initial().isEmpty()) {
            throw new InputError(
                    "the model has deadlocks, steps without a successor or no initial state, which a list of states cannot express");
        }
        if (candidate == null) {
            return JsonModelWriter.write(new Listing(game, game.reachable(), Limits.LISTED_STATES).part(), formulas);
        }
        Submodel submodel = Submodel.of(game, kept(game, formulas), positive, formulas, Limits.LISTED_STATES);
        return format == Format.JSON
                ? JsonModelWriter.write(submodel.model(), submodel.formulas())
                : ispl(
                        new ExplicitTranslation(submodel.model()).model(),
                        submodel.formulas().stream().map(Query::of).toList());
    }

    /** The states of the chosen candidate, or all. */
    private Bdd kept(Game game, List<Formula> formulas) {
        if (candidate == null) {
            return game.reachable();
        }
        int number = between("--submodel", candidate, 1, Integer.MAX_VALUE);
        List<Bdd> candidates = SubmodelsCommand.candidates(game, given.isEmpty() ? List.of() : formulas, number);
        return candidates.get(between("--submodel", number, 1, candidates.size()) - 1);
    }

    private String drawn(Game game, List<Query> queries, Format format) {
        List<Formula> formulas =
                queries.stream().filter(Query::isCheckable).map(Query::formula).toList();
        Bdd states = kept(game, formulas);
        String advice = "; try a smaller size with -D, --to dot, or the plays that check --report draws";
        BigInteger count = game.count(states);
        if (format != Format.DOT && count.compareTo(BigInteger.valueOf(MOST_DRAWN_STATES)) > 0) {
            throw new InputError("the model has " + count + " states, too many to draw (the limit is "
                    + MOST_DRAWN_STATES + ")" + advice);
        }
        ModelFigure listed = new ModelFigure(game, states, formulas, Limits.LISTED_STATES);
        Figure figure = candidate == null ? listed.whole() : listed.withSink(positive);
        if (format != Format.DOT && !Sheet.fits(figure)) {
            throw new InputError(
                    "the model has too many arrows to draw (the limit is " + Sheet.MOST_EDGES + ")" + advice);
        }
        return written(Sheet.of(figure), format);
    }

    /** The strategies for the wanted formulas, or all; where there are several, each is headed by its formula. */
    private Sheet controllers(SavedStrategy saved, Resources resources) {
        List<Controllers> found = withChecker(
                saved.model(),
                resources,
                checker -> Controllers.of(
                        checker.game(),
                        saved.certificate(),
                        formula -> saved.wanted().isEmpty() || saved.wanted().contains(formula)));
        if (found.stream().allMatch(each -> each.figures().isEmpty())) {
            throw new InputError("there is no controller to draw");
        }
        return new Sheet(found.stream()
                .map(each -> new Sheet.Section(
                        found.size() > 1 ? FormulaPrinter.print(each.strategy().formula()) : "", each.figures()))
                .toList());
    }

    private static String written(Sheet sheet, Format format) {
        return format == Format.SVG ? sheet.svg() : format == Format.TIKZ ? sheet.tikz() : sheet.dot();
    }
}
