/** The command line. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.cli;

import org.jspecify.annotations.NullMarked;
