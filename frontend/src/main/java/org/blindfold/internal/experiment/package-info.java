/** The paper's experiment: how many random games each method decides. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.experiment;

import org.jspecify.annotations.NullMarked;
