package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.blindfold.internal.automata.Ltl.Kind;

/**
 * Rewrites a path formula into an equivalent one with less nesting and its Boolean structure further out (Somenzi and
 * Bloem, 2000). No rule
 * assumes anything of the leaves, so the two agree in the sinks too, where a leaf and its negation have one value.
 * The comments give each law for {@code G}; its dual holds for {@code F}.
 */
final class Simplifier {
    /** A bounded formula with at most this many leaves is better off with one minimal automaton. */
    private static final int FEW_LEAVES = 6;

    private final Implications implications = new Implications();
    private final Cache<Ltl, Ltl> simplified = new Cache<>();
    private final Cache<Ltl, Ltl> rewritten = new Cache<>();
    private final Cache<Ltl, Ltl> shared = new Cache<>();

    Ltl simplify(Ltl formula) {
        return simplified.get(formula, () -> {
            List<Ltl> operands = each(formula.operands(), this::simplify);
            return switch (formula.kind()) {
                case LEAF -> share(formula);
                case AND, OR -> junction(formula.kind(), operands);
                case NEXT -> unary(Kind.NEXT, operands.get(0));
                case UNTIL, RELEASE ->
                    operands.size() == 1
                            ? unary(formula.kind(), operands.get(0))
                            : binary(formula.kind(), operands.get(0), operands.get(1));
            };
        });
    }

    /**
     * A simplified formula as a junction of smaller ones if a law allows that, and otherwise the formula itself. These
     * laws copy an operand, so they are not applied at every depth.
     */
    Ltl split(Ltl formula) {
        Kind kind = formula.kind();
        if (kind == Kind.LEAF || formula.isJunction()) {
            return formula;
        }
        Ltl inner = formula.operands().size() == 1 ? split(formula.first()) : formula.last();
        if (!inner.equals(formula.last())) {
            return unary(kind, inner);
        }
        if (kind == Kind.NEXT || inner.kind() != kind.distributesOver().dual()) {
            return formula;
        }
        Ltl copies = formula.operands().size() == 1 ? multipliedOut(formula) : formula;
        return copies.equals(formula) ? byMonotoneParts(formula) : copies;
    }

    /** {@code G (a | b & c) = G (a | b) & G (a | c)}, if that applies to one operand alone. */
    private Ltl multipliedOut(Ltl formula) {
        Kind outer = formula.kind().distributesOver();
        List<Ltl> parts = formula.first().operands();
        List<Ltl> junctions =
                parts.stream().filter(part -> part.kind() == outer).toList();
        if (junctions.size() != 1) {
            return formula;
        }
        List<Ltl> copies = new ArrayList<>();
        for (Ltl choice : junctions.get(0).operands()) {
            copies.add(junction(outer.dual(), each(parts, part -> part.kind() == outer ? choice : part)));
        }
        return unary(formula.kind(), junction(outer, copies));
    }

    /**
     * {@code a R (b | c | d) = a R (b | c) | a R (b | d)} if {@code c} and {@code d} can only turn false along a path:
     * what serves at the last step without {@code b}, or again and again, serves at all. Under {@code G} the same holds
     * if they can only turn true and {@code b} only false, by the first step without {@code b}.
     */
    private Ltl byMonotoneParts(Ltl formula) {
        Kind kind = formula.kind();
        Ltl body = formula.last();
        boolean unary = formula.operands().size() == 1;
        List<Ltl> fading = new ArrayList<>();
        List<Ltl> others = new ArrayList<>();
        body.operands().forEach(part -> (part.absorbs(kind.dual()) ? fading : others).add(part));
        boolean byOthers = unary && others.size() > 1 && others.stream().allMatch(part -> part.absorbs(kind));
        // Several F under one G are as cheap as one.
        boolean byFading = fading.stream().filter(Ltl::alternates).count() > 1;
        if (!byOthers && !byFading) {
            return formula;
        }
        List<Ltl> copies = new ArrayList<>();
        for (Ltl one : byOthers ? others : fading) {
            List<Ltl> parts = new ArrayList<>(byOthers ? fading : others);
            parts.add(one);
            Ltl smaller = junction(body.kind(), parts);
            copies.add(unary ? unary(kind, smaller) : binary(kind, formula.first(), smaller));
        }
        return junction(body.kind(), copies);
    }

    private static List<Ltl> each(List<Ltl> parts, UnaryOperator<Ltl> change) {
        List<Ltl> changed = new ArrayList<>(parts);
        changed.replaceAll(change);
        return changed;
    }

    /** Equal parts are one object, which keeps comparing them cheap. */
    private Ltl share(Ltl formula) {
        return shared.get(formula, () -> formula);
    }

