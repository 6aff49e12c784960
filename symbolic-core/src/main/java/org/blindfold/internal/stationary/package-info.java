/** Strategies that choose by the present observation and a fixed memory, built for all observations at once. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.stationary;

import org.jspecify.annotations.NullMarked;
