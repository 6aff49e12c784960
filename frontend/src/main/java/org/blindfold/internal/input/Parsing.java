package org.blindfold.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Runs an ANTLR parser with a limit on nesting. After an error it resumes only at the next statement. */
public abstract class Parsing extends DefaultErrorStrategy implements ParseTreeListener {
    public static final int MOST_PROBLEMS = 20;

    private final List<Problem> problems = new ArrayList<>();
    private final int nestingLimit;
    private int depth;

    protected Parsing(int nestingLimit) {
        this.nestingLimit = nestingLimit;
    }

    /** Whether entering this rule counts as one level of nesting. */
    protected abstract boolean nests(ParserRuleContext rule);

    /** If the parser is in a statement, skips the rest of it and returns true. */
    protected abstract boolean skipStatement(Parser parser);

    /** Called before each choice of the parser, which may enter {@code room} more levels of nesting. */
    protected void beforeChoice(Parser parser, int room) {}

    /** What is wrong, if {@code found} stands where one of {@code expected} must. */
    protected abstract Problem describe(Parser parser, Token found, IntervalSet expected);

    public static Place place(Token token) {
        return new Place(token.getLine(), token.getCharPositionInLine() + 1);
    }

    /** The text from the first token to the last, as it was written. */
    public static String text(Token first, Token last) {
        return first.getInputStream().getText(Interval.of(first.getStartIndex(), last.getStopIndex()));
    }

    public static String text(ParserRuleContext rule) {
        return rule.getChildCount() == 0 ? "" : text(rule.getStart(), rule.getStop());
    }

    public static InputError tooDeep(Token token, int limit) {
        return new InputError(place(token), "nested more deeply than the limit of " + limit + " levels");
    }

    /** Runs {@code rule}, or throws an {@link InputError} with all the problems met. */
    public final <T> T parse(Parser parser, Supplier<T> rule) {
        parser.removeErrorListeners();
        parser.setErrorHandler(this);
        parser.addParseListener(this);
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        try {
            T tree = rule.get();
            if (problems.isEmpty()) {
                return tree;
            }
        } catch (RecognitionException e) {
            reportError(parser, e);
        }
        throw new InputError(problems);
    }

    @Override
    public final void reportError(Parser parser, RecognitionException e) {
        if (!inErrorRecoveryMode(parser)) {
            beginErrorCondition(parser);
            problems.add(describe(parser, e.getOffendingToken(), e.getExpectedTokens()));
        }
    }

    @Override
    public final void recover(Parser parser, RecognitionException e) {
        if (problems.size() >= MOST_PROBLEMS || !skipStatement(parser)) {
            throw e;
        }
        endErrorCondition(parser);
    }

    @Override
    public final Token recoverInline(Parser parser) {
        throw new InputMismatchException(parser);
    }

    @Override
    public final void sync(Parser parser) {
        // No repairs: guessing at them is what causes cascades.
        beforeChoice(parser, nestingLimit + 1 - depth);
    }

    @Override
    public final void enterEveryRule(ParserRuleContext rule) {
        Limits.stopIfInterrupted();
        if (nests(rule) && ++depth > nestingLimit + 1) {
            throw tooDeep(rule.getStart(), nestingLimit);
        }
    }

    @Override
    public final void exitEveryRule(ParserRuleContext rule) {
        depth -= nests(rule) ? 1 : 0;
    }

    @Override
    public final void visitTerminal(TerminalNode node) {
        // Only rules nest.
    }

    @Override
    public final void visitErrorNode(ErrorNode node) {
        // Only rules nest.
    }
}
