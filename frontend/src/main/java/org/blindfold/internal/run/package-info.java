/** Runs checks within limits of time and memory, and gathers their results. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.run;

import org.jspecify.annotations.NullMarked;
