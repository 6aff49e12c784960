package org.blindfold.internal.typing;

import java.util.List;
import java.util.Objects;
import org.blindfold.internal.expand.Expression;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Variable;

/** A typed value in an ISPL expression. */
sealed interface Operand {
    /** A Boolean. */
    record Bit(Condition value) implements Operand {}

    /** A number, with bounds on the bits of its numerator and denominator. */
    record Numeric(Term value, double numeratorBits, double denominatorBits) implements Operand {}

    /** An enumeration variable, or an agent's action: one of the options, if an index varies. */
    record Choice(List<Guarded<Variable>> options, boolean action) implements Operand {}

    /** A name that is no variable, and so must be a value of whatever it is compared with. */
    record Word(Expression.Part name) implements Operand {
        String text() {
            return Objects.requireNonNullElse(name.fixed(), name.token().getText() + "[...]");
        }
    }
}
