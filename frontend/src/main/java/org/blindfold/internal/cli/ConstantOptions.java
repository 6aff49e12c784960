package org.blindfold.internal.cli;

import java.util.List;
import java.util.function.Consumer;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.run.LoadedModel;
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

    SavedStrategy read(String strategy, LoadedModel model, Consumer<String> warn) {
        return SavedStrategy.read(strategy, model, !given.isEmpty(), warn);
    }

    LoadedModel read(String path) {
        return LoadedModel.read(path, definitions());
    }
}
