/** Path formulas as automata: a tableau for path quantifiers, deterministic parity automata for games. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.automata;

import org.jspecify.annotations.NullMarked;
