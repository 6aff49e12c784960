package org.blindfold.internal.ispl;

import java.util.HashSet;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.blindfold.internal.expand.Expression;
import org.blindfold.internal.expand.Sections;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.ModelFile;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.syntax.Cursor;

/** Finds what MCMAS would refuse in a file, or is known to misread. */
final class McmasTraits {
    private static final Set<String> NOT_IN_FORMULAS = Set.of("|", "^", "&", "~", "<>", "!=", "{", "true", "false");

    private McmasTraits() {}

    /** {@code beyond} says that an earlier step has met something that MCMAS lacks. */
    static Set<ModelFile.Trait> of(IsplParser.FileContext tree, Sections file, Model model, boolean beyond) {
        if (beyond
                || !file.initial().stream().allMatch(line -> isEqualities(line.condition()))
                || (tree.fairness != null && !isAccepted(tree.fairness, model))
                || !isAccepted(tree.formulae, model)) {
            // MCMAS gets the export, which has none of the other traits.
            return Set.of(ModelFile.Trait.BEYOND_MCMAS);
        }
        Set<ModelFile.Trait> traits = new HashSet<>();
        if (tree.agent(0).ENVIRONMENT() != null && file.agents().get(0).protocol() == null) {
            traits.add(ModelFile.Trait.EMPTY_PROTOCOL);
        }
        if (mentions(tree.labels(), IsplLexer.BITNOT)) {
            traits.add(ModelFile.Trait.BIT_NOT_IN_EVALUATION);
        }
        return traits;
    }

    static boolean mentions(ParserRuleContext rule, int type) {
        return Cursor.at(rule).tokens.find(type, rule.getStart().getTokenIndex())
                <= rule.getStop().getTokenIndex();
    }

    /** MCMAS's InitStates compares only a variable with a value or a variable, and only with {@code =}. */
    private static boolean isEqualities(Expression expression) {
        boolean comparison = expression.level() == Expression.Level.COMPARISON;
        for (Expression operand : expression.operands()) {
            boolean computed = operand.leaf() == null
                    || (operand.leaf() instanceof Expression.Numeral numeral
                            && numeral.origin() != Expression.Origin.NUMERAL);
            if (comparison ? computed : !isEqualities(operand)) {
                return false;
            }
        }
        return !comparison || expression.operators().get(0).getType() == IsplLexer.EQ;
    }

    /** Whether MCMAS reads these formulas, given that it knows all their tokens. */
    private static boolean isAccepted(ParseTree tree, Model model) {
        boolean accepted = true;
        if (tree instanceof TerminalNode terminal) {
            accepted = !NOT_IN_FORMULAS.contains(terminal.getText());
        } else if (tree instanceof IsplParser.FactorContext factor) {
            accepted = factor.primary(1) == null;
        } else if (tree instanceof IsplParser.PrefixContext prefix) {
            accepted = prefix.items() == null
                    || model.groups().containsKey(prefix.items().getText());
        } else if (tree instanceof IsplParser.PrimaryContext primary && primary.item() != null) {
            accepted = primary.MODALITY() == null
                    ? primary.NAME() == null
                    : !Formula.Modality.valueOf(primary.MODALITY().getText()).ofGroup()
                            || model.groups().containsKey(primary.item().getText());
        }
        for (int i = 0; accepted && i < tree.getChildCount(); i++) {
            accepted = isAccepted(tree.getChild(i), model);
        }
        return accepted;
    }
}
