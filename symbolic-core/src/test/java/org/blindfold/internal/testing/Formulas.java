package org.blindfold.internal.testing;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.blindfold.internal.formula.Formula;

/** Random formulas over the atoms and agents of a {@link Table}. */
public record Formulas(Random random) {
    public Formula literal() {
        Formula atom = new Formula.Atom(random.nextBoolean() ? "p" : "q");
        return random.nextInt(3) == 0 ? new Formula.Not(atom) : atom;
    }

    public List<String> coalition() {
        return List.of(List.of("a"), List.of("a"), List.of("a", "b"), List.of("a", "b"), List.<String>of())
                .get(random.nextInt(5));
    }

    /** One temporal operator over state formulas. */
    public Formula simple(Supplier<Formula> leaf) {
        return temporal(
                Formula.TemporalOperator.values()[random.nextInt(Formula.TemporalOperator.values().length)], leaf);
    }

    private Formula temporal(Formula.TemporalOperator operator, Supplier<Formula> operand) {
        return operator.compareTo(Formula.TemporalOperator.U) < 0
                ? Formula.temporal(operator, operand.get())
                : Formula.temporal(operator, operand.get(), operand.get());
    }

    /** Any path formula of at most this depth, with a bias towards recurrence and persistence. */
    public Formula path(int depth, Supplier<Formula> leaf) {
        if (depth <= 0) {
            return leaf.get();
        }
        Supplier<Formula> operand = () -> path(depth - 1 - random.nextInt(3) / 2, leaf);
        return switch (random.nextInt(8)) {
            case 0, 1 -> connect(operand);
            case 2 ->
                Formula.temporal(
                        Formula.TemporalOperator.G, Formula.temporal(Formula.TemporalOperator.F, operand.get()));
            case 3 ->
                Formula.temporal(
                        Formula.TemporalOperator.F, Formula.temporal(Formula.TemporalOperator.G, operand.get()));
            case 4 -> new Formula.Not(simple(operand));
            default -> simple(operand);
        };
    }

    /** A path formula that looks exactly {@code horizon} steps ahead. */
    public Formula bounded(int horizon) {
        if (horizon == 0) {
            return literal();
        }
        Formula next = Formula.temporal(Formula.TemporalOperator.X, bounded(horizon - 1));
        if (random.nextBoolean()) {
            return next;
        }
        Formula other = Formula.temporal(Formula.TemporalOperator.X, bounded(random.nextInt(horizon)));
        return new Formula.Connected(Formula.Connective.values()[random.nextInt(4)], List.of(other, next));
    }

    private Formula connect(Supplier<Formula> operand) {
        return new Formula.Connected(
                Formula.Connective.values()[random.nextInt(4)], List.of(operand.get(), operand.get()));
    }

    /** A state formula with every kind of operator, whose paths have at most the given depth. */
    public Formula state(int nesting, int pathDepth) {
        Supplier<Formula> leaf =
                () -> nesting > 0 && random.nextInt(3) == 0 ? state(nesting - 1, Math.min(1, pathDepth)) : literal();
        Supplier<Formula> path = () -> pathDepth == 0 ? simple(leaf) : path(pathDepth, leaf);
        return switch (random.nextInt(9)) {
            case 0 -> connect(() -> state(0, pathDepth));
            case 1 -> Formula.Quantified.of(random.nextBoolean(), path.get());
            case 2 -> {
                Formula.Modality modality = Formula.Modality.values()[random.nextInt(5)];
                yield new Formula.Epistemic(modality, modality.ofGroup() ? "ab" : "a", leaf.get());
            }
            default -> new Formula.Strategic(coalition(), random.nextInt(4) == 0, path.get());
        };
    }
}
