package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;

/**
 * An Emerson-Lei condition on the positions that a play visits infinitely often.
 *
 * @param set for INFINITELY, FINITELY and FINALLY
 * @param operands for ALL and ANY
 */
record Acceptance(Kind kind, Bdd set, List<Acceptance> operands) {
    /** FINALLY is for a set that every play is eventually always inside or always outside of; it wants inside. */
    enum Kind {
        INFINITELY,
        FINITELY,
        FINALLY,
        ALL,
        ANY
    }

    static Acceptance of(Kind kind, Bdd set) {
        return new Acceptance(kind, set, List.of());
    }

    /** A conjunction or disjunction, with as few sets as these laws allow: GF distributes over or, FG over and. */
    static Acceptance junction(BddManager bdds, boolean all, List<Acceptance> operands) {
        Kind kind = all ? Kind.ALL : Kind.ANY;
        Kind mergeable = all ? Kind.FINITELY : Kind.INFINITELY;
        List<Bdd> stable = new ArrayList<>();
        List<Bdd> merged = new ArrayList<>();
        List<Acceptance> rest = new ArrayList<>();
        for (Acceptance operand : operands) {
            for (Acceptance flat : operand.kind == kind ? operand.operands : List.of(operand)) {
                if (flat.kind == Kind.FINALLY || flat.kind == mergeable) {
                    (flat.kind == mergeable ? merged : stable).add(flat.set);
                } else {
                    rest.add(flat);
                }
            }
        }
        if (!merged.isEmpty()) {
            rest.add(of(mergeable, bdds.any(merged)));
        }
        Bdd settled = all ? bdds.all(stable) : bdds.any(stable);
        if (rest.isEmpty()) {
            return of(Kind.FINALLY, settled);
        }
        Acceptance result = rest.size() == 1 ? rest.get(0) : new Acceptance(kind, bdds.empty(), rest);
        return result.overridden(all ? settled.not() : settled, !all);
    }

    /** This condition, except that a play which ends up in the stable set {@code where} has the given outcome. */
    private Acceptance overridden(Bdd where, boolean outcome) {
        if (operands.isEmpty()) {
            return of(kind, (kind == Kind.FINITELY) == outcome ? set.minus(where) : set.or(where));
        }
        return new Acceptance(
                kind,
                set,
                operands.stream()
                        .map(operand -> operand.overridden(where, outcome))
                        .toList());
    }

    /** The sets of this condition, from left to right. */
    List<Bdd> colours() {
        return operands.isEmpty()
                ? List.of(set)
                : operands.stream()
                        .flatMap(operand -> operand.colours().stream())
                        .toList();
    }

    /** The condition as a function of {@code seen}, which says for each colour whether it is seen infinitely often. */
    Bdd evaluate(Iterator<Bdd> seen) {
        if (operands.isEmpty()) {
            return kind == Kind.FINITELY ? seen.next().not() : seen.next();
        }
        List<Bdd> values = new ArrayList<>();
        operands.forEach(operand -> values.add(operand.evaluate(seen)));
        return kind == Kind.ALL ? set.manager().all(values) : set.manager().any(values);
    }
}
