/** What all readers share: decoding, limits, errors with their place, and the formula parser. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.input;

import org.jspecify.annotations.NullMarked;
