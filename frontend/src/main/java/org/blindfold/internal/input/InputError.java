package org.blindfold.internal.input;

import java.util.List;

/** The input is at fault, in one or more places. */
public final class InputError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public InputError(List<Problem> problems) {
        super(problems.get(0).message());
        this.problems = List.copyOf(problems);
    }

    public InputError(Place place, String message) {
        this(List.of(new Problem(place, message, "")));
    }

    public InputError(String message) {
        this(Place.NOWHERE, message);
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The same problems, counted in a text that begins at {@code origin}, as places in the whole file. */
    public InputError from(Place origin) {
        return new InputError(problems.stream()
                .map(problem -> new Problem(origin.plus(problem.place()), problem.message(), ""))
                .toList());
    }

    /** The same problems, each with its line of {@code text}. */
    public InputError quoting(String text) {
        return new InputError(
                problems.stream().map(problem -> problem.quoting(text)).toList());
    }
}
