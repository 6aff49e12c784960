/** What the pictures of models and controllers show, before any layout. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.picture;

import org.jspecify.annotations.NullMarked;
