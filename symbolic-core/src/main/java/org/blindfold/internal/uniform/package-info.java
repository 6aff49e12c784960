/** What all bounds on uniform strategies share: the solved game, its players, and what a bound can prove. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.uniform;

import org.jspecify.annotations.NullMarked;
