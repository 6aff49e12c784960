package org.blindfold.internal.ispl;

import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Variable;

/** A typed value in an ISPL expression. */
sealed interface Operand {
    /** A Boolean. */
    record Bit(Condition value) implements Operand {}

    /** A number, with bounds on the bits of its numerator and denominator. */
    record Numeric(Term value, double numeratorBits, double denominatorBits) implements Operand {}

    /** An enumeration variable, or an agent's action. */
    record Choice(Variable variable, boolean action) implements Operand {}

    /** A name that is no variable, and so must be a value of whatever it is compared with. */
    record Word(String text) implements Operand {}
}
