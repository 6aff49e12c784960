/** ISPL, the language of MCMAS: reading and writing. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.ispl;

import org.jspecify.annotations.NullMarked;
