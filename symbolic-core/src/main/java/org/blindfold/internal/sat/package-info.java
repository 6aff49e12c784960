/** The SAT solver. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.sat;

import org.jspecify.annotations.NullMarked;
