/** The JSON formats: models and strategies. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.json;

import org.jspecify.annotations.NullMarked;
