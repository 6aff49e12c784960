package org.blindfold.internal.ispl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Update;
import org.jspecify.annotations.Nullable;

/** Makes equal conditions, terms and assignments one object, so that what is computed from them can be kept by identity. */
final class Sharing {
    /** The most atoms in a connective that costs less to share again than to remember. */
    private static final int FEW = 16;

    /** The most nodes that are remembered from one line to the next. */
    private static final int MOST = 1 << 14;

    private final Map<Shape, Object> shared = new HashMap<>();

    /** For conditions that have been met, the one that stands for each. */
    private IdentityHashMap<Condition, Condition> met = new IdentityHashMap<>();

    /** Likewise for terms: the test for each element of an array has the same term, the index. */
    private IdentityHashMap<Term, Term> metTerms = new IdentityHashMap<>();

    /** A node whose parts are shared already, so that comparing it need not descend. */
    private static final class Shape {
        private final Class<?> kind;
        private final long number;
        private final List<?> parts;
        private final int hash;

        Shape(Class<?> kind, long number, List<?> parts) {
            this.kind = kind;
            this.number = number;
            this.parts = parts;
            int sum = kind.hashCode() + Long.hashCode(number);
            for (int i = 0; i < parts.size(); i++) {
                sum = 31 * sum + System.identityHashCode(parts.get(i));
            }
            this.hash = sum;
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof Shape shape)
                    || shape.kind != kind
                    || shape.number != number
                    || shape.parts.size() != parts.size()) {
                return false;
            }
            for (int i = 0; i < parts.size(); i++) {
                if (shape.parts.get(i) != parts.get(i)) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    Sharing() {
        one(Condition.TRUE, 0);
        one(Condition.FALSE, 0);
    }

    private <T> T one(T node, long number, Object... parts) {
        return first(node, number, List.of(parts));
    }

    /** The first node of this class that had this number and these parts. */
    @SuppressWarnings("unchecked")
    private <T> T first(T node, long number, List<?> parts) {
        Object first = shared.putIfAbsent(new Shape(node.getClass(), number, parts), node);
        return first == null ? node : (T) first;
    }

    Update.Line of(Update.Line line) {
        if (met.size() + metTerms.size() > MOST) {
            met = new IdentityHashMap<>();
            metTerms = new IdentityHashMap<>();
        }
        Assignment[] assignments = new Assignment[line.assignments().size()];
        for (int i = 0; i < assignments.length; i++) {
            assignments[i] = of(line.assignments().get(i));
        }
        return new Update.Line(of(line.guard()), List.of(assignments), line.sourceLine());
    }

    private Assignment of(Assignment assignment) {
        if (assignment instanceof Assignment.Logical logical) {
            Condition value = of(logical.value());
            return one(new Assignment.Logical(logical.target(), value), 0, logical.target(), value);
        }
        if (assignment instanceof Assignment.Arithmetic arithmetic) {
            Term value = of(arithmetic.value());
            return one(new Assignment.Arithmetic(arithmetic.target(), value), 0, arithmetic.target(), value);
        }
        if (assignment instanceof Assignment.Copy copy) {
            return one(copy, 0, copy.target(), copy.source());
        }
        return one(assignment, ((Assignment.Fixed) assignment).code(), assignment.target());
    }

    Condition of(Condition condition) {
        if (isFewAtoms(condition.operands())) {
            return rebuilt(condition);
        }
        Condition known = met.get(condition);
        if (known == null) {
            known = rebuilt(condition);
            met.put(condition, known);
        }
        return known;
    }

    private static boolean isFewAtoms(List<Condition> operands) {
        if (operands.isEmpty() || operands.size() > FEW) {
            return false;
        }
        for (int i = 0; i < operands.size(); i++) {
            if (!(operands.get(i) instanceof Condition.Atomic)) {
                return false;
            }
        }
        return true;
    }

    private Condition rebuilt(Condition condition) {
        if (condition instanceof Condition.Is is) {
            return one(is, is.code(), is.variable());
        }
        if (condition instanceof Condition.SameName same) {
            return one(same, 0, same.left(), same.right());
        }
        if (condition instanceof Condition.Compare compare) {
            Term left = of(compare.left());
            Term right = of(compare.right());
            return one(new Condition.Compare(compare.relation(), left, right), 0, compare.relation(), left, right);
        }
        List<Condition> operands = condition.operands();
        Condition[] parts = new Condition[operands.size()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = of(operands.get(i));
        }
        List<Condition> list = List.of(parts);
        return first(connected(condition, list), 0, list);
    }

    private static Condition connected(Condition shape, List<Condition> operands) {
        if (shape instanceof Condition.Not) {
            return new Condition.Not(operands.get(0));
        }
        if (shape instanceof Condition.Odd) {
            return new Condition.Odd(operands);
        }
        return shape instanceof Condition.All ? new Condition.All(operands) : new Condition.Any(operands);
    }

    private Term of(Term term) {
        if (term instanceof Term.Literal literal) {
            return one(literal, literal.value());
        }
        if (term instanceof Term.Value value) {
            return one(value, 0, value.variable());
        }
        Term known = metTerms.get(term);
        if (known == null) {
            known = rebuilt(term);
            metTerms.put(term, known);
        }
        return known;
    }

    private Term rebuilt(Term term) {
        if (term instanceof Term.Chain chain) {
            Term first = of(chain.first());
            List<Term.Link> links = new ArrayList<>();
            for (Term.Link link : chain.links()) {
                Term operand = of(link.operand());
                links.add(one(new Term.Link(link.operator(), operand), link.operator(), operand));
            }
            List<Object> parts = new ArrayList<>(links);
            parts.add(first);
            return first(new Term.Chain(first, List.copyOf(links)), 0, List.copyOf(parts));
        }
        List<Term.Option> options = new ArrayList<>();
        for (Term.Option option : ((Term.Select) term).options()) {
            Condition when = of(option.when());
            Term value = of(option.value());
            options.add(one(new Term.Option(when, value), 0, when, value));
        }
        return first(new Term.Select(options), 0, options);
    }
}
