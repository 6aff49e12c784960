package org.blindfold.internal.testing;

/** ISPL models of one agent {@code M} with the actions {@code a} and {@code b}, and the group {@code g}. */
public final class Tiny {
    private Tiny() {}

    public static String model(String variables, String evolution, String labels, String initial, String formulas) {
        return """
                Agent M
                  Vars: %s end Vars
                  Actions = {a, b};
                  Protocol: Other : {a, b}; end Protocol
                  Evolution: %s end Evolution
                end Agent
                Evaluation %s end Evaluation
                InitStates %s; end InitStates
                Groups g = {M}; end Groups
                Formulae %s end Formulae
                """.formatted(variables, evolution, labels, initial, formulas);
    }

    /** The atom {@code hard} needs the BDD of a multiplier, which no machine can hold; {@code easy} is true. */
    public static String withHardAtom(String formulas) {
        return model(
                "x : 0..1073741823; y : 0..1073741823; z : 0..1073741823; on : boolean;",
                "on = true if Action = a;",
                "hard if M.x * M.y = M.z * M.z; easy if M.on = false;",
                "M.on = false",
                formulas);
    }
}
