package org.blindfold.internal.syntax;

import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Place;
import org.jspecify.annotations.Nullable;

/** Recognises the files of other tools of the MCMAS family, for which a syntax error would say little. */
public final class Dialects {
    private static final Set<String> SECTIONS = Set.of(
            "Obsvars Vars RedStates Protocol Evolution Evaluation InitStates Groups Fairness Formulae".split(" "));

    private Dialects() {}

    /** An error that names the dialect if the text bears the mark of one, and otherwise {@code error}. */
    public static InputError explain(Tokens tokens, InputError error) {
        int section = Token.EOF;
        for (int i = 0; tokens.type(i + 1) != Token.EOF; i++) {
            Token token = tokens.get(i);
            int before = tokens.type(i - 1);
            if (SECTIONS.contains(token.getText()) && before != IsplLexer.DOT) {
                section = before == IsplLexer.END ? Token.EOF : token.getType();
            }
            boolean beginsLine = before == IsplLexer.SEMI || before == IsplLexer.FORMULAE;
            boolean betweenSections = section == Token.EOF
                    && before != IsplLexer.AGENT
                    && before != IsplLexer.LBRACE
                    && before != IsplLexer.COMMA;
            String message = section == IsplLexer.FORMULAE
                    ? formula(token.getText(), beginsLine, tokens.type(i + 1))
                    : betweenSections ? section(token.getText()) : null;
            if (message != null) {
                return new InputError(Place.of(token), message);
            }
        }
        return error;
    }

    private static @Nullable String section(String word) {
        return switch (word) {
            case "StrType" ->
                "'StrType' belongs to the dialect of MCMAS-ACGS, in which each agent has its own kind of strategy;"
                        + " remove it, and choose one kind for all agents with --semantics";
            case "InitState" ->
                "'InitState' belongs to a dialect in which each agent has its own initial states, such as that of MCMAS-P;"
                        + " here they are all in one section InitStates, after Evaluation";
            default -> null;
        };
    }

    private static @Nullable String formula(String word, boolean beginsLine, int next) {
        if (word.equals("LDL") && beginsLine && next != IsplLexer.SEMI) {
            return "'LDL' belongs to the dialect of MCMAS-LDLK, linear dynamic logic, which is not supported;"
                    + " write the formula in LTL or ATL* if it can be";
        }
        return word.equals("Tr") && (next == IsplLexer.LPAREN || next == IsplParser.BIND)
                ? "'Tr(...)' belongs to the dialect of MCMAS-T, a logic of trust, which is not supported"
                : null;
    }
}
