/** Runs MCMAS, or reads its output, and compares its answers with ours. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.mcmas;

import org.jspecify.annotations.NullMarked;
