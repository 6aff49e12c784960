/** The BuDDy back end. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.buddy;

import org.jspecify.annotations.NullMarked;
