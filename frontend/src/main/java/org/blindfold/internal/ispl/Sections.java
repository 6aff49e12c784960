package org.blindfold.internal.ispl;

import java.util.List;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Bindings;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.ispl.Expansion.Name;
import org.blindfold.internal.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * An ISPL file after expansion: no constants, ranges, loops, templates or quantifiers are left, except inside formulas.
 * Names and types are not yet checked. A section that was left out is empty.
 */
record Sections(
        Bindings constants,
        boolean singleAssignment,
        List<Player> agents,
        List<Label> labels,
        List<Statement> initial,
        List<Group> groups,
        List<FormulaLine> fairness,
        List<FormulaLine> formulas) {

    /**
     * One agent.
     *
     * @param protocol null if no line was written, not even in an empty loop
     * @param other the actions of the line {@code Other}
     */
    record Player(
            Name name,
            List<Name> lobsvars,
            List<Declaration> obsvars,
            List<Declaration> vars,
            @Nullable Statement red,
            List<Name> actions,
            @Nullable List<Permission> protocol,
            List<Name> other,
            List<Step> evolution) {}

    /** A variable; {@code low} and {@code high} are those of an integer, and {@code values} those of an enumeration. */
    record Declaration(Name name, Variable.Type type, long low, long high, List<Name> values) {}

    /** A line of InitStates or RedStates. */
    record Statement(Site site, Expression condition) {}

    /** A line of a protocol. */
    record Permission(Site site, Expression guard, List<Name> actions) {}

    /** A line of an evolution. */
    record Step(Site site, Expression effect, Expression guard) {}

    /** A line of Evaluation. */
    record Label(Name name, Expression condition) {}

    /** A line of Groups. */
    record Group(Name name, List<Name> members) {}

    /** A line of Formulae or Fairness, in one round of its loops. */
    record FormulaLine(IsplParser.FormulaLineContext text, Bindings scope) {}
}
