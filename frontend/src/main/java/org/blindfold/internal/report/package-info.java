/** Results as JSON, DOT and HTML. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.report;

import org.jspecify.annotations.NullMarked;
