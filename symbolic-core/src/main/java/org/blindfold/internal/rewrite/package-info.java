/** Rewrites a model before it is encoded. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.rewrite;

import org.jspecify.annotations.NullMarked;
