package org.blindfold.internal.ispl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.Trees;
import org.blindfold.internal.expand.Repeats;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.ModelFile;
import org.blindfold.internal.run.DeepStack;
import org.blindfold.internal.syntax.Dialects;
import org.blindfold.internal.syntax.IsplSyntax;
import org.blindfold.internal.syntax.Scanner;
import org.blindfold.internal.syntax.Tokens;
import org.blindfold.internal.testing.Tiny;
import org.junit.jupiter.api.Test;

/** Compares the reader with itself when the generated parser reads every line and no repeat is looked up. */
class ShortcutsTest {
    private static String outcome(Supplier<ModelFile> reader) {
        try {
            ModelFile file = reader.get();
            List<String> warnings = new ArrayList<>(file.warnings());
            return List.of(file.model(), file.traits(), file.formulas().read(warnings::add), warnings)
                    .toString();
        } catch (InputError e) {
            return "refused: " + e.problems();
        }
    }

    private static ModelFile plainly(String text) {
        Tokens tokens = Scanner.scan(text);
        try {
            return IsplReader.read(
                    IsplSyntax.parse(tokens, false), Definitions.NONE, null, error -> Dialects.explain(tokens, error));
        } catch (InputError e) {
            throw Dialects.explain(tokens, e);
        }
    }

    private static String agreed(String text) {
        String outcome = outcome(() -> IsplReader.read(text, Definitions.NONE, error -> error));
        assertThat(outcome).as(text).isEqualTo(outcome(() -> plainly(text)));
        return outcome;
    }

    @Property(tries = 100, seed = "7", shrinking = ShrinkingMode.OFF)
    void aSoundFileIsReadAlikeAtTheFirstAttempt(@ForAll long seed) {
        String text = Damage.whole(new Random(seed));
        IsplSyntax.Parsed skimmed = IsplSyntax.parse(Scanner.scan(text), true);
        assertThat(outcome(() ->
                        IsplReader.read(skimmed, Definitions.NONE, new Repeats(skimmed.tokens()), error -> error)))
                .doesNotStartWith("refused")
                .isEqualTo(agreed(text));
        List<ParseTree> parsedLines = new ArrayList<>();
        for (int rule : List.of(
                IsplParser.RULE_declaration,
                IsplParser.RULE_protocolLine,
                IsplParser.RULE_evolutionLine,
                IsplParser.RULE_label,
                IsplParser.RULE_group)) {
            parsedLines.addAll(Trees.findAllRuleNodes(skimmed.file(), rule));
        }
        assertThat(parsedLines).as(text).isEmpty();
    }

    @Property(tries = 600, seed = "7", shrinking = ShrinkingMode.OFF)
    void aDamagedFileIsReadOrRefusedAlike(@ForAll long seed) {
        Random random = new Random(seed);
        agreed(Damage.of(Damage.whole(random), random));
    }

    @Test
    void anErrorIsPlacedAtTheRepeatThatIsWrong() {
        String text = Tiny.model("x : boolean;", "x = true if Action = a;", "p if Action = a;", "M.x = true", "p;");
        assertThat(agreed(text)).contains("line=7, column=17", "only in an evolution line");
    }

    @Test
    void theLimitOnNestingHoldsForARepeat() {
        for (int depth = Limits.EXPRESSION_NESTING - 2; depth <= Limits.EXPRESSION_NESTING; depth++) {
            String deep = "(".repeat(depth) + "(M.x = true)" + ")".repeat(depth);
            String text = Tiny.model("x : boolean;", "", "p if (M.x = true);", deep, "p;");
            assertThat(DeepStack.call(() -> agreed(text)).contains("nested more deeply"))
                    .isEqualTo(depth == Limits.EXPRESSION_NESTING);
        }
    }
}
