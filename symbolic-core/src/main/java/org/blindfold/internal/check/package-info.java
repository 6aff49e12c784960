/** Decides formulas on a model, under each semantics and method. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.check;

import org.jspecify.annotations.NullMarked;
