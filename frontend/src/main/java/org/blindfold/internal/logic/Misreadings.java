package org.blindfold.internal.logic;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.blindfold.internal.grammar.IsplParser;

/** Finds the places where a formula's text leans on a precedence that other logics, or the eye, do not share. */
final class Misreadings {
    private Misreadings() {}

    /** {@code star} says that the text begins with CTL*, after which MCMAS lets a temporal operator swallow a connective. */
    static boolean arePossible(ParseTree tree, boolean star) {
        if (tree instanceof IsplParser.FormulaContext formula) {
            List<ParseTree> items = formula.children;
            int split = FormulaParser.split(formula);
            if (split < 0
                    ? mislead(items, star)
                    : mislead(items.subList(0, split), star) || mislead(items.subList(split + 1, items.size()), star)) {
                return true;
            }
        }
        for (int i = 0; i < tree.getChildCount(); i++) {
            if (arePossible(tree.getChild(i), star)) {
                return true;
            }
        }
        return false;
    }

    /** An until misleads if it shares its parentheses with another operator, or with a prefix on its left operand. */
    private static boolean mislead(List<ParseTree> items, boolean star) {
        for (int i = 1; i < items.size(); i += 2) {
            IsplParser.FactorContext left = (IsplParser.FactorContext) items.get(i - 1);
            List<IsplParser.PrefixContext> prefixes = left.prefix();
            int operator = ((Token) items.get(i).getPayload()).getType();
            if (operator == IsplParser.UNTIL) {
                return items.size() > 3 || (!prefixes.isEmpty() && !isCoalition(prefixes.get(prefixes.size() - 1)));
            }
            boolean swallowed = star && !prefixes.stream().allMatch(Misreadings::isCoalition);
            if (operator != IsplParser.XOR
                    && (swallowed || seemsToGoOn(left, (IsplParser.FactorContext) items.get(i + 1)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCoalition(IsplParser.PrefixContext prefix) {
        return prefix.getChildCount() > 1;
    }

    /** A quantified atom before a connective and another atom, as in {@code <<a>> F p & q}. */
    private static boolean seemsToGoOn(IsplParser.FactorContext left, IsplParser.FactorContext right) {
        Token next = right.primary(0).getStart();
        return left.prefix().stream()
                        .anyMatch(prefix -> isCoalition(prefix)
                                || prefix.QUANTIFIER() != null
                                || prefix.getText().matches("[AEXFG]*[AE][XFG]+"))
                && !left.getStop().getText().endsWith(")")
                && right.prefix().stream().allMatch(prefix -> prefix.NOT() != null)
                && next.getType() == IsplParser.NAME
                && !next.getText().endsWith(")");
    }
}
