package org.blindfold.api;

import java.util.stream.Collectors;
import org.blindfold.internal.input.InputError;

/** A model or a formula is at fault. The message gives every problem with its place and cause. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** The line of the first problem. */
    private final int line;

    /** The column of the first problem. */
    private final int column;

    InvalidInputException(InputError error, String source) {
        super(error.problems().stream()
                .flatMap(problem -> problem.lines(source).stream())
                .collect(Collectors.joining("\n")));
        line = error.problems().get(0).place().line();
        column = error.problems().get(0).place().column();
    }

    /** {@return the line of the first problem, from 1; 0 if it has no place} */
    public int line() {
        return line;
    }

    /** {@return the column of the first problem, from 1; 0 if it has no place} */
    public int column() {
        return column;
    }
}
