package org.blindfold.internal.ispl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Bindings;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.input.Suggestions;
import org.jspecify.annotations.Nullable;

/** Writes out ranges, loops and expressions, within the limit on how much that may produce. */
final class Expansion {
    private long left = Limits.EXPANSION;
    private boolean beyondMcmas;
    private Set<String> variables = Set.of();

    /** A name with constant indices, as it appears in all output. */
    record Name(String text, Site site) {}

    /** Counts parts that the text does not spell out one by one. */
    void spend(long parts, Site site) {
        left -= parts;
        if (left < 0) {
            throw site.error(
                    "the model expands to more than the limit of " + Limits.EXPANSION + " names, numbers and lines");
        }
    }

    /** Counts parts that the text does spell out, unless this is the only time that they are read. */
    void spendInLoop(long parts, Site site) {
        if (site.scope().inLoop()) {
            spend(parts, site);
        }
    }

    /** Names the variables of the agent that is expanded next, which no constant or loop may hide. */
    void protect(List<Name> declared) {
        variables = new HashSet<>();
        for (Name name : declared) {
            variables.add(name.text);
            if (name.site.scope().get(name.text) != null) {
                throw name.site.error(
                        "'" + name.text + "' is already a constant or the variable of a loop; choose another name");
            }
        }
    }

    boolean isExhausted() {
        return left < 0;
    }

    /** Notes something that MCMAS would refuse. */
    void beyondMcmasIf(boolean condition) {
        beyondMcmas |= condition;
    }

    boolean isBeyondMcmas() {
        return beyondMcmas;
    }

    Expression expression(ParserRuleContext context, Bindings scope) {
        return Climber.expand(context, scope, this);
    }

    /** The value of an expression that must be a constant. */
    long integer(IsplParser.ArithmeticContext context, Bindings scope) {
        Expression expression = expression(context, scope);
        beyondMcmasIf(context.getStop().getTokenIndex() - context.getStart().getTokenIndex() > 1);
        return requireWhole(expression).top();
    }

    static Ratio requireWhole(Expression expression) {
        if (!(expression.leaf() instanceof Expression.Numeral numeral)) {
            throw notConstant(expression);
        }
        Ratio value = numeral.value();
        if (!value.isWhole()) {
            throw expression.error("this is " + value.top() + "/" + value.bottom()
                    + ", not a whole number; division is exact, and (a - a % b) / b rounds down");
        }
        return value;
    }

    private static InputError notConstant(Expression expression) {
        if (expression.leaf() instanceof Expression.Reference reference && reference.second() == null) {
            Bindings scope = expression.site().scope();
            List<String> known = new ArrayList<>(scope.constants().keySet());
            known.addAll(scope.variables());
            return expression.error(
                    Suggestions.unknown("constant", reference.first().token().getText(), known));
        }
        if (expression.leaf() != null || expression.level().compareTo(Expression.Level.SUM) < 0) {
            return expression.error("expected an integer that depends on no variable");
        }
        for (Expression operand : expression.operands()) {
            if (operand.leaf() == null || operand.leaf() instanceof Expression.Reference) {
                return notConstant(operand);
            }
        }
        return expression.error("this has no value: it divides by zero, is wider than the limit of 32 bits,"
                + " or takes a remainder other than of a whole number by a positive one");
    }

    /** The bindings of each round; the last variable varies fastest. */
    List<Bindings> rounds(IsplParser.BindersContext binders, Bindings scope) {
        List<Bindings> rounds = List.of(scope);
        for (IsplParser.BinderContext binder : binders.binder()) {
            String variable = binder.getStart().getText();
            List<Bindings> inner = new ArrayList<>();
            for (Bindings outer : rounds) {
                Site site = new Site(binder.getStart(), outer);
                if (outer.get(variable) != null || variables.contains(variable)) {
                    throw site.error("'" + variable + "' is already a constant or a variable; choose another name");
                }
                long low = integer(binder.arithmetic(0), outer);
                long high = integer(binder.arithmetic(1), outer);
                spend(Math.max(0, high - low + 1), site);
                for (long value = low; value <= high; value++) {
                    inner.add(outer.with(variable, value));
                }
            }
            rounds = inner;
        }
        return rounds;
    }

    List<Name> names(IsplParser.@Nullable ItemsContext items, Bindings scope) {
        List<Name> names = new ArrayList<>();
        if (items != null) {
            for (IsplParser.ItemContext item : items.item()) {
                names.addAll(names(item.getStart(), item.index(), scope));
            }
        }
        return names;
    }

    /** One name for each combination of the values of the indices. */
    List<Name> names(Token base, List<IsplParser.IndexContext> indices, Bindings scope) {
        Site site = new Site(base, scope);
        spendInLoop(1, site);
        List<Name> names = List.of(new Name(base.getText(), site));
        for (IsplParser.IndexContext brackets : indices) {
            for (IsplParser.RangeContext range : brackets.range()) {
                long low = integer(range.arithmetic(0), scope);
                long high = range.arithmetic(1) == null ? low : integer(range.arithmetic(1), scope);
                spend(Math.max(0, high - low + 1) * names.size(), site);
                List<Name> longer = new ArrayList<>();
                for (Name name : names) {
                    for (long value = low; value <= high; value++) {
                        longer.add(new Name(name.text + "[" + value + "]", site));
                    }
                }
                names = longer;
            }
        }
        return names;
    }
}
