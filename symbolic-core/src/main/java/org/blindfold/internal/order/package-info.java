/** Chooses the BDD variable order from the text of a model. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.order;

import org.jspecify.annotations.NullMarked;
