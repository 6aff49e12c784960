/** Finite-state controllers: how they are stored, shrunk and certified. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.strategy;

import org.jspecify.annotations.NullMarked;
