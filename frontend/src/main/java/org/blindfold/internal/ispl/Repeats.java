package org.blindfold.internal.ispl;

import java.util.BitSet;
import org.blindfold.internal.input.InputError;
import org.jspecify.annotations.Nullable;

/**
 * What runs of tokens were read as, so that a run that is spelt the same need not be read again. It remembers a bounded
 * number of them, so a file that never repeats itself pays little.
 */
final class Repeats {
    private static final int MOST = 1 << 18;

    private final Tokens tokens;
    private final @Nullable Run[] runs;

    /** The lines of the runs that have stood in for others. */
    private final BitSet reusedLines = new BitSet();

    private static final class Run {
        final int from;
        final int to;
        final Expression reading;
        boolean reused;

        Run(int from, int to, Expression reading) {
            this.from = from;
            this.to = to;
            this.reading = reading;
        }
    }

    Repeats(Tokens tokens) {
        this.tokens = tokens;
        this.runs = new Run[Math.min(MOST, Integer.highestOneBit(tokens.size()))];
    }

    /** A hash code whose low bits depend on all of {@code hash}. */
    static int spread(int hash) {
        int mixed = hash * 0x9E3779B9;
        return mixed ^ (mixed >>> 15);
    }

    /** The reading of an earlier run like that from {@code from} up to {@code to}, if it is remembered. */
    @Nullable
    Expression get(int from, int to) {
        Run run = runs[slot(from, to)];
        if (run == null || run.to - run.from != to - from) {
            return null;
        }
        for (int i = 0; i < to - from; i++) {
            if (tokens.word(from + i) != tokens.word(run.from + i)) {
                return null;
            }
        }
        if (!run.reused) {
            run.reused = true;
            reusedLines.set(tokens.line(run.from), tokens.line(run.to - 1) + 1);
        }
        return run.reading;
    }

    /** Whether the error may point at an earlier use of the text that is wrong. */
    boolean mayMisplace(InputError error) {
        return error.problems().stream()
                .anyMatch(problem -> reusedLines.get(problem.place().line()));
    }

    void put(int from, int to, Expression reading) {
        runs[slot(from, to)] = new Run(from, to, reading);
    }

    private int slot(int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = spread(hash) + tokens.word(i);
        }
        return spread(hash) & (runs.length - 1);
    }
}
