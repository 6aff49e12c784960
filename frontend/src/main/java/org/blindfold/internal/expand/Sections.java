package org.blindfold.internal.expand;

import java.util.List;
import org.blindfold.internal.expand.Expansion.Name;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Bindings;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * An ISPL file after expansion: no constants, ranges, loops, templates or quantifiers are left, except inside formulas.
 * Names and types are not yet checked. A section that was left out is empty.
 */
public record Sections(
        Bindings constants,
        Site firstAgent,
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
    public record Player(
            Name name,
            List<Name> lobsvars,
            List<Declaration> obsvars,
            List<Declaration> vars,
            @Nullable Statement red,
            List<Name> actions,
            @Nullable List<ProtocolLine> protocol,
            List<Name> other,
            List<EvolutionLine> evolution) {}

    /** A variable; {@code low} and {@code high} are those of an integer, and {@code values} those of an enumeration. */
    public record Declaration(Name name, Variable.Type type, long low, long high, List<Name> values) {}

    /** A line of InitStates or RedStates. */
    public record Statement(Site site, Expression condition) {}

    /** A line of a protocol. */
    public record ProtocolLine(Site site, Expression guard, List<Name> actions) {}

    /** A line of an evolution. */
    public record EvolutionLine(Site site, Expression effect, Expression guard) {}

    /** A line of Evaluation. */
    public record Label(Name name, Expression condition) {}

    /** A line of Groups. */
    public record Group(Name name, List<Name> members) {}

    /** A line of Formulae or Fairness, in one round of its loops. */
    public record FormulaLine(IsplParser.FormulaLineContext text, Site site) {}
}
