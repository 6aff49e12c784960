/**
 * Writes any model as ISPL that MCMAS accepts. Internal: not part of the public API.
 *
 * <p>The model loses what MCMAS lacks ({@code CaseSplitting}), gets names that it accepts ({@code Renaming}) and, if its
 * states are listed, an Environment ({@code IsplShape}), and gains what MCMAS demands ({@code PlainModel}).
 */
@NullMarked
package org.blindfold.internal.export;

import org.jspecify.annotations.NullMarked;