    /** Without the operands that another one makes redundant. */
    private Ltl junction(Kind kind, List<Ltl> operands) {
        List<Ltl> kept = new ArrayList<>();
        for (Ltl operand : Ltl.junction(kind, operands).parts(kind)) {
            if (kept.stream().noneMatch(other -> covers(kind, other, operand))) {
                kept.removeIf(other -> covers(kind, operand, other));
                kept.add(operand);
            }
        }
        return share(Ltl.junction(kind, kept));
    }

    private boolean covers(Kind junction, Ltl operand, Ltl other) {
        return junction == Kind.AND ? implications.implies(operand, other) : implications.implies(other, operand);
    }

    /**
     * {@code a R b = b} if {@code b} implies {@code a} or lasts by itself. An operand of {@code b} that has one value all
     * along a path can stand outside.
     */
    private Ltl binary(Kind kind, Ltl first, Ltl last) {
        if (last.absorbs(kind) || covers(kind.distributesOver(), last, first)) {
            return last;
        }
        return withConstantsOutside(last, rest -> binary(kind, first, rest))
                .orElseGet(() -> share(Ltl.of(kind, first, last)));
    }

    /** An operator applied to a junction, if that has operands which ignore prefixes and others which do not. */
    private Optional<Ltl> withConstantsOutside(Ltl body, UnaryOperator<Ltl> operator) {
        List<Ltl> outside = new ArrayList<>();
        List<Ltl> inside = new ArrayList<>();
        if (body.isJunction()) {
            body.operands().forEach(part -> (part.ignoresPrefixes() ? outside : inside).add(part));
        }
        if (outside.isEmpty()) {
            return Optional.empty();
        }
        outside.add(operator.apply(junction(body.kind(), inside)));
        return Optional.of(junction(body.kind(), outside));
    }

    /** {@code X}, {@code F} or {@code G} of a simplified formula. */
    private Ltl unary(Kind kind, Ltl body) {
        Ltl plain = share(Ltl.of(kind, body));
        return rewritten.get(plain, () -> kind == Kind.NEXT ? rewriteNext(plain) : rewrite(plain));
    }

    /** Paths are endless, or go on in a sink, so {@code X} distributes over both connectives. */
    private Ltl rewriteNext(Ltl formula) {
        Ltl body = formula.first();
        if (body.ignoresPrefixes()) {
            return body;
        }
        boolean small = body.isBounded() && body.leaves().cardinality() <= FEW_LEAVES;
        return body.isJunction() && !small ? distribute(Kind.NEXT, body) : formula;
    }

    private Ltl rewrite(Ltl formula) {
        Kind kind = formula.kind();
        Kind over = kind.distributesOver();
        Ltl body = formula.first();
        if (body.absorbs(kind)) {
            return body;
        }
        if (body.kind() == Kind.NEXT) {
            // G X a = X G a
            return unary(Kind.NEXT, unary(kind, body.first()));
        }
        if (body.kind() == kind) {
            // G (a R b) = G b
            return unary(kind, body.last());
        }
        if (body.kind() == over) {
            return distribute(kind, body);
        }
        if (body.kind() == over.dual()) {
            return overAlternatives(formula);
        }
        if (body.kind() == kind.dual() && body.operands().size() == 2) {
            // G (a U b) = G (a | b) & G F b
            return junction(
                    over, List.of(unary(kind, junction(over.dual(), body.operands())), recurring(kind, body.last())));
        }
        return body.kind() == kind.dual() ? overEventuality(formula) : formula;
    }

    private Ltl distribute(Kind kind, Ltl junction) {
        return junction(junction.kind(), each(junction.operands(), part -> unary(kind, part)));
    }

    private Ltl recurring(Kind kind, Ltl body) {
        return unary(kind, unary(kind.dual(), body));
    }

    /**
     * {@code G (a | b) = G a | b} if {@code b} has one value all along a path. And {@code G (F a | F b) = G F a | G F b},
     * since an eventuality that is false stays false.
     */
    private Ltl overAlternatives(Ltl formula) {
        Kind kind = formula.kind();
        Ltl body = formula.first();
        if (body.absorbs(kind.dual())) {
            return distribute(kind, body);
        }
        return withConstantsOutside(body, rest -> unary(kind, rest)).orElse(formula);
    }

    /** {@code G F (a & b) = G F a & G F b} if {@code b} changes its value at most once along a path. */
    private Ltl overEventuality(Ltl formula) {
        Kind kind = formula.kind();
        Kind over = kind.distributesOver();
        List<Ltl> outside = new ArrayList<>();
        List<Ltl> inside = new ArrayList<>();
        for (Ltl part : formula.first().first().parts(over)) {
            (part.absorbs(kind) || part.absorbs(kind.dual()) ? outside : inside).add(part);
        }
        if (outside.isEmpty() || outside.size() + inside.size() == 1) {
            return formula;
        }
        if (!inside.isEmpty()) {
            outside.add(0, junction(over, inside));
        }
        return junction(over, each(outside, part -> recurring(kind, part)));
    }
}
