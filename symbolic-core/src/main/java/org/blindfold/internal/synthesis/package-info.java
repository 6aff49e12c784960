/** Bounds that ask a SAT solver for the strategies of members who see different things. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.synthesis;

import org.jspecify.annotations.NullMarked;
