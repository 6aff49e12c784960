package org.blindfold.internal.run;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.blindfold.internal.bdd.Backend;
import org.blindfold.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * What a check may use.
 *
 * @param timeout for each formula, and once more each for reading a file and for building the model
 * @param memory for the BDD tables
 */
public record Resources(Backend backend, @Nullable Duration timeout, MemoryPool memory, Tuning tuning) {
    /** No timeout, and as much memory as the JVM's heap may take. */
    public static final Resources DEFAULT =
            new Resources(Backend.AUTO, null, Runtime.getRuntime().maxMemory());

    /** Loading a reader's classes takes time too, and a tiny timeout should still name the formulas that it cuts short. */
    private static final Duration SHORTEST_READING = Duration.ofSeconds(1);

    public Resources(Backend backend, @Nullable Duration timeout, long memoryBytes) {
        this(backend, timeout, new MemoryPool(memoryBytes, 1), Tuning.DEFAULT);
    }

    public long memoryBytes() {
        return memory.bytes();
    }

    /** The same memory for so many jobs together. */
    public Resources sharedBy(int jobs) {
        return new Resources(backend, timeout, new MemoryPool(memoryBytes(), Math.max(1, jobs)), tuning);
    }

    public Resources tuned(Tuning other) {
        return new Resources(backend, timeout, memory, other);
    }

    /** The result of {@code reading}; throws {@link CancellationException} if time runs out first. */
    public <T> T read(Supplier<T> reading) {
        return timeout == null
                ? reading.get()
                : DeepStack.call(reading, Collections.max(List.of(timeout, SHORTEST_READING)))
                        .orElseThrow(() -> new CancellationException("time ran out while reading and expanding"));
    }
}
