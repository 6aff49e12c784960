package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;

/**
 * An Emerson-Lei condition on the positions that a play visits infinitely often.
 *
 * @param set for INFINITELY, FINITELY and FINALLY
 * @param operands for ALL and ANY; without any, these are true and false
 */
public record Acceptance(Kind kind, Bdd set, List<Acceptance> operands) {
    /** FINALLY is for a set that every play is eventually always inside or always outside of; it wants inside. */
    public enum Kind {
        INFINITELY,
        FINITELY,
        FINALLY,
        ALL,
        ANY
    }

    public static Acceptance of(Kind kind, Bdd set) {
        return new Acceptance(kind, set, List.of());
    }

    /** The condition that means the same as a formula, if that combines only {@code G F} and {@code F G} of leaves. */
    public static Optional<Acceptance> of(BddManager bdds, Ltl formula, List<Bdd> leaves) {
        if (!formula.ignoresPrefixes() || formula.uses(Ltl.Kind.NEXT)) {
            return Optional.empty();
        }
        if (formula.isJunction()) {
            List<Acceptance> parts = new ArrayList<>();
            formula.operands().forEach(operand -> of(bdds, operand, leaves).ifPresent(parts::add));
            return parts.size() == formula.operands().size()
                    ? Optional.of(junction(bdds, formula.kind() == Ltl.Kind.AND, parts))
                    : Optional.empty();
        }
        Ltl inner = formula.first();
        if (formula.operands().size() > 1 || !inner.isUnary(formula.kind().dual()) || !inner.isSimple()) {
            return Optional.empty();
        }
        return Optional.of(inTheLimit(
                formula.kind() == Ltl.Kind.RELEASE, leaves.get(inner.first().leaf())));
    }

    /** {@code G F} of a set if it is to be {@code recurring}, and otherwise {@code F G}. */
    static Acceptance inTheLimit(boolean recurring, Bdd set) {
        return recurring ? of(Kind.INFINITELY, set) : of(Kind.FINITELY, set.not());
    }

    public boolean isJunction() {
        return kind == Kind.ALL || kind == Kind.ANY;
    }

    /** The same junction over other operands. */
    public Acceptance with(List<Acceptance> others) {
        return others.size() == 1 ? others.get(0) : new Acceptance(kind, set, others);
    }

    public Acceptance negated() {
        Kind opposite =
                switch (kind) {
                    case INFINITELY, FINALLY -> Kind.FINITELY;
                    case FINITELY -> Kind.INFINITELY;
                    case ALL -> Kind.ANY;
                    case ANY -> Kind.ALL;
                };
        return map(opposite, Acceptance::negated);
    }

    private Acceptance map(Kind other, UnaryOperator<Acceptance> change) {
        return new Acceptance(other, set, operands.stream().map(change).toList());
    }

    /** Whether some set must be left for good. */
    public boolean avoidsAny() {
        return kind == Kind.FINITELY || operands.stream().anyMatch(Acceptance::avoidsAny);
    }

    /** The same condition for plays that stay in {@code region}, without the sets that have none or all of it. */
    public Acceptance within(Bdd region) {
        if (!isJunction()) {
            Bdd inside = region.and(set);
            if (!inside.isEmpty() && !inside.equals(region)) {
                return this;
            }
            return of(inside.isEmpty() == (kind == Kind.FINITELY) ? Kind.ALL : Kind.ANY, set);
        }
        List<Acceptance> rest = new ArrayList<>();
        for (Acceptance operand : operands) {
            Acceptance part = operand.within(region);
            if (part.kind != kind && part.isJunction() && part.operands.isEmpty()) {
                return part;
            }
            rest.addAll(part.kind == kind ? part.operands : List.of(part));
        }
        return with(rest);
    }

    /** A few sets such that every play which meets each infinitely often is accepted, if there are such. */
    public Optional<List<Bdd>> sufficientSets() {
        if (!isJunction()) {
            return kind == Kind.FINITELY ? Optional.empty() : Optional.of(List.of(set));
        }
        List<List<Bdd>> choices = operands.stream()
                .flatMap(operand -> operand.sufficientSets().stream())
                .toList();
        if (kind == Kind.ANY) {
            return choices.stream().min(Comparator.comparingInt(List::size));
        }
        return choices.size() == operands.size()
                ? Optional.of(choices.stream().flatMap(List::stream).distinct().toList())
                : Optional.empty();
    }

    /** A conjunction or disjunction, with as few sets as these laws allow: GF distributes over or, FG over and. */
    public static Acceptance junction(BddManager bdds, boolean all, List<Acceptance> operands) {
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
        return map(kind, operand -> operand.overridden(where, outcome));
    }

    /** The sets of this condition, from left to right. */
    List<Bdd> colours() {
        List<Bdd> colours = new ArrayList<>();
        operands.forEach(operand -> colours.addAll(operand.colours()));
        return operands.isEmpty() ? List.of(set) : colours;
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
