package org.blindfold.internal.generate;

import java.util.List;
import org.blindfold.internal.export.IsplWriter;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.json.JsonModelWriter;
import org.blindfold.internal.model.ExplicitModel;
import org.blindfold.internal.model.ExplicitTranslation;
import org.blindfold.internal.model.Model;

/** A generated model with its formulas. */
public record Generated(ExplicitModel model, List<Formula> formulas) {
    public Model translated() {
        return new ExplicitTranslation(model).model();
    }

    public String ispl() {
        return IsplWriter.write(translated(), formulas.stream().map(Query::of).toList())
                .text();
    }

    public String json() {
        return JsonModelWriter.write(model, formulas);
    }
}
