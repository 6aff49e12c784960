/** Evaluates formulas to TRUE, FALSE or UNKNOWN, by combining bounds for each sub-formula. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.check;

import org.jspecify.annotations.NullMarked;
