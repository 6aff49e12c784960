/** What all readers share: decoding, limits, constants, and errors with their place. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.input;

import org.jspecify.annotations.NullMarked;
