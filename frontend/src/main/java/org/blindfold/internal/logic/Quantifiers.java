package org.blindfold.internal.logic;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Bindings;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.input.Suggestions;

/**
 * Checks that each temporal operator has its quantifier.
 *
 * @param operators where each temporal operator and quantifier was written
 */
record Quantifiers(IdentityHashMap<Formula, Token> operators, Bindings scope) {
    private Site site(Formula operator) {
        return new Site(Objects.requireNonNull(operators.get(operator)), scope);
    }

    /** For any but a state formula, shows where a quantifier's parentheses would go. */
    void requireState(Formula formula) {
        if (!formula.isState()) {
            Formula loose = formula;
            while (!(loose instanceof Formula.Temporal)) {
                loose = loose.operands().stream()
                        .filter(operand -> !operand.isState())
                        .findFirst()
                        .orElseThrow();
            }
            throw site(loose)
                    .error("the temporal operator '" + site(loose).token().getText()
                            + "' is outside every quantifier; did you mean '"
                            + Suggestions.shorten(FormulaPrinter.print(widened(formula))) + "'?");
        }
    }

    /** The formula with its first operand's quantifier, or else {@code A}, around the whole. */
    private static Formula widened(Formula formula) {
        if (formula.operands().size() < 2) {
            return Formula.Quantified.of(true, formula);
        }
        List<Formula> operands = new ArrayList<>(formula.operands());
        Formula first = operands.get(0);
        Formula quantifier = first instanceof Formula.Connected ? widened(first) : first;
        if (!(quantifier instanceof Formula.Modal modal) || modal instanceof Formula.Epistemic) {
            return Formula.Quantified.of(true, formula);
        }
        operands.set(0, modal.body());
        return modal.with(List.of(formula.with(operands)));
    }

    /** The quantifier must be directly above in CTL, and may be anywhere above in the other logics and under double brackets. */
    void requireAsMcmas(Formula formula, boolean ctl) {
        require(formula, ctl, false, false);
    }

    private void require(Formula formula, boolean ctl, boolean quantified, boolean free) {
        if (formula instanceof Formula.Temporal && !quantified) {
            throw site(formula)
                    .error("'" + site(formula).token().getText() + "' is outside every quantifier; "
                            + (ctl
                                    ? "put A, E or <group> before it and (p U q) in parentheses, or begin the line with LTL, CTL* or ATL*"
                                    : "put it inside A ( ) or E ( )"));
        }
        boolean quantifier = formula instanceof Formula.Modal && !(formula instanceof Formula.Epistemic);
        boolean paths = formula instanceof Formula.Modal
                ? quantifier && (!ctl || takesAnyPath(site(formula).token().getType()))
                : free;
        if (quantifier && !paths && !(formula.operands().get(0) instanceof Formula.Temporal)) {
            throw site(formula)
                    .error(
                            "expected X, F, G or (p U q) after this quantifier; other paths need a line that begins with CTL* or ATL*");
        }
        formula.operands().forEach(operand -> require(operand, ctl, quantifier || paths, paths));
    }

    static boolean takesAnyPath(int prefix) {
        return prefix == IsplParser.SOME || prefix == IsplParser.EVERY || prefix == IsplParser.BIND;
    }
}
