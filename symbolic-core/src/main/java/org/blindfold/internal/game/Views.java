package org.blindfold.internal.game;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.encode.Encoding;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Model;

/** Builds and keeps the views of a model's agents and groups. */
final class Views {
    private final BddManager bdds;
    private final Model model;
    private final Encoding encoding;
    private final Scope owner;
    private final Map<List<Integer>, View> views = new HashMap<>();

    Views(Encoding encoding) {
        this.encoding = encoding;
        bdds = encoding.bdds();
        model = encoding.model();
        this.owner = bdds.innermost();
    }

    View pooled(List<Integer> agents) {
        return views.computeIfAbsent(agents, this::build);
    }

    View everything() {
        return new View(bdds, new BitSet(), null, bdds.innermost());
    }

    private View build(List<Integer> agents) {
        BitSet hidden = encoding.variablesOf(model.variables());
        Bdd relation = null;
        for (int agent : agents) {
            Agent.Sight sight = model.agents().get(agent).sight();
            if (sight instanceof Agent.Classes classes && !classes.classes().isEmpty()) {
                relation = relation == null ? equivalence(classes) : relation.and(equivalence(classes));
            } else {
                hidden.andNot(encoding.variablesOf(sight.variables()));
            }
        }
        return new View(bdds, hidden, hidden.isEmpty() ? null : relation, owner);
    }

    private Bdd equivalence(Agent.Classes classes) {
        Field field = encoding.field(classes.variable());
        List<Bdd> squares = new ArrayList<>(List.of(field.unchanged()));
        for (List<Integer> codes : classes.classes()) {
            Bdd members = bdds.any(codes, code -> field.is(code));
            squares.add(members.and(members.toNext()));
        }
        return bdds.any(squares);
    }
}
