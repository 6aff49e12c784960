package org.blindfold.internal.automata;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A path formula in negation normal form over numbered leaves, which occur positively only. So making a leaf true in
 * more states never makes a path violate the formula.
 * Parts may be shared, so what depends on a whole part is computed once.
 */
public final class Ltl {
    private final Kind kind;
    private final List<Ltl> operands;
    private final int leaf;
    private final int hash;
    private final BitSet leaves = new BitSet();
    private final Set<Kind> kinds;
    private @Nullable Ltl dual;

    /** The operators. {@code F} and {@code G} are {@code U} and {@code R} with one operand. */
    public enum Kind {
        LEAF,
        AND,
        OR,
        NEXT,
        UNTIL,
        RELEASE
    }

    private Ltl(Kind kind, List<Ltl> operands, int leaf) {
        this.kind = kind;
        this.operands = operands;
        this.leaf = leaf;
        hash = (operands.hashCode() * 31 + kind.name().hashCode()) * 31 + leaf;
        kinds = EnumSet.of(kind);
        if (kind == Kind.LEAF) {
            leaves.set(leaf);
        }
        for (Ltl operand : operands) {
            leaves.or(operand.leaves);
            kinds.addAll(operand.kinds);
        }
    }

    public Kind kind() {
        return kind;
    }

    public List<Ltl> operands() {
        return operands;
    }

    /** The number of a {@link Kind#LEAF}, else -1. */
    public int leaf() {
        return leaf;
    }

    public static Ltl leaf(int index) {
        return new Ltl(Kind.LEAF, List.of(), index);
    }

    public static Ltl of(Kind kind, Ltl... operands) {
        return new Ltl(kind, List.of(operands), -1);
    }

    /** A conjunction or disjunction, flattened. */
    public static Ltl junction(Kind kind, List<Ltl> operands) {
        Set<Ltl> flat = new LinkedHashSet<>();
        operands.forEach(operand -> flat.addAll(operand.kind == kind ? operand.operands : List.of(operand)));
        return flat.size() == 1 ? flat.iterator().next() : new Ltl(kind, List.copyOf(flat), -1);
    }

    public Ltl first() {
        return operands.get(0);
    }

    /** The operand that an until waits for, or that a release maintains. */
    public Ltl last() {
        return operands.get(operands.size() - 1);
    }

    /** The negation, provided that every leaf is complemented too. */
    public Ltl dual() {
        if (dual != null) {
            return dual;
        }
        Kind opposite =
                switch (kind) {
                    case LEAF, NEXT -> kind;
                    case AND -> Kind.OR;
                    case OR -> Kind.AND;
                    case UNTIL -> Kind.RELEASE;
                    case RELEASE -> Kind.UNTIL;
                };
        dual = new Ltl(opposite, operands.stream().map(Ltl::dual).toList(), leaf);
        return dual;
    }

    public boolean uses(Kind wanted) {
        return kinds.contains(wanted);
    }

    /** Whether this is one temporal operator over leaves, as in ATL. */
    public boolean isSimple() {
        return kind.compareTo(Kind.NEXT) >= 0 && first().kind == Kind.LEAF && last().kind == Kind.LEAF;
    }

    public BitSet leaves() {
        return (BitSet) leaves.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Ltl ltl
                        && hash == ltl.hash
                        && kind == ltl.kind
                        && leaf == ltl.leaf
                        && operands.equals(ltl.operands));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
