/** Exact algorithms under perfect information: path quantifiers, ATL fixpoints and parity games. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.solve;

import org.jspecify.annotations.NullMarked;
