package org.blindfold.internal.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.check.Checker;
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
import org.blindfold.internal.run.Overwriting;
import org.blindfold.internal.run.SavedStrategy;

/** The command {@code export}. */
final class ExportCommand extends ModelCommand {
    private static final int MOST_DRAWN_STATES = 200;

    private final Argument<String> path = usage.parameter("MODEL", "A model file, or - for standard input.");
    private final Argument<String> to = usage.required("--to=ispl|json|svg|tikz|dot", "The format to write.");
    private final Argument<Path> output =
            usage.optional("-o --output=FILE", Path.class, "Write here instead of to standard output.");
    private final Argument<List<String>> given = usage.repeated(
            "-f --formula=TEXT",
            "Use this instead of the file's formulas; with --strategy, draw only its strategy. Repeatable.");
    private final Argument<Integer> candidate = usage.optional(
            "--submodel=N", Integer.class, "The negative sub-model of the Nth candidate that submodels lists.");
    private final Argument<Boolean> positive = usage.flag("--positive", "The positive sub-model instead.");
    private final Argument<String> strategy =
            usage.optional("--strategy=FILE", String.class, "Draw the controllers in this strategy file.");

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
                "Write a model or a sub-model as ISPL or JSON; draw it, or the controllers of a strategy.",
                "  blindfold export models/rover.json --to ispl -o rover.ispl",
                "  blindfold export models/rover.json --to svg --submodel 2 -o submodel.svg",
                "  blindfold export models/rover.json --to tikz --strategy s.json -o controllers.tex");
    }

    @Override
    Exit run() {
        Format format = oneOf("--to", to.get(), List.of(Format.values()));
        if (positive.get() && !candidate.isGiven()) {
            throw new InputError("--positive needs --submodel");
        }
        if (strategy.isGiven() && (candidate.isGiven() || !format.isPicture())) {
            throw new InputError("--strategy needs --to svg, tikz or dot, and no --submodel");
        }
        if (output.isGiven() && format.isPicture()) {
            Overwriting.protectModels(
                    strategy.isGiven() ? List.of(path.get(), strategy.get()) : List.of(path.get()),
                    List.of(output.get()));
        } else if (output.isGiven()) {
            Overwriting.protectInputs(List.of(path.get()), List.of(output.get()));
        }
        return forEachModel(
                List.of(path.get()), false, file -> strategy.isGiven() ? exportStrategy(format) : exportModel(format));
    }

    private Exit exportModel(Format format) {
        Inquiry inquiry = inquire(path.get(), given.get());
        inquiry.warnings().forEach(warning -> warn(path.get(), warning));
        List<Query> queries = inquiry.queries();
        Function<Checker, String> encoded = checker -> format.isPicture()
                ? drawn(checker.game(), queries, format)
                : listed(checker.game(), checkable(queries), format);
        String text = format == Format.ISPL && !candidate.isGiven()
                ? resources().read(() -> ispl(inquiry.model(), queries))
                : withChecker(inquiry.model(), encoded);
        deliver(output.orNull(), text);
        return Exit.OK;
    }

    private Exit exportStrategy(Format format) {
        return withStrategy(strategy.get(), load(path.get()), given.get(), false, saved -> {
            deliver(output.orNull(), written(controllers(saved), format));
            return Exit.OK;
        });
    }

    private List<Formula> checkable(List<Query> queries) {
        queries.stream()
                .filter(query -> !query.isCheckable())
                .forEach(query -> warn(path.get(), "'" + query.text() + "' is left out: " + query.obstacle()));
        return queries.stream().filter(Query::isCheckable).map(Query::formula).toList();
    }

    private String ispl(Model model, List<Query> queries) {
        IsplWriter.Export export = IsplWriter.write(model, queries);
        export.warnings().forEach(warning -> warn(path.get(), warning));
        return export.text();
    }

    private String listed(Game game, List<Formula> formulas, Format format) {
        if (game.endings().any() || game.encoding().initial().isEmpty()) {
            throw new InputError(
                    "the model has deadlocks, steps without a successor or no initial state, which a list of states cannot express");
        }
        if (!candidate.isGiven()) {
            return JsonModelWriter.write(new Listing(game, game.reachable(), Limits.LISTED_STATES).part(), formulas);
        }
        Submodel submodel = Submodel.of(game, kept(game, formulas), positive.get(), formulas, Limits.LISTED_STATES);
        return format == Format.JSON
                ? JsonModelWriter.write(submodel.model(), submodel.formulas())
                : ispl(
                        new ExplicitTranslation(submodel.model()).model(),
                        submodel.formulas().stream().map(Query::of).toList());
    }

    /** The states of the chosen candidate, or all. */
    private Bdd kept(Game game, List<Formula> formulas) {
        if (!candidate.isGiven()) {
            return game.reachable();
        }
        int number = between("--submodel", candidate.get(), 1, Integer.MAX_VALUE);
        List<Bdd> candidates = SubmodelsCommand.candidates(game, given.get().isEmpty() ? List.of() : formulas, number);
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
        Figure figure = candidate.isGiven() ? listed.withSink(positive.get()) : listed.whole();
        if (format != Format.DOT && !Sheet.fits(figure)) {
            throw new InputError(
                    "the model has too many arrows to draw (the limit is " + Sheet.MOST_EDGES + ")" + advice);
        }
        return written(Sheet.of(figure), format);
    }

    /** The strategies for the wanted formulas, or all; where there are several, each is headed by its formula. */
    private Sheet controllers(SavedStrategy saved) {
        Predicate<Formula> wanted =
                formula -> saved.wanted().isEmpty() || saved.wanted().contains(formula);
        List<Controllers> found =
                withChecker(saved.model(), checker -> Controllers.of(checker.game(), saved.certificate(), wanted));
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
