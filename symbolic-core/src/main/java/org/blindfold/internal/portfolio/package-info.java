/** Shares the effort among the bounds on uniform strategies. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.portfolio;

import org.jspecify.annotations.NullMarked;
