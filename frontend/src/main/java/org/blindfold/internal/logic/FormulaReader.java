package org.blindfold.internal.logic;

import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaKey;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.Bindings;
import org.blindfold.internal.input.FormulaNames;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.logic.FormulaParser.Fragment;
import org.blindfold.internal.logic.FormulaParser.Precedence;
import org.blindfold.internal.syntax.AtlSyntax;
import org.blindfold.internal.syntax.Cursor;
import org.blindfold.internal.syntax.LetterCase;
import org.blindfold.internal.syntax.Lexeme;
import org.blindfold.internal.syntax.Scanner;
import org.blindfold.internal.syntax.Tokens;

/**
 * Reads a state formula, in Blindfold's own syntax or as a line of an ISPL file, and checks its names against a model. The
 * text of the result can be given back in Blindfold's syntax as it stands.
 */
public final class FormulaReader {
    /** After one of these words only infinite paths count, as in the lines of an ISPL file that begin with them. */
    private static final Pattern LOGIC = Pattern.compile("\\s*(CTL\\*|LTL\\b)");

    private static final int LONGEST_REREAD = 10_000;

    /** The signs of a line that the two syntaxes may read differently. */
    private static final Pattern UNSHARED = Pattern.compile("\\b(?:U|LTL|CTL)\\b|[~#]");

    private FormulaReader() {}

    /** Places in errors are counted within {@code text}. */
    public static Query read(String text, FormulaNames names) {
        try {
            return read(text, names, names.constants());
        } catch (InputError e) {
            throw LetterCase.explain(text, e, other -> read(other, names, names.constants()));
        }
    }

    private static Query read(String text, FormulaNames names, Bindings scope) {
        Matcher logic = LOGIC.matcher(text);
        if (!logic.lookingAt()) {
            return read(text, "", names, scope);
        }
        try {
            // Blanks keep the places of errors.
            return read(
                    logic.group().replaceAll("\\S", " ") + text.substring(logic.end()), logic.group(1), names, scope);
        } catch (InputError e) {
            try {
                // LTL may be the name of an atom.
                return read(text, "", names, scope);
            } catch (InputError neither) {
                throw e;
            }
        }
    }

    private static Query read(String text, String logic, FormulaNames names, Bindings scope) {
        IsplParser.FormulaContext tree = AtlSyntax.parse(text);
        Formula formula = new FormulaParser(names, scope, Precedence.BLINDFOLD, logic(logic), null).parse(tree);
        String spelt = text.substring(0, tree.getStop().getStopIndex() + 1);
        boolean asSpelt = !spelt.contains("--") && !Misreadings.arePossible(tree, logic.equals("CTL*"));
        return new Query(
                asSpelt ? (logic + " " + oneLine(spelt)).stripLeading() : FormulaPrinter.print(formula), formula);
    }

    private static Fragment logic(String word) {
        return word.equals("LTL") ? Fragment.LTL : word.equals("CTL*") ? Fragment.CTL_STAR : Fragment.CTL;
    }

    /** Reads a line of Formulae or Fairness, in one round of its loops. */
    public static Query read(
            IsplParser.FormulaLineContext line, FormulaNames names, Bindings scope, Consumer<String> warn) {
        if (line.own != null) {
            return own(line.own, names, scope);
        }
        Fragment logic = logic(line.logic == null ? "" : line.logic.getText());
        boolean binds = has(line, type -> type == IsplParser.BIND);
        StrategyLogic strategies = binds ? new StrategyLogic(names.model(), warn) : null;
        Formula formula = new FormulaParser(names, scope, Precedence.MCMAS, logic, strategies).parse(line.formula());
        String source = Lexeme.text(line.getStart(), line.formula().getStop());
        String text = scope.inLoop() ? spelling(source, scope) : oneLine(source.replaceAll("--.*", ""));
        boolean ambiguous = (logic != Fragment.CTL || has(line, Quantifiers::takesAnyPath))
                && !FormulaPrinter.print(formula)
                        .equals(FormulaPrinter.print(
                                new FormulaParser(names, scope, Precedence.TEXTBOOK, logic, strategies)
                                        .parse(line.formula())));
        int number = line.getStart().getLine();
        Query query = strategies == null ? new Query(text, formula) : strategies.translate(text, formula, number);
        if (!query.isCheckable()) {
            return query;
        }
        if (ambiguous) {
            warn.accept("line " + number + ": as in MCMAS, '" + text + "' is read as '"
                    + FormulaPrinter.print(query.formula()) + "'; add parentheses to say what is meant");
        }
        return new Query(echo(text, query.formula(), names), query.formula(), number, null);
    }

    private static boolean has(IsplParser.FormulaLineContext line, IntPredicate type) {
        return IntStream.rangeClosed(
                        line.getStart().getTokenIndex(), line.getStop().getTokenIndex())
                .map(Cursor.at(line).tokens::type)
                .anyMatch(type);
    }

    private static Query own(Token token, FormulaNames names, Bindings scope) {
        int start = token.getText().indexOf('*') + 1;
        String text = token.getText().substring(start).stripTrailing();
        try {
            Query query = read(text.endsWith(";") ? text.substring(0, text.length() - 1) : text, names, scope);
            String shown = scope.inLoop() ? echo(spelling(query.text(), scope), query.formula(), names) : query.text();
            return new Query(shown, query.formula(), token.getLine(), null);
        } catch (InputError e) {
            throw e.from(new Place(token.getLine(), token.getCharPositionInLine() + start + 1));
        }
    }

    /** The text if it is clear, and means the same in Blindfold's own syntax; otherwise the formula in that syntax. */
    private static String echo(String text, Formula formula, FormulaNames names) {
        String printed = FormulaPrinter.print(formula);
        if (squeezed(text).equals(squeezed(printed))) {
            // That spares most files a second lexer.
            return text;
        }
        if (printed.length() > LONGEST_REREAD) {
            // Reading it again would count against the limit on expansion.
            return UNSHARED.matcher(text).find() ? printed : text;
        }
        try {
            Query again = read(text, names, names.constants());
            return FormulaKey.of(again.formula()).equals(FormulaKey.of(formula)) ? again.text() : printed;
        } catch (InputError e) {
            return printed;
        }
    }

    /** A text without the differences of spelling that mean the same to both syntaxes. */
    private static String squeezed(String text) {
        return text.replaceAll("\\band\\b", "&")
                .replaceAll("\\bor\\b", "|")
                .replace("<<", "<")
                .replace(">>", ">")
                .replace(" ", "");
    }

    /** The text with each line break, and the space around it, as one space. */
    private static String oneLine(String text) {
        StringJoiner line = new StringJoiner(" ");
        text.lines()
                .filter(part -> !part.isBlank())
                .forEach(part -> line.add(part.strip().replace('\t', ' ')));
        return line.toString();
    }

    /** The text on one line, without comments, and with the value of each loop's variable in its place. */
    public static String spelling(String text, Bindings scope) {
        Tokens tokens = Scanner.scan(text);
        StringBuilder spelt = new StringBuilder();
        for (int i = 0; tokens.type(i) != Token.EOF; i++) {
            int next = tokens.type(i + 1);
            boolean alone = next != IsplLexer.DOT && next != IsplLexer.LSQUARE && tokens.type(i - 1) != IsplLexer.DOT;
            Long value = alone ? scope.variable(tokens.text(i)) : null;
            spelt.append(i > 0 && tokens.start(i) > tokens.end(i - 1) ? " " : "");
            spelt.append(value == null ? tokens.text(i) : value < 0 ? "(" + value + ")" : value.toString());
        }
        return spelt.toString();
    }
}
