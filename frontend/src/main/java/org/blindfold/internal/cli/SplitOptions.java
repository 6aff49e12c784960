package org.blindfold.internal.cli;

import org.blindfold.internal.input.InputError;
import org.blindfold.internal.run.Shard;

/** The options that spread work over cores and machines. */
final class SplitOptions {
    private static final int MOST_JOBS = 1024;

    private final Argument<Integer> jobs;
    private final Argument<String> shard;

    SplitOptions(Usage usage) {
        jobs = usage.value("-j --jobs=N", 1, "Work on N threads (default: 1).");
        shard = usage.value("--shard=K/N", "1/1", "Do only the Kth of N parts of the work.");
    }

    int jobs() {
        return Subcommand.between("--jobs", jobs.get(), 1, MOST_JOBS);
    }

    Shard shard() {
        return Shard.parse(shard.get())
                .orElseThrow(() -> new InputError("--shard: expected K/N with K from 1 to N, such as 2/8"));
    }
}
