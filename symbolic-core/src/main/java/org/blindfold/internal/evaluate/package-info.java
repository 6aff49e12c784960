/** Three-valued evaluation of state formulas, for any way of bounding what a coalition can do. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.evaluate;

import org.jspecify.annotations.NullMarked;
