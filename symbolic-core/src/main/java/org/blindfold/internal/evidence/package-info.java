/** Explains verdicts, warns of doubtful models and lists parts of a game, all in the model's own names. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.evidence;

import org.jspecify.annotations.NullMarked;
