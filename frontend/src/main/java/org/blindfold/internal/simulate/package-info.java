/** Stepping through a model by hand. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.simulate;

import org.jspecify.annotations.NullMarked;
