package org.blindfold.internal.rewrite;

import java.util.List;
import java.util.function.UnaryOperator;
import org.blindfold.internal.model.Model;

/**
 * A stage from one model to another, between reading and encoding. The result must have the same variables, initial
 * states and steps, so that all output can speak of the model as it was written.
 */
public interface ModelPass extends UnaryOperator<Model> {
    /** Runs every pass, in their order. */
    static Model applyAll(Model model) {
        Model result = model;
        for (ModelPass pass : List.of(new MergedPermissions())) {
            result = pass.apply(result);
        }
        return result;
    }
}
