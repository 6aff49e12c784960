package org.blindfold.internal.bdd;

import java.util.Optional;

/** A BDD library outside the JVM, found with {@link ServiceLoader}. */
public interface NativeBackend {
    /** Why the library cannot be used here and how to install it; empty if it loads. */
    Optional<String> problem();

    /**
     * Opens a kernel. A native library serves one kernel at a time.
     *
     * @param wait whether to wait for a kernel that is in use
     * @return empty if the library is in use and {@code wait} is false, or if an aborted operation still holds it
     */
    Optional<Kernel> open(TableSize size, boolean wait);
}
