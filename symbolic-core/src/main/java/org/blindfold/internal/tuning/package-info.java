/** What steers the engine, by name: techniques, heuristics and thresholds. None changes a verdict that is a proof. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.tuning;

import org.jspecify.annotations.NullMarked;
