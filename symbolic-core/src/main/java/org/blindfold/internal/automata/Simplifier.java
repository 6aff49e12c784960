package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.automata.Ltl.Kind;

/**
 * Rewrites a path formula into an equivalent one with less nesting and its Boolean structure further out. No rule
 * assumes anything of the leaves, so the two agree in the sinks too, where a leaf and its negation have one value.
 * The comments give each law for {@code G}; its dual holds for {@code F}.
 */
final class Simplifier {
    /** A bounded formula with at most this many leaves is better off with one minimal automaton. */
    private static final int FEW_LEAVES = 6;

    private final Implications implications = new Implications();
    private final Map<Ltl, Ltl> simplified = new HashMap<>();
    private final Map<Ltl, Ltl> rewritten = new HashMap<>();
    private final Map<Ltl, Ltl> shared = new HashMap<>();

    Ltl simplify(Ltl formula) {
        Ltl result = simplified.get(formula);
        if (result == null) {
            List<Ltl> operands = new ArrayList<>();
            formula.operands().forEach(operand -> operands.add(simplify(operand)));
            result = switch (formula.kind()) {
                case LEAF -> share(formula);
                case AND, OR -> junction(formula.kind(), operands);
                case NEXT -> unary(Kind.NEXT, operands.get(0));
                case UNTIL, RELEASE ->
                    operands.size() == 1
                            ? unary(formula.kind(), operands.get(0))
                            : binary(formula.kind(), operands.get(0), operands.get(1));
            };
            simplified.put(formula, result);
        }
        return result;
    }

    /**
     * A simplified formula as a junction of smaller ones, if {@code G (a | b & c) = G (a | b) & G (a | c)} applies to
     * one operand alone; otherwise the formula itself. This copies {@code a}, so it is not done at every depth.
     */
    Ltl split(Ltl formula) {
        Kind kind = formula.kind();
        if (kind == Kind.LEAF || formula.operands().size() != 1) {
            return formula;
        }
        Ltl body = formula.first();
        Ltl inner = split(body);
        if (!inner.equals(body)) {
            return unary(kind, inner);
        }
        Kind outer = kind.distributesOver();
        if (kind == Kind.NEXT || body.kind() != outer.dual()) {
            return formula;
        }
        List<Ltl> junctions = body.operands().stream().filter(part -> part.kind() == outer).toList();
        if (junctions.size() != 1) {
            return formula;
        }
        List<Ltl> copies = new ArrayList<>();
        for (Ltl choice : junctions.get(0).operands()) {
            copies.add(junction(
                    outer.dual(),
                    body.operands().stream().map(part -> part.kind() == outer ? choice : part).toList()));
        }
        return unary(kind, junction(outer, copies));
    }

    /** Equal parts are one object, which keeps comparing them cheap. */
    private Ltl share(Ltl formula) {
        return shared.computeIfAbsent(formula, same -> same);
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

    /** {@code a R b = b} if {@code b} implies {@code a} or lasts by itself. */
    private Ltl binary(Kind kind, Ltl first, Ltl last) {
        return last.absorbs(kind) || covers(kind.distributesOver(), last, first)
                ? last
                : share(Ltl.of(kind, first, last));
    }

    /** {@code X}, {@code F} or {@code G} of a simplified formula. */
    private Ltl unary(Kind kind, Ltl body) {
        Ltl plain = share(Ltl.of(kind, body));
        Ltl result = rewritten.get(plain);
        if (result == null) {
            result = kind == Kind.NEXT ? rewriteNext(plain) : rewrite(plain);
            rewritten.put(plain, result);
        }
        return result;
    }

    /** Paths are endless, or go on in a sink, so {@code X} distributes over both connectives. */
    private Ltl rewriteNext(Ltl formula) {
        Ltl body = formula.first();
        if (body.ignoresPrefixes()) {
            return body;
        }
        boolean small = body.isBounded() && body.leaves().cardinality() <= FEW_LEAVES;
        return (body.kind() == Kind.AND || body.kind() == Kind.OR) && !small ? distribute(Kind.NEXT, body) : formula;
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
        return junction(junction.kind(), junction.operands().stream().map(part -> unary(kind, part)).toList());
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
        List<Ltl> outside = new ArrayList<>();
        List<Ltl> inside = new ArrayList<>();
        body.operands().forEach(part -> (part.ignoresPrefixes() ? outside : inside).add(part));
        if (outside.isEmpty()) {
            return formula;
        }
        outside.add(unary(kind, junction(body.kind(), inside)));
        return junction(body.kind(), outside);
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
        return junction(over, outside.stream().map(part -> recurring(kind, part)).toList());
    }
}
