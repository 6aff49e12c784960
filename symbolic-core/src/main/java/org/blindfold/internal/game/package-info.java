/** The encoded game: states, moves, observations and the image operators that every algorithm uses. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.game;

import org.jspecify.annotations.NullMarked;
