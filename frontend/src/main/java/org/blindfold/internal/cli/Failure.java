package org.blindfold.internal.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.blindfold.internal.bdd.LimitReached;
import org.blindfold.internal.game.TooLarge;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.Problem;
import org.blindfold.internal.run.OutputError;
import org.blindfold.internal.strategy.Refusal;

/** What went wrong with one file, in words and as an exit status. */
record Failure(Exit exit, List<Problem> problems) {
    /** An {@link OutputError} ends the whole run, so it is thrown on. */
    static Failure of(Throwable thrown) {
        if (thrown instanceof OutputError error) {
            throw error;
        }
        if (thrown instanceof InputError error) {
            return new Failure(Exit.BAD_INPUT, error.problems());
        }
        if (thrown instanceof TooLarge || thrown instanceof Refusal) {
            return of(Exit.BAD_INPUT, String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof LimitReached || thrown instanceof CancellationException) {
            return of(Exit.LIMIT, String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof OutOfMemoryError || thrown instanceof StackOverflowError) {
            return of(Exit.LIMIT, "memory ran out");
        }
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        String details = System.getenv("BLINDFOLD_DEBUG") == null
                ? thrown + " (set BLINDFOLD_DEBUG=1 for details)"
                : trace.toString();
        return of(Exit.FAULT, "a fault in Blindfold itself: " + details);
    }

    static Failure of(Exit exit, String message) {
        return new Failure(exit, List.of(new Problem(Place.NOWHERE, message, "")));
    }

    String text(String file) {
        return problems.stream()
                .flatMap(problem -> problem.lines(file).stream())
                .collect(Collectors.joining("\n"));
    }
}
