package org.blindfold.internal.report;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.blindfold.internal.model.ExplicitModel;

/** The words on the edges of a drawn model. */
final class Captions {
    private static final int MOST_PRODUCTS = 4;

    private Captions() {}

    /** The joint actions of a transition, such as {@code (chk, ca|cm)}, one product on a line. */
    static String jointActions(ExplicitModel model, ExplicitModel.Transition transition) {
        StringJoiner lines = new StringJoiner("\n");
        for (ExplicitModel.Product product : transition
                .products()
                .subList(0, Math.min(MOST_PRODUCTS, transition.products().size()))) {
            StringJoiner tuple = new StringJoiner(", ", "(", ")");
            for (int i = 0; i < model.agents().size(); i++) {
                List<String> declared = model.agents().get(i).actions();
                List<Integer> actions = product.actions().get(i);
                boolean any = actions.size() > 1 && actions.size() == declared.size();
                tuple.add(any ? "*" : actions.stream().map(declared::get).collect(Collectors.joining("|")));
            }
            lines.add(tuple.toString());
        }
        if (transition.products().size() > MOST_PRODUCTS) {
            lines.add("and " + (transition.products().size() - MOST_PRODUCTS) + " more");
        }
        return lines.toString();
    }

    static String agents(ExplicitModel model) {
        return model.agents().stream().map(ExplicitModel.Actor::name).collect(Collectors.joining(", ", "(", ")"));
    }
}
