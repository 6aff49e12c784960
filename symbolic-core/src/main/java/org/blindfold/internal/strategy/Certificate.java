package org.blindfold.internal.strategy;

import java.util.List;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Formula;
import org.jspecify.annotations.Nullable;

/**
 * Strategies that prove some formulas, in names only, so that they can be tried on any model.
 *
 * @param claims the formulas that are said to hold in all initial states
 * @param strategies for the strategic sub-formulas that the claims rest on
 */
public record Certificate(
        Settings.Semantics semantics, boolean subjective, List<Formula> claims, List<Strategy> strategies) {
    /** Stands for any memory state in {@link Rule#memory}, and for the present one in {@link Rule#next}. */
    public static final int ANY = -1;

    /** Those of a check that means what the certificate does. */
    public Settings settings() {
        return new Settings(semantics, Settings.Method.AUTO, subjective, false);
    }

    /**
     * One controller for each member, which together make {@code formula} true in some states.
     *
     * @param from those states; null for the initial ones
     */
    public record Strategy(
            Formula.Strategic formula, @Nullable List<Cube> from, List<Machine> controllers) {}

    /** A controller with memory states {@code 0..memory-1}, which starts in 0 and applies its first matching rule. */
    public record Machine(String agent, int memory, List<MemoryVariable> variables, List<Rule> rules) {}

    /**
     * More memory, which conditions can read by its name. After each step it takes the value of its first matching
     * update, or else keeps its value.
     *
     * @param about the variable of the model that it says something of; this affects only speed
     */
    public record MemoryVariable(
            String name, @Nullable String about, List<String> values, String initial, List<Update> updates) {}

    /** After a step that began {@code when}, with one of the {@code played} actions if any are given, and ends in {@code sees}. */
    public record Update(Cube when, List<String> played, Cube sees, String value) {}

    /** In memory state {@code memory}, on observing {@code when}: play {@code action} and remember {@code next}. */
    public record Rule(int memory, Cube when, String action, int next) {}
}
