/** Turns the expressions of a model into BDDs, variable by variable. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.encode;

import org.jspecify.annotations.NullMarked;
