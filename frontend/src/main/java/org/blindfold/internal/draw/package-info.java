/** Lays figures out, and writes them as SVG, TikZ and DOT. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.draw;

import org.jspecify.annotations.NullMarked;
