package org.blindfold.internal.cli;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.run.Inquiry;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.run.SavedStrategy;
import org.blindfold.internal.run.Session;
import picocli.CommandLine.Model.CommandSpec;

/** A command that reads models. Its last options are {@code -D} and the limits, which all reading and work obey. */
abstract class ModelCommand extends Subcommand {
    private final Usage shared = new Usage();
    private final Argument<List<String>> constants =
            shared.repeated("-D --define=NAME=VALUE", "Give a constant of the model another value; repeatable.");
    private final ResourceOptions limits = new ResourceOptions(shared);

    ModelCommand(Terminal terminal, String description, String... examples) {
        super(terminal, description, examples);
    }

    @Override
    final CommandSpec spec() {
        return usage.spec.addMixin("model", shared.spec);
    }

    Resources resources() {
        return limits.resources();
    }

    /** Like {@link #forEach}, after refusing bad limits, which are no file's fault. */
    final Exit forEachModel(List<String> paths, boolean json, Function<String, Exit> work) {
        resources();
        return forEach(paths, json, work);
    }

    /** Reads a model and shows its warnings. */
    final LoadedModel load(String path) {
        LoadedModel loaded = resources().read(() -> LoadedModel.read(path, new Definitions(constants.get())));
        loaded.warnings().forEach(warning -> warn(path, warning));
        return loaded;
    }

    /** Reads a model with the {@code formulas}, or if there are none, the file's own. */
    final Inquiry inquire(String path, List<String> formulas) {
        return resources().read(() -> Inquiry.of(LoadedModel.read(path, new Definitions(constants.get())), formulas));
    }

    /** Runs {@code work} on a strategy file for the model, and reports a failure with that file. */
    final Exit withStrategy(
            String file, LoadedModel model, List<String> wanted, boolean json, Function<SavedStrategy, Exit> work) {
        Supplier<SavedStrategy> reading =
                () -> SavedStrategy.read(file, model, constants.isGiven(), wanted, warning -> warn(file, warning));
        return forEach(List.of(file), json, name -> work.apply(resources().read(reading)));
    }

    /** Runs {@code task} on the encoded model, with a status line. */
    final <T> T withChecker(Model model, Function<Checker, T> task) {
        try (StatusLine status = new StatusLine(terminal, true);
                Session session = new Session(model, resources(), status)) {
            return session.call(task);
        }
    }
}
