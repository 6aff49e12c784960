/** Games on knowledge sets, for a coalition that acts as one observer. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.knowledge;

import org.jspecify.annotations.NullMarked;
