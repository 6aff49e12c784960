/** SAT solving behind one interface: Sat4j, and CaDiCaL where it is installed. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.sat;

import org.jspecify.annotations.NullMarked;
