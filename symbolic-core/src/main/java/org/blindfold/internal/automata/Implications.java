package org.blindfold.internal.automata;

import java.util.IdentityHashMap;

/** Which path formulas imply which, as far as their shapes show. A yes holds on every path, whatever the leaves are. */
final class Implications {
    private final IdentityHashMap<Ltl, IdentityHashMap<Ltl, Boolean>> known = new IdentityHashMap<>();

    boolean implies(Ltl premise, Ltl conclusion) {
        if (premise.equals(conclusion)) {
            return true;
        }
        if (!premise.leaves().intersects(conclusion.leaves())) {
            return false;
        }
        IdentityHashMap<Ltl, Boolean> conclusions = known.computeIfAbsent(premise, key -> new IdentityHashMap<>());
        Boolean answer = conclusions.get(conclusion);
        if (answer == null) {
            // By contraposition, each rule serves for the dual operators too.
            answer = follows(premise, conclusion) || follows(conclusion.dual(), premise.dual());
            conclusions.put(conclusion, answer);
        }
        return answer;
    }

    private boolean follows(Ltl premise, Ltl conclusion) {
        boolean waits = premise.kind() == Ltl.Kind.UNTIL || premise.kind() == Ltl.Kind.NEXT;
        if (waits && conclusion.absorbs(Ltl.Kind.UNTIL) && implies(premise.last(), conclusion)) {
            // The conclusion holds at some point, and so now.
            return true;
        }
        return switch (conclusion.kind()) {
            case AND -> conclusion.operands().stream().allMatch(operand -> implies(premise, operand));
            case OR -> conclusion.operands().stream().anyMatch(operand -> implies(premise, operand));
            case NEXT -> premise.kind() == Ltl.Kind.NEXT && implies(premise.first(), conclusion.first());
            case UNTIL -> implies(premise, conclusion.last()) || leadsInto(premise, conclusion);
            case LEAF, RELEASE -> false;
        };
    }

    /** {@code a U b} implies {@code c U d} if {@code a} implies {@code c} and {@code b} implies the whole. */
    private boolean leadsInto(Ltl premise, Ltl until) {
        return premise.kind() == Ltl.Kind.UNTIL
                && premise.operands().size() == 2
                && until.operands().size() == 2
                && implies(premise.first(), until.first())
                && implies(premise.last(), until);
    }
}
