package org.blindfold.internal.syntax;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CodePointBuffer;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNSimulator;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;
import org.blindfold.internal.grammar.IsplLexer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a generated lexer without making an object for each token. The lexer builds an automaton as it goes. This walks
 * that automaton, and calls the lexer only where an edge is still missing.
 */
public final class Scanner {
    private Scanner() {}

    public static Tokens scan(String text) {
        return scan(text, null, IsplLexer::new);
    }

    /** {@code origin} is where the text begins, if it is a piece of a file. */
    @SuppressWarnings("ReferenceEquality")
    public static Tokens scan(String text, @Nullable Token origin, Function<CharStream, Lexer> grammar) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        CharStream stream = bytes.length == text.length()
                ? CodePointCharStream.fromBuffer(CodePointBuffer.withBytes(ByteBuffer.wrap(bytes)))
                : CharStreams.fromString(text);
        Lexer lexer = grammar.apply(stream);
        DFA automaton = lexer.getInterpreter().getDFA(Lexer.DEFAULT_MODE);
        Tokens tokens = new Tokens(text, origin);
        int length = text.length();
        // The lexer counts code points. Edges are for ASCII only, so it meets every pair of surrogates itself.
        int pairs = 0;
        for (int start = 0, end = 0; start < length; start = end) {
            int type = Token.INVALID_TYPE;
            DFAState state = automaton.s0;
            for (int at = start; state != null && state != ATNSimulator.ERROR; at++) {
                if (state.isAcceptState) {
                    type = state.prediction;
                    end = at;
                }
                DFAState[] edges = state.edges;
                char next = at < length ? text.charAt(at) : Character.MAX_VALUE;
                state = edges != null && next < edges.length ? edges[next] : null;
            }
            if (state == null) {
                stream.seek(start - pairs);
                type = lexer.getInterpreter().match(stream, Lexer.DEFAULT_MODE);
                end = text.offsetByCodePoints(start, stream.index() + pairs - start);
                pairs = end - stream.index();
            }
            if (type != IsplLexer.SPACE && type != IsplLexer.COMMENT) {
                tokens.add(type, start, end);
            }
        }
        tokens.add(Token.EOF, length, length);
        return tokens;
    }
}
