/**
 * Writes any model as ISPL that MCMAS accepts. Internal: not part of the public API.
 *
 * <p>An ISPL model loses what MCMAS lacks ({@code CaseSplitting}, {@code Renaming}) and gains what it demands
 * ({@code PlainModel}). A JSON model is rebuilt by {@code IsplShape}.
 */
@NullMarked
package org.blindfold.internal.export;

import org.jspecify.annotations.NullMarked;
