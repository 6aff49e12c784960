package org.blindfold.internal.cli;

import org.blindfold.internal.input.InputError;
import org.blindfold.internal.run.Shard;
import org.jspecify.annotations.Nullable;

/** The options that spread work over cores and machines. */
final class SplitOptions {
    private static final int MOST_JOBS = 1024;

    private int jobs = 1;
    private @Nullable String shard;

    SplitOptions(Usage usage) {
        usage.value("-j --jobs=N", Integer.class, "Work on N threads (default: 1).", value -> jobs = value);
        usage.value("--shard=K/N", String.class, "Do only the Kth of N parts of the work.", value -> shard = value);
    }

    int jobs() {
        return Subcommand.between("--jobs", jobs, 1, MOST_JOBS);
    }

    Shard shard() {
        try {
            return shard == null ? Shard.WHOLE : Shard.parse(shard);
        } catch (IllegalArgumentException e) {
            throw new InputError("--shard: " + e.getMessage());
        }
    }
}
