package org.blindfold.internal.syntax;

import java.util.Arrays;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.blindfold.internal.grammar.IsplParser;
import org.jspecify.annotations.Nullable;

/**
 * Steps over a rule of the grammar without building a tree. It is a table-driven LL(1) recogniser, which fills its table
 * on demand from the generated parser's transition network.
 */
final class Recogniser {
    static final int FAILED = -1;

    private static final ATN NETWORK = IsplParser._ATN;
    private static final Move FAIL = new Move(FAILED, new int[0]);
    private static final Move RETURN = new Move(FAILED, new int[0]);

    /** By state and token type. Threads may race to fill it, since they all find the same. */
    private static final @Nullable Move[] @Nullable [] TABLE = new Move[NETWORK.states.size()][];

    /** Takes a token and goes to {@code target}, after entering rules that will return to the states {@code pushed}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared as a whole.
    private record Move(int target, int[] pushed) {}

    private Recogniser() {}

    /** The token after the rule that begins at {@code from}; {@link #FAILED} if none does, or rules nest beyond {@code room}. */
    @SuppressWarnings("ReferenceEquality")
    static int end(Tokens tokens, int from, int rule, int room) {
        int[] stack = new int[8];
        int depth = 0;
        int state = NETWORK.ruleToStartState[rule].stateNumber;
        for (int at = from; depth < room; ) {
            Move move = move(state, tokens.type(at));
            if (move == FAIL || (move == RETURN && depth == 0)) {
                return move == FAIL ? FAILED : at;
            }
            for (int pushed : move.pushed) {
                stack = depth < stack.length ? stack : Arrays.copyOf(stack, 2 * depth);
                stack[depth++] = pushed;
            }
            state = move == RETURN ? stack[--depth] : move.target;
            at += move == RETURN ? 0 : 1;
        }
        return FAILED;
    }

    private static Move move(int state, int type) {
        @Nullable Move[] row = TABLE[state];
        if (row == null) {
            row = new Move[NETWORK.maxTokenType + 2];
            TABLE[state] = row;
        }
        Move move = row[type + 1];
        if (move == null) {
            move = find(NETWORK.states.get(state), type);
            row[type + 1] = move;
        }
        return move;
    }

    /** As in the generated parser, taking the token goes before leaving the rule. */
    @SuppressWarnings("ReferenceEquality")
    private static Move find(ATNState state, int type) {
        if (state instanceof RuleStopState) {
            return RETURN;
        }
        Move found = FAIL;
        for (Transition transition : state.getTransitions()) {
            if (!transition.isEpsilon() && transition.matches(type, 1, NETWORK.maxTokenType)) {
                return new Move(transition.target.stateNumber, new int[0]);
            }
            Move move = transition.isEpsilon() ? find(transition.target, type) : FAIL;
            if (transition instanceof RuleTransition call && move != FAIL) {
                move = move == RETURN ? find(call.followState, type) : under(call.followState, move);
            }
            if (move.target != FAILED) {
                return move;
            }
            found = move == RETURN ? move : found;
        }
        return found;
    }

    private static Move under(ATNState caller, Move move) {
        int[] pushed = new int[move.pushed.length + 1];
        pushed[0] = caller.stateNumber;
        System.arraycopy(move.pushed, 0, pushed, 1, move.pushed.length);
        return new Move(move.target, pushed);
    }
}
