package org.blindfold.internal.ispl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.syntax.Scanner;
import org.blindfold.internal.syntax.Tokens;
import org.junit.jupiter.api.Test;

/** Compares the scanner with the generated lexer, run in the usual way. */
class ScannerTest {
    private static final List<String> PIECES = pieces();

    private static List<String> pieces() {
        List<String> pieces = new ArrayList<>(List.of(
                ("MA|SA|MultiAssignment|SingleAssignment|AX|AF|AG|EX|EF|EG|GK|DK|GCK|<>|!=|==|&&|//|/*|:=|ATL*|ATL*|--|--"
                                + "|--blindfold: ATL*|--blindfold: ignore|--blindfold:|\"|\"|\\|\n|\n| | |Aa|BB|007|x_1"
                                + "|\u0085|\u00A0|\u00E9|\u00FF|\u180E|\u2003|\u200B|\u2028|\uFEFF|\uD83D\uDE00")
                        .split("\\|")));
        for (char c = 1; c < 128; c++) {
            pieces.add(String.valueOf(c));
        }
        for (int type = 1; type <= IsplLexer.VOCABULARY.getMaxTokenType(); type++) {
            String quoted = IsplLexer.VOCABULARY.getLiteralName(type);
            if (quoted != null) {
                pieces.add(quoted.substring(1, quoted.length() - 1));
            }
        }
        return pieces;
    }

    private static String describe(Token token) {
        return token.getType() + " '" + token.getText() + "' " + token.getLine() + ":" + token.getCharPositionInLine();
    }

    private static void assertScansAsTheLexer(String text) {
        CommonTokenStream expected = new CommonTokenStream(new IsplLexer(CharStreams.fromString(text)));
        expected.fill();
        Tokens tokens = Scanner.scan(text);
        List<String> scanned = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            scanned.add(describe(tokens.get(i)));
        }
        assertThat(scanned)
                .as(text)
                .isEqualTo(
                        expected.getTokens().stream().map(ScannerTest::describe).toList());
    }

    private static String drawn(List<String> pieces, Random random) {
        StringBuilder text = new StringBuilder();
        for (int count = random.nextInt(25); count > 0; count--) {
            text.append(Damage.pick(pieces, random));
        }
        return text.toString();
    }

    @Test
    void everyPairOfPiecesIsCutAlike() {
        for (String first : PIECES) {
            for (String second : PIECES) {
                assertScansAsTheLexer(first + second);
            }
        }
    }

    @Property(tries = 500, seed = "7", shrinking = ShrinkingMode.OFF)
    void anyTextIsCutAlike(@ForAll long seed) {
        Random random = new Random(seed);
        assertScansAsTheLexer(drawn(PIECES, random));
        assertScansAsTheLexer("ATL*" + drawn(List.of("-", "--", "\"", "\\", ";", "\n", "p"), random));
    }

    @Property(tries = 40, seed = "7", shrinking = ShrinkingMode.OFF)
    void aFileIsCutAlike(@ForAll long seed) {
        Random random = new Random(seed);
        assertScansAsTheLexer(Damage.of(Damage.whole(random), random));
    }
}
