package org.blindfold.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.automata.Acceptance;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Paths;

/**
 * Finds the paths that meet an Emerson-Lei condition, exactly (Emerson and Lei, 1987).
 * Streett and Rabin conditions take polynomially many steps;
 * only a conjunct that leaves a choice of what to avoid is split into cases.
 */
final class Cycles {
    private final BddManager bdds;
    private final Paths paths;

    Cycles(Arena arena) {
        bdds = arena.bdds();
        paths = new Paths(arena);
    }

    /** The positions with an endless path inside {@code region} that meets {@code condition}. */
    Bdd starts(Acceptance condition, Bdd region) {
        return paths.until(region, hull(condition, region));
    }

    /**
     * Positions that all have such a path, among them all that such a path visits infinitely often. It is a greatest
     * fixpoint that drops only positions which cannot recur. Each that is left reaches a bottom component, in which all
     * agree on the sets within reach. So unless they can differ on what to avoid, a tour of that component is accepted.
     */
    private Bdd hull(Acceptance condition, Bdd region) {
        try (Scope scope = bdds.scope()) {
            for (Bdd kept = region; ; scope.keepOnly(kept)) {
                Acceptance here = condition.within(kept);
                if (here.kind() == Acceptance.Kind.ANY) {
                    return scope.export(hullOfAny(here.operands(), kept));
                }
                Bdd next = paths.fairCycles(mayRecur(here, kept), List.of());
                if (next.equals(kept)) {
                    return scope.export(leavesChoice(here) ? hullOfAny(cases(here), kept) : kept);
                }
                kept = next;
            }
        }
    }

    private Bdd hullOfAny(List<Acceptance> conditions, Bdd region) {
        return bdds.any(conditions, one -> hull(one, region));
    }

    private Bdd mayRecur(Acceptance condition, Bdd region) {
        return switch (condition.kind()) {
            case FINITELY -> region.minus(condition.set());
            case INFINITELY, FINALLY -> paths.until(region, region.and(condition.set()));
            case ANY -> bdds.any(condition.operands(), operand -> mayRecur(operand, region));
            case ALL -> {
                Bdd kept = region;
                for (Acceptance operand : condition.operands()) {
                    kept = mayRecur(operand, kept);
                }
                yield kept;
            }
        };
    }

    private static boolean leavesChoice(Acceptance condition) {
        List<Acceptance> avoiding =
                condition.operands().stream().filter(Acceptance::avoidsAny).toList();
        return (condition.kind() == Acceptance.Kind.ANY && avoiding.size() > 1)
                || avoiding.stream().anyMatch(Cycles::leavesChoice);
    }

    /** A conjunction, once for each alternative of its first conjunct that leaves a choice. */
    private static List<Acceptance> cases(Acceptance all) {
        Acceptance open =
                all.operands().stream().filter(Cycles::leavesChoice).findFirst().orElseThrow();
        List<Acceptance> cases = new ArrayList<>();
        for (Acceptance alternative : open.operands()) {
            List<Acceptance> conjuncts = new ArrayList<>(all.operands());
            conjuncts.set(conjuncts.indexOf(open), alternative);
            cases.add(all.with(conjuncts));
        }
        return cases;
    }
}
