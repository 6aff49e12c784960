package org.blindfold.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.blindfold.internal.grammar.IsplParser;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Problem;

/** Runs the generated parser with a limit on nesting. After an error it resumes only at the next statement. */
abstract class Parsing extends DefaultErrorStrategy implements ParseTreeListener {
    protected final Tokens tokens;
    private final List<Problem> problems = new ArrayList<>();
    private final int nestingLimit;
    private int depth;

    /** A stream that has all its tokens from the start. */
    private static final class Stream extends BufferedTokenStream {
        Stream(Tokens all) {
            super(new ListTokenSource(List.of()));
            tokens = all;
            fetchedEOF = true;
            p = 0;
        }
    }

    protected Parsing(Tokens tokens, int nestingLimit) {
        this.tokens = tokens;
        this.nestingLimit = nestingLimit;
    }

    /** Whether entering this rule counts as one level of nesting. */
    private static boolean nests(ParserRuleContext rule) {
        return switch (rule.getRuleIndex()) {
            case IsplParser.RULE_expression, IsplParser.RULE_arithmetic, IsplParser.RULE_formula -> true;
            default -> rule.getParent() != null && rule.getParent().getRuleIndex() == rule.getRuleIndex();
        };
    }

    /** If the parser is in a statement, skips the rest of it and returns true. */
    protected boolean skipStatement(Parser parser) {
        return false;
    }

    /** Called before each choice of the parser, which may enter {@code room} more levels of nesting. */
    protected void beforeChoice(Parser parser, int room) {}

    /** What is wrong, if {@code found} stands where one of {@code expected} must. */
    protected abstract Problem describe(Parser parser, Token found, IntervalSet expected);

    /** Runs {@code rule}, or throws an {@link InputError} with all the problems met. */
    final <T> T parse(Function<IsplParser, T> rule) {
        IsplParser parser = new IsplParser(new Stream(tokens));
        parser.removeErrorListeners();
        parser.setErrorHandler(this);
        parser.addParseListener(this);
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        try {
            T tree = rule.apply(parser);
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
        if (problems.size() >= Limits.PROBLEMS || !skipStatement(parser)) {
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
            throw Limits.tooDeep(rule.getStart(), nestingLimit);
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
