package org.blindfold.internal.input;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.tree.ParseTree;
import org.blindfold.internal.grammar.AtlLexer;
import org.blindfold.internal.grammar.AtlParser;

/** Finds the places where a formula's text leans on a precedence that other logics, or the eye, do not share. */
final class Misreadings {
    private Misreadings() {}

    /** {@code star} says that the text begins with CTL*, after which MCMAS lets a temporal operator swallow a connective. */
    static boolean arePossible(ParseTree tree, TokenStream tokens, boolean star) {
        if (tree instanceof AtlParser.UntilContext until
                && (until.operators.isEmpty() ? seemsToGoOn(until, tokens, star) : isCrowded(until))) {
            return true;
        }
        for (int i = 0; i < tree.getChildCount(); i++) {
            if (arePossible(tree.getChild(i), tokens, star)) {
                return true;
            }
        }
        return false;
    }

    /** An until that shares its parentheses with another one, with a connective, or with a prefix on its left operand. */
    private static boolean isCrowded(AtlParser.UntilContext until) {
        if (until.operators.size() > 1 || !until.unary(0).prefixes.isEmpty()) {
            return true;
        }
        for (ParserRuleContext outer = until.getParent();
                !(outer instanceof AtlParser.PrimaryContext || outer instanceof AtlParser.WholeContext);
                outer = outer.getParent()) {
            if (!(outer instanceof AtlParser.UnaryContext) && outer.getChildCount() > 1) {
                return true;
            }
        }
        return false;
    }

    /** A quantified atom before a connective and another atom, as in {@code <<a>> F p & q}. */
    private static boolean seemsToGoOn(AtlParser.UntilContext until, TokenStream tokens, boolean star) {
        AtlParser.UnaryContext unary = until.unary(0);
        boolean quantified = unary.coalition() != null
                || unary.prefixes.stream()
                        .anyMatch(prefix -> prefix.getType() == AtlLexer.QUANTIFIER
                                || prefix.getText().matches("[AEXFG]*[AE][XFG]+"));
        int next = until.getStop().getTokenIndex() + 1;
        if (star && !unary.prefixes.isEmpty() && isConnective(tokens.get(next).getType())) {
            return true;
        }
        if (!quantified
                || until.getStop().getType() == AtlLexer.RPAREN
                || !isConnective(tokens.get(next).getType())) {
            return false;
        }
        do {
            next++;
        } while (tokens.get(next).getType() == AtlLexer.NOT);
        return tokens.get(next).getType() == AtlLexer.NAME || tokens.get(next).getType() == AtlLexer.QUOTED;
    }

    private static boolean isConnective(int type) {
        return type == AtlLexer.AND || type == AtlLexer.OR || type == AtlLexer.IMPLIES || type == AtlLexer.IFF;
    }
}
