package org.blindfold.internal.cli;

/** The exit statuses, from the mildest to the gravest. */
enum Exit {
    OK(0),
    NEGATIVE(1),
    LIMIT(3),
    BAD_INPUT(2),
    FAULT(4);

    final int status;

    Exit(int status) {
        this.status = status;
    }

    Exit orWorse(Exit other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
