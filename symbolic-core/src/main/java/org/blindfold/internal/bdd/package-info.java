/** Binary decision diagrams: one small interface over two libraries. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.bdd;

import org.jspecify.annotations.NullMarked;
