/** Sound bounds on what a coalition achieves with uniform strategies. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.uniform;

import org.jspecify.annotations.NullMarked;
