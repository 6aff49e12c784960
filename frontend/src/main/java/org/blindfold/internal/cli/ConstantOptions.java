package org.blindfold.internal.cli;

import java.util.List;
import java.util.function.Consumer;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.run.Inquiry;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.run.SavedStrategy;

/** The option {@code -D}, which every command that reads a model has. */
final class ConstantOptions {
    private List<String> given = List.of();

    ConstantOptions(Usage usage) {
        this(usage, "Give a constant of the model another value; repeatable.");
    }

    ConstantOptions(Usage usage, String description) {
        usage.repeated("-D --define=NAME=VALUE", description, value -> given = value);
    }

    Definitions definitions() {
        return new Definitions(given);
    }

    LoadedModel read(String path, Resources resources) {
        return resources.read(() -> LoadedModel.read(path, definitions()));
    }

    /** Reads the {@code formulas} too, or if there are none, the file's own. */
    Inquiry read(String path, List<String> formulas, Resources resources) {
        return resources.read(() -> Inquiry.of(LoadedModel.read(path, definitions()), formulas));
    }

    SavedStrategy read(
            String strategy, LoadedModel model, List<String> wanted, Resources resources, Consumer<String> warn) {
        return resources.read(() -> SavedStrategy.read(strategy, model, !given.isEmpty(), wanted, warn));
    }
}
