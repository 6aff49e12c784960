package org.blindfold.internal.typing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blindfold.internal.expand.Expansion;
import org.blindfold.internal.expand.Expression;
import org.blindfold.internal.expand.Faults;
import org.blindfold.internal.expand.PrecedenceParser;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Bindings;
import org.blindfold.internal.input.FormulaNames;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.logic.FormulaReader;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Provenance;
import org.blindfold.internal.syntax.IsplSyntax;
import org.jspecify.annotations.Nullable;

/** Reads the pieces of formulas that are ISPL: indices, ranges, and conditions on variables. */
final class IsplNames extends FormulaNames {
    private final Bindings constants;
    private final Expansion expansion;
    private final References.Context context;

    IsplNames(Model model, Map<String, Declarations> agents, Bindings constants, Expansion expansion) {
        super(model);
        this.constants = constants;
        this.expansion = expansion;
        this.context = new References.Context(agents, new Faults(expansion));
    }

    @Override
    public Bindings constants() {
        return constants;
    }

    @Override
    public List<String> expand(String text, Site site) {
        return expansion.item(IsplSyntax.piece(text, site, IsplParser::wholeItem), site.scope()).stream()
                .map(Expansion.Name::text)
                .toList();
    }

    @Override
    public List<Bindings> rounds(String text, Site site) {
        return expansion.rounds(IsplSyntax.piece(text, site, IsplParser::wholeBinders), site.scope());
    }

    @Override
    public void spend(int parts, Site site) {
        expansion.spendInLoop(parts, site);
    }

    /** A condition becomes an atom whose name is its text, so that it can be printed and read again. */
    @Override
    public Formula test(String text, Site site) {
        if (text.matches("(?s)[^.]*(\\.\\.[^.]*)*\\.\\s*(Red|Green)States")) {
            int dot = text.lastIndexOf('.');
            List<String> listed = expand(text.substring(0, dot), site);
            String colour = text.substring(dot + 1).strip();
            if (listed.size() != 1) {
                throw site.error(colour + " belong to one agent");
            }
            return atom(agent(listed.get(0), site) + "." + colour, site);
        }
        Expression expression = parse(text, site);
        if (expression.leaf() instanceof Expression.Truth truth) {
            return new Formula.Constant(truth.value());
        }
        String name = null;
        if (expression.leaf() instanceof Expression.Reference reference) {
            name = reference.first().fixed();
            if (reference.second() == null) {
                return label(name, site);
            }
            name = name == null || reference.second().fixed() == null
                    ? null
                    : name + "." + reference.second().fixed();
        }
        new Conditions(context, null, false, constants.constants().isEmpty()).condition(expression);
        return new Formula.Atom(name != null ? name : FormulaReader.spelling(text, site.scope()));
    }

    private Formula label(@Nullable String name, Site site) {
        if (name == null) {
            throw site.error("the index of an atom must be a constant");
        }
        if (!model().labels().containsKey(name)
                && model().variables().stream()
                        .noneMatch(variable -> variable.name().endsWith("." + name))) {
            throw site.error(Elements.unknown("atom", name, model().labels().keySet()));
        }
        return atom(name, site);
    }

    @Override
    protected Optional<Condition> condition(String name, Site site, List<Provenance.Undefined> undefined) {
        if (name.indexOf('.') < 0 && name.chars().noneMatch(c -> "=<>".indexOf(c) >= 0)) {
            return Optional.empty();
        }
        UndefinedValues found = context.undefined();
        found.all.clear();
        Condition condition = new Conditions(context, null, false, false).condition(parse(name, site));
        found.inLabel(0, name, true);
        undefined.addAll(found.all);
        return Optional.of(condition);
    }

    private Expression parse(String text, Site site) {
        return PrecedenceParser.expression(
                IsplSyntax.piece(text, site, IsplParser::wholeExpression), site.scope(), expansion, null);
    }
}
