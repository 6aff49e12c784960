/** The one measure of work, the budgets that limit it, and the statistics that say where it went. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.work;

import org.jspecify.annotations.NullMarked;
