package org.blindfold.internal.cli;

import org.blindfold.internal.input.InputError;
import org.jspecify.annotations.Nullable;
import org.blindfold.internal.run.Shard;

import picocli.CommandLine.Option;

/** The options that spread work over cores and machines. */
final class SplitOptions {
    private static final int MOST_JOBS = 1024;

    @Option(names = {"-j", "--jobs"}, paramLabel = "N", description = "Work on N threads (default: 1).")
    private int jobs = 1;

    @Option(names = "--shard", paramLabel = "K/N", description = "Do only the Kth of N parts of the work.")
    private @Nullable String shard;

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
