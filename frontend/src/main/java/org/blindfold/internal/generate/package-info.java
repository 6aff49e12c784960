/** Seeded generators of models. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.generate;

import org.jspecify.annotations.NullMarked;
