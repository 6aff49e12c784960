package org.blindfold.internal.model;

/** The next value of one variable, computed from the present state. */
public sealed interface Assignment {
    Variable target();

    /** A fixed code. */
    record Fixed(Variable target, long code) implements Assignment {}

    /** A Boolean takes the value of a condition. */
    record Logical(Variable target, Condition value) implements Assignment {}

    /** An integer takes the value of a term. One that is out of range or not whole yields no successor. */
    record Arithmetic(Variable target, Term value) implements Assignment {}

    /** An enumeration takes the value of the same name from another. */
    record Copy(Variable target, Variable source) implements Assignment {}
}
