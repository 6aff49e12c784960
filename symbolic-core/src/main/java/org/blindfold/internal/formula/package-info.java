/** The syntax tree of ATL* with knowledge, and its printer. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.formula;

import org.jspecify.annotations.NullMarked;
