/** A model as both readers produce it: variables, agents, updates and labels. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.model;

import org.jspecify.annotations.NullMarked;
