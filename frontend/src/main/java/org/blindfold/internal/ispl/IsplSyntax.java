package org.blindfold.internal.ispl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Parsing;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.Problem;
import org.blindfold.internal.input.Suggestions;

/** Parses ISPL, with errors in a modeller's words. */
final class IsplSyntax extends Parsing {
    private static final Set<Integer> STATEMENTS = Set.of(
            IsplParser.RULE_declaration,
            IsplParser.RULE_protocolLine,
            IsplParser.RULE_otherLine,
            IsplParser.RULE_evolutionLine,
            IsplParser.RULE_label,
            IsplParser.RULE_statement,
            IsplParser.RULE_group,
            IsplParser.RULE_formulaLine);
    private static final Map<String, String> INSTEAD = Map.of(
            "!=", "write <> for 'not equal'",
            "==", "write = for 'equal'",
            ":=", "write = to assign",
            "&&", "write 'and'",
            "||", "write 'or'",
            "//", "comments start with --",
            "/*", "comments start with -- and end with their line");

    private IsplSyntax() {
        super(Limits.EXPRESSION_NESTING);
    }

    static IsplParser.FileContext parse(String text) {
        IsplParser parser = new IsplParser(new CommonTokenStream(new IsplLexer(CharStreams.fromString(text))));
        return new IsplSyntax().parse(parser, parser::file);
    }

    /** Whether {@code name} can be written as it is. */
    static boolean isName(String name) {
        Token token = new IsplLexer(CharStreams.fromString(name)).nextToken();
        return token.getType() == IsplLexer.NAME && token.getText().equals(name);
    }

    @Override
    protected boolean nests(ParserRuleContext rule) {
        return rule instanceof IsplParser.ExpressionContext || rule instanceof IsplParser.FormulaContext;
    }

    @Override
    protected boolean skipStatement(Parser parser) {
        if (!STATEMENTS.contains(parser.getContext().getRuleIndex())) {
            return false;
        }
        int type = parser.getCurrentToken().getType();
        while (type != IsplLexer.SEMI && type != Token.EOF && !isSectionEnd(parser)) {
            parser.consume();
            type = parser.getCurrentToken().getType();
        }
        if (type == IsplLexer.SEMI) {
            parser.consume();
        }
        return type != Token.EOF;
    }

    /** A stray {@code end}, used as a name, is not followed by the keyword of a section. */
    private static boolean isSectionEnd(Parser parser) {
        int following = parser.getInputStream().LA(2);
        return parser.getCurrentToken().getType() == IsplLexer.END
                && following >= IsplLexer.AGENT
                && following <= IsplLexer.FORMULAE;
    }

    @Override
    protected Problem describe(Parser parser, Token found, IntervalSet expected) {
        String text = found.getText();
        Token previous = found.getTokenIndex() > 0 ? parser.getTokenStream().get(found.getTokenIndex() - 1) : found;
        boolean wantsSemicolon = expected.contains(IsplLexer.SEMI);
        if (wantsSemicolon && previous.getLine() < found.getLine() && !INSTEAD.containsKey(text)) {
            Place after = new Place(
                    previous.getLine(),
                    previous.getCharPositionInLine() + previous.getText().length() + 1);
            return new Problem(after, "expected ';' at the end of this line", "");
        }
        List<String> wanted = wanted(parser, expected);
        String hint = INSTEAD.get(text);
        if (hint == null && found.getType() == IsplLexer.NAME) {
            hint = Suggestions.nearest(text, keywords(parser))
                    .map(near -> "did you mean '" + near + "'?")
                    .orElse(null);
        } else if (hint == null
                && Character.isLetter(text.charAt(0))
                && isNameExpected(parser, expected)
                && !isSectionEnd(parser)) {
            hint = found.getType() == IsplLexer.UNEXPECTED
                    ? "names have only a-z, A-Z, digits and _"
                    : "'" + text + "' is a keyword and cannot be a name";
        }
        String what = found.getType() == Token.EOF ? "the file ends" : "found '" + Suggestions.shorten(text) + "'";
        return new Problem(
                place(found),
                "expected " + String.join(" or ", wanted) + ", but " + what + (hint == null ? "" : "; " + hint),
                "");
    }

    /** Declarations stop at the first word that is no name, so a keyword there shows as a missing {@code end}. */
    private static boolean isNameExpected(Parser parser, IntervalSet expected) {
        int following = parser.getInputStream().LA(2);
        boolean beginsEntry = following == IsplLexer.IF
                || following == IsplLexer.EQ
                || parser.getTokenStream().LT(2).getText().equals(":");
        return expected.contains(IsplLexer.NAME) || (expected.contains(IsplLexer.END) && beginsEntry);
    }

    private static List<String> wanted(Parser parser, IntervalSet expected) {
        if (expected.contains(IsplLexer.ATTITUDE)) {
            return List.of("a formula");
        }
        if (expected.contains(IsplLexer.TRUE)) {
            return List.of("a variable or a value");
        }
        List<String> wanted = new ArrayList<>();
        for (int type : expected.toList()) {
            String literal = parser.getVocabulary().getLiteralName(type);
            wanted.add(
                    switch (type) {
                        case Token.EOF -> "the end of the file";
                        case IsplLexer.NAME -> "a name";
                        case IsplLexer.NUMBER -> "a number";
                        case IsplLexer.MULTI -> "'MultiAssignment'";
                        case IsplLexer.SINGLE -> "'SingleAssignment'";
                        default -> String.valueOf(literal);
                    });
        }
        return wanted;
    }

    private static List<String> keywords(Parser parser) {
        List<String> keywords = new ArrayList<>(List.of("MultiAssignment", "SingleAssignment"));
        for (int type = IsplLexer.SEMANTICS; type <= IsplLexer.FALSE; type++) {
            String literal = parser.getVocabulary().getLiteralName(type);
            if (literal != null) {
                keywords.add(literal.substring(1, literal.length() - 1));
            }
        }
        return keywords;
    }
}
