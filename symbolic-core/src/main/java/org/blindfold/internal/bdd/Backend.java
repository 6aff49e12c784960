package org.blindfold.internal.bdd;

import java.util.Optional;
import java.util.ServiceLoader;
import org.blindfold.internal.work.Context;

/** The user's choice of BDD library. */
public enum Backend {
    /** JavaBDD for small models, where loading native code costs more than it gains; else BuDDy if it is free. */
    AUTO,
    JAVA,
    BUDDY;

    private static final int SMALL_TABLE = 20_000;
    private static final int LARGE_TABLE = 500_000;

    /** Why this back end cannot be used; empty if it can. */
    public Optional<String> problem() {
        if (this != BUDDY) {
            return Optional.empty();
        }
        return Provider.FOUND.isEmpty()
                ? Optional.of("the BuDDy back end needs the blindfold-native jar on the class path")
                : Provider.FOUND.get().problem();
    }

    /** Opens a manager for a small or a large model, whose tables stay within {@code maxBytes}. */
    public BddManager open(boolean small, long maxBytes, Context context) {
        return open(small, new TableSize(small ? SMALL_TABLE : LARGE_TABLE, maxBytes), context);
    }

    BddManager open(boolean small, TableSize size, Context context) {
        Optional<String> problem = problem();
        if (problem.isPresent()) {
            throw new IllegalStateException(problem.get());
        }
        if (this == BUDDY || (this == AUTO && !small && BUDDY.problem().isEmpty())) {
            Optional<Kernel> kernel = Provider.FOUND.orElseThrow().open(size, this == BUDDY);
            if (kernel.isPresent()) {
                return new BddManager(kernel.get(), BUDDY, size.maxBytes(), context);
            }
        }
        return new BddManager(new JavaBddKernel(size), JAVA, size.maxBytes(), context);
    }

    /** Looked up on first use, so that small models never load JNA. */
    private static final class Provider {
        static final Optional<NativeBackend> FOUND = ServiceLoader.load(
                        NativeBackend.class, NativeBackend.class.getClassLoader())
                .findFirst();
    }
}
