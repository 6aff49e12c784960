package org.blindfold.internal.expand;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.syntax.Tokens;

/** What short operands were read as, so that one that is spelt the same need not be read again. */
public final class Repeats {
    /** It starts afresh after this many, so that a file that never repeats itself pays little. */
    private static final int MOST = 1 << 16;

    private final Tokens tokens;
    private final Map<String, Expression> known = new HashMap<>();

    /** The tokens of the operands that have stood in for others. */
    private final BitSet reused = new BitSet();

    public Repeats(Tokens tokens) {
        this.tokens = tokens;
    }

    /** The operand from one token up to another. */
    Expression of(int from, int to, Supplier<Expression> reader) {
        String text = tokens.text(from, to - 1);
        Expression operand = known.get(text);
        if (operand != null) {
            int first = operand.site().token().getTokenIndex();
            reused.set(first, first + to - from);
            return operand;
        }
        if (known.size() == MOST) {
            known.clear();
        }
        operand = reader.get();
        known.put(text, operand);
        return operand;
    }

    /** Whether the error may point at an earlier use of the text that is wrong. */
    public boolean mayMisplace(InputError error) {
        BitSet lines = new BitSet();
        error.problems().forEach(problem -> lines.set(problem.place().line()));
        return reused.stream().map(tokens::line).anyMatch(lines::get);
    }
}
