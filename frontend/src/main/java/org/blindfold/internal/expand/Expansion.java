package org.blindfold.internal.expand;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Bindings;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.input.Suggestions;
import org.blindfold.internal.syntax.Cursor;
import org.blindfold.internal.syntax.Tokens;

/** Writes out ranges, loops and expressions, within the limit on how much that may produce. */
public final class Expansion {
    static final String BOUND = "the bounds of a range must be constants";
    static final String INDEX = "the indices and bounds in a declaration or a list must be constants";
    static final String ACTION_INDEX = "the index of an action in a Protocol must be a constant;"
            + " write a line for each value, as in 'for i in 1..n  k = i : {a[i]};  end for'";
    private static final String LOOP_BOUND =
            BOUND + "; take the widest range and test inside, as in 'all(i in 1..n : i <= k -> ...)'";

    private long left = Limits.EXPANSION;
    private boolean beyondMcmas;
    private Set<String> variables = Set.of();

    /** A name with constant indices, as it appears in all output. */
    public record Name(String text, Site site) {}

    /** Counts parts that the text does not spell out one by one. */
    public void spend(long parts, Site site) {
        Limits.stopIfInterrupted();
        left -= parts;
        if (left < 0) {
            throw site.error(
                    "the model expands to more than the limit of " + Limits.EXPANSION + " names, numbers and lines");
        }
    }

    /** Counts parts that the text does spell out, unless this is the only time that they are read. */
    public void spendInLoop(long parts, Site site) {
        spend(site.scope().inLoop() ? parts : 0, site);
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

    public long left() {
        return left;
    }

    boolean isExhausted() {
        return left < 0;
    }

    /** Notes something that MCMAS would refuse. */
    public void beyondMcmasIf(boolean condition) {
        beyondMcmas |= condition;
    }

    public boolean isBeyondMcmas() {
        return beyondMcmas;
    }

    /** The value of arithmetic that must be a constant; {@code rule} says so to one who wrote a variable. */
    long integer(Cursor cursor, Bindings scope, String rule) {
        int start = cursor.index;
        Expression expression = PrecedenceParser.arithmetic(cursor, scope, this);
        beyondMcmasIf(cursor.index - start > 2);
        return requireWhole(expression, rule).top();
    }

    static Ratio requireWhole(Expression expression, String rule) {
        if (!(expression.leaf() instanceof Expression.Numeral numeral)) {
            throw notConstant(expression, rule);
        }
        Ratio value = numeral.value();
        if (!value.isWhole()) {
            throw expression.error("this is " + value.top() + "/" + value.bottom()
                    + ", not a whole number; division is exact, and (a - a % b) / b rounds down");
        }
        return value;
    }

    private static InputError notConstant(Expression expression, String rule) {
        if (expression.leaf() instanceof Expression.Reference reference) {
            Token first = reference.first().token();
            if (reference.second() != null || isDeclared(first)) {
                Expression.Part second = reference.second();
                String name = first.getText()
                        + (second == null ? "" : "." + second.token().getText());
                return expression.error("'" + name + "' is a variable, but " + rule);
            }
            Bindings scope = expression.site().scope();
            List<String> known = new ArrayList<>(scope.constants().keySet());
            known.addAll(scope.variables());
            return expression.error(Suggestions.unknown("constant", first.getText(), known));
        }
        if (expression.leaf() != null || expression.level().compareTo(Expression.Level.SUM) < 0) {
            return expression.error("expected an integer that depends on no variable");
        }
        for (Expression operand : expression.operands()) {
            if (operand.leaf() == null || operand.leaf() instanceof Expression.Reference) {
                return notConstant(operand, rule);
            }
        }
        return expression.error("this has no value: it divides by zero, is wider than the limit of 32 bits,"
                + " or takes a remainder other than of a whole number by a positive one");
    }

    /** Whether some agent declares a variable of this name, before the token or after it. */
    private static boolean isDeclared(Token name) {
        Tokens tokens = Cursor.at(name).tokens.whole();
        boolean declaring = false;
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.type(i) == IsplLexer.VARS || tokens.type(i) == IsplLexer.OBSVARS) {
                declaring = tokens.type(i - 1) != IsplLexer.END;
            } else if (declaring
                    && tokens.text(i).equals(name.getText())
                    && (tokens.type(i + 1) == IsplLexer.COLON || tokens.type(i + 1) == IsplLexer.LSQUARE)) {
                return true;
            }
        }
        return false;
    }

    /** The bindings of each round of the binders; the last variable varies fastest. */
    public List<Bindings> rounds(Cursor cursor, Bindings scope) {
        List<Bindings> rounds = List.of(scope);
        do {
            int binder = cursor.index;
            List<Bindings> inner = new ArrayList<>();
            for (Bindings outer : rounds) {
                cursor.index = binder;
                bind(cursor, outer, inner);
            }
            if (rounds.isEmpty()) {
                cursor.skipRule(IsplParser.RULE_binder);
            }
            rounds = inner;
        } while (cursor.skip(IsplLexer.COMMA));
        return rounds;
    }

    private void bind(Cursor cursor, Bindings outer, List<Bindings> rounds) {
        Site site = new Site(cursor.take(), outer);
        String variable = site.token().getText();
        if (outer.get(variable) != null || variables.contains(variable)) {
            throw site.error("'" + variable + "' is already a constant or a variable; choose another name");
        }
        cursor.skip(IsplParser.IN);
        long low = integer(cursor, outer, LOOP_BOUND);
        cursor.skip(IsplLexer.DOTS);
        long high = integer(cursor, outer, LOOP_BOUND);
        spend(Math.max(0, high - low + 1), site);
        for (long value = low; value <= high; value++) {
            Limits.stopIfInterrupted();
            rounds.add(outer.with(variable, value));
        }
    }

    /** The names of a list in braces. */
    List<Name> names(Cursor cursor, Bindings scope, String rule) {
        List<Name> names = new ArrayList<>();
        cursor.skip(IsplLexer.LBRACE);
        while (!cursor.skip(IsplLexer.RBRACE)) {
            names.addAll(item(cursor, scope, rule));
            cursor.skip(IsplLexer.COMMA);
        }
        return names;
    }

    /** One name for each combination of the values of the indices. */
    public List<Name> item(Cursor cursor, Bindings scope) {
        return item(cursor, scope, INDEX);
    }

    private List<Name> item(Cursor cursor, Bindings scope, String rule) {
        Site site = new Site(cursor.take(), scope);
        spendInLoop(1, site);
        List<Name> names = List.of(new Name(site.token().getText(), site));
        while (cursor.skip(IsplLexer.LSQUARE)) {
            do {
                long low = integer(cursor, scope, rule);
                long high = cursor.skip(IsplLexer.DOTS) ? integer(cursor, scope, rule) : low;
                spend(Math.max(0, high - low + 1) * names.size(), site);
                List<Name> longer = new ArrayList<>();
                for (Name name : names) {
                    for (long value = low; value <= high; value++) {
                        Limits.stopIfInterrupted();
                        longer.add(new Name(name.text + "[" + value + "]", site));
                    }
                }
                names = longer;
            } while (cursor.skip(IsplLexer.COMMA));
            cursor.skip(IsplLexer.RSQUARE);
        }
        return names;
    }
}
