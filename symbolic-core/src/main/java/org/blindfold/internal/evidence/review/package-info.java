/** Warns of verdicts that are right but may mislead. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.evidence.review;

import org.jspecify.annotations.NullMarked;
