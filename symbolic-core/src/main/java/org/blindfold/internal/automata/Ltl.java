package org.blindfold.internal.automata;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A path formula in negation normal form over numbered leaves, which occur positively only. So making a leaf true in
 * more states never makes a path violate the formula. Parts may be shared, so what
 * depends on a whole part is computed once.
 */
public final class Ltl {
    private final Kind kind;
    private final List<Ltl> operands;
    private final int leaf;
    private final int hash;
    private final int lookahead;
    private final BitSet leaves = new BitSet();
    private final Set<Kind> kinds;
    private final Set<Kind> absorbed = EnumSet.noneOf(Kind.class);
    private final Set<Kind> alternating = EnumSet.noneOf(Kind.class);
    private @Nullable Ltl dual;

    /** The operators. {@code F} and {@code G} are {@code U} and {@code R} with one operand. */
    public enum Kind {
        LEAF,
        AND,
        OR,
        NEXT,
        UNTIL,
        RELEASE;

        Kind dual() {
            return switch (this) {
                case LEAF, NEXT -> this;
                case AND -> OR;
                case OR -> AND;
                case UNTIL -> RELEASE;
                case RELEASE -> UNTIL;
            };
        }

        /** The connective that {@code F} or {@code G} distributes over. */
        Kind distributesOver() {
            return this == UNTIL ? OR : AND;
        }
    }

    private Ltl(Kind kind, List<Ltl> operands, int leaf) {
        this.kind = kind;
        this.operands = operands;
        this.leaf = leaf;
        hash = (operands.hashCode() * 31 + kind.name().hashCode()) * 31 + leaf;
        lookahead = operands.stream().mapToInt(Ltl::lookahead).max().orElse(0) + (kind == Kind.NEXT ? 1 : 0);
        kinds = EnumSet.of(kind);
        if (kind == Kind.LEAF) {
            leaves.set(leaf);
        } else {
            absorbed.add(Kind.UNTIL);
            absorbed.add(Kind.RELEASE);
        }
        for (Ltl operand : operands) {
            leaves.or(operand.leaves);
            kinds.addAll(operand.kinds);
            absorbed.retainAll(operand.absorbed);
            alternating.addAll(operand.alternating);
        }
        if (kind == Kind.UNTIL || kind == Kind.RELEASE) {
            if (operands.size() == 1) {
                absorbed.add(kind);
            }
            if (kinds.contains(kind.dual())) {
                alternating.add(kind);
            }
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
        operands.forEach(operand -> flat.addAll(operand.parts(kind)));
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
        if (dual == null) {
            dual = new Ltl(kind.dual(), operands.stream().map(Ltl::dual).toList(), leaf);
            dual.dual = this;
        }
        return dual;
    }

    /** The operands if this is a junction of the given kind, and otherwise this alone. */
    public List<Ltl> parts(Kind junction) {
        return kind == junction ? operands : List.of(this);
    }

    boolean isJunction() {
        return kind == Kind.AND || kind == Kind.OR;
    }

    /** Whether this is {@code F} of something, for {@link Kind#UNTIL}, or {@code G}, for {@link Kind#RELEASE}. */
    public boolean isUnary(Kind wanted) {
        return kind == wanted && operands.size() == 1;
    }

    /**
     * Whether its shape shows that an {@code F}, or a {@code G}, before this formula changes nothing. What holds of a
     * suffix then holds of the path, or the other way round, and every operator passes that on from its operands.
     */
    boolean absorbs(Kind unary) {
        return absorbed.contains(unary);
    }

    /** Whether no finite prefix of a path matters to this formula. */
    boolean ignoresPrefixes() {
        return absorbed.size() == 2;
    }

    /** Whether some until has a release inside it, for {@link Kind#UNTIL}, or some release an until. */
    boolean alternatesBelow(Kind outer) {
        return alternating.contains(outer);
    }

    /** Whether an until and a release are nested, either way round. */
    public boolean alternates() {
        return !alternating.isEmpty();
    }

    public boolean uses(Kind wanted) {
        return kinds.contains(wanted);
    }

    /** Whether this looks a fixed number of steps ahead. */
    boolean isBounded() {
        return !uses(Kind.UNTIL) && !uses(Kind.RELEASE);
    }

    /** The greatest number of {@code X} that stand above one leaf. */
    int lookahead() {
        return lookahead;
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
