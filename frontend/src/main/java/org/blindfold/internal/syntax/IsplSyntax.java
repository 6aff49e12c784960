package org.blindfold.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.Problem;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.input.Suggestions;
import org.jspecify.annotations.Nullable;

/** Parses ISPL, with errors in a modeller's words. */
public final class IsplSyntax extends Parsing {
    /** For each list that may be huge, the rule of its lines. */
    private static final Map<Integer, Integer> LINES = Map.of(
            IsplParser.RULE_declarations, IsplParser.RULE_declaration,
            IsplParser.RULE_protocolLines, IsplParser.RULE_protocolLine,
            IsplParser.RULE_evolutionLines, IsplParser.RULE_evolutionLine,
            IsplParser.RULE_labels, IsplParser.RULE_label,
            IsplParser.RULE_statements, IsplParser.RULE_statement,
            IsplParser.RULE_groupLines, IsplParser.RULE_group);

    private static final Map<String, String> INSTEAD = Map.of(
            "==", "write = for 'equal'",
            ":=", "write = to assign",
            "&&", "write 'and'",
            "||", "write 'or'",
            "//", "comments start with --",
            "/*", "comments start with -- and end with their line");

    private final String subject;
    private final boolean skimming;

    /** A file, and whether it has tokens that MCMAS does not know. */
    public record Parsed(IsplParser.FileContext file, Tokens tokens, boolean extended) {}

    private IsplSyntax(Tokens tokens, String subject, boolean skimming) {
        super(tokens, Limits.EXPRESSION_NESTING);
        this.subject = subject;
        this.skimming = skimming;
    }

    /** Without {@code skimming}, the generated parser reads every line. That changes nothing but the speed. */
    public static Parsed parse(Tokens tokens, boolean skimming) {
        boolean extended = Keywords.mark(tokens);
        return new Parsed(new IsplSyntax(tokens, "file", skimming).parse(IsplParser::file), tokens, extended);
    }

    /** The start of a piece of a formula, which begins at {@code site} and must match {@code rule}. */
    public static Cursor piece(String text, Site site, Function<IsplParser, ParserRuleContext> rule) {
        Tokens tokens = Scanner.scan(text, site.token(), IsplLexer::new);
        Keywords.mark(tokens);
        return Cursor.at(new IsplSyntax(tokens, "expression", false).parse(rule));
    }

    /** Whether {@code name} can be written as it is. */
    public static boolean isName(String name) {
        Tokens tokens = Scanner.scan(name);
        return tokens.type(0) == IsplLexer.NAME && tokens.text(0).equals(name);
    }

    /** In a list, the well-formed lines that come next become one node without children. The parser gets the rest. */
    @Override
    protected void beforeChoice(Parser parser, int room) {
        ParserRuleContext list = parser.getContext();
        Integer line = skimming ? LINES.get(list.getRuleIndex()) : null;
        int start = parser.getInputStream().index();
        int end = start;
        for (int next = start;
                line != null && next != Recogniser.FAILED;
                next = Recogniser.end(tokens, end, line, room)) {
            end = next;
        }
        if (end > start) {
            ParserRuleContext lines = new ParserRuleContext(list, parser.getState());
            lines.start = tokens.get(start);
            lines.stop = tokens.get(end - 1);
            list.addChild(lines);
            parser.getInputStream().seek(end);
        }
    }

    @Override
    protected boolean skipStatement(Parser parser) {
        int rule = parser.getContext().getRuleIndex();
        if (!LINES.containsValue(rule) && rule != IsplParser.RULE_otherLine && rule != IsplParser.RULE_formulaLine) {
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
                && (following == IsplParser.FOR || (following >= IsplLexer.AGENT && following <= IsplLexer.FORMULAE));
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
        String hint = INSTEAD.containsKey(text) ? INSTEAD.get(text) : usage(parser, previous, found, expected);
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
        String what =
                found.getType() == Token.EOF ? "the " + subject + " ends" : "found '" + Suggestions.shorten(text) + "'";
        return new Problem(
                Place.of(found),
                "expected " + String.join(" or ", wanted) + ", but " + what + (hint == null ? "" : "; " + hint),
                "");
    }

    /** How to write the construct that seems to be meant, if one does. */
    private static @Nullable String usage(Parser parser, Token previous, Token found, IntervalSet expected) {
        ParserRuleContext rule = parser.getContext();
        if (found.getText().equals("const")) {
            return "constants stand before the first agent, as in 'const n = 3;'";
        }
        if (expected.contains(IsplParser.FOR) && previous.getType() == IsplLexer.END) {
            return "a loop needs its own 'end for'";
        }
        if (previous.getText().equals("for") && found.getType() == IsplLexer.NAME) {
            return "a loop begins 'for i in 1..n'";
        }
        if (found.getType() == IsplLexer.LPAREN && Keywords.AGGREGATES.contains(previous.getText())) {
            return "write " + previous.getText() + "(i in 1..n : ...)";
        }
        if (rule instanceof IsplParser.BinderContext
                && !parser.getTokenStream().LT(2).getText().equals("in")) {
            return "a range is written 'i in 1..n'";
        }
        boolean isType = previous.getText().equals(":")
                || (previous.getType() == IsplLexer.NAME
                        && !expected.contains(IsplLexer.SEMI)
                        && previous.getTokenIndex() > rule.getStart().getTokenIndex());
        return rule instanceof IsplParser.DeclarationContext && isType
                ? "a type is 'boolean', a range such as 0..3, or values such as {on, off}"
                : null;
    }

    /** Declarations stop at the first word that is no name, so a keyword there shows as a missing {@code end}. */
    private static boolean isNameExpected(Parser parser, IntervalSet expected) {
        int following = parser.getInputStream().LA(2);
        boolean beginsEntry = following == IsplLexer.IF
                || following == IsplLexer.EQ
                || parser.getTokenStream().LT(2).getText().equals(":");
        return expected.contains(IsplLexer.NAME) || (expected.contains(IsplLexer.END) && beginsEntry);
    }

    private List<String> wanted(Parser parser, IntervalSet expected) {
        if (expected.contains(IsplLexer.MODALITY)) {
            return List.of("a formula");
        }
        if (expected.contains(IsplLexer.BOOLEAN)) {
            return List.of("a type");
        }
        if (expected.contains(IsplLexer.TRUE)) {
            return List.of("a variable or a value");
        }
        List<String> wanted = new ArrayList<>();
        for (int type : expected.toList()) {
            String literal = parser.getVocabulary().getLiteralName(type);
            wanted.add(
                    switch (type) {
                        case Token.EOF -> "the end of the " + subject;
                        case IsplLexer.NAME -> "a name";
                        case IsplParser.SIGN -> "'-'";
                        case IsplParser.FOR -> "'for'";
                        case IsplParser.IN -> "'in'";
                        case IsplParser.CONST -> "'const'";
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
