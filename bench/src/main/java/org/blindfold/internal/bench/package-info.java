/** Internal. The JMH benchmarks. */
@NullMarked
package org.blindfold.internal.bench;

import org.jspecify.annotations.NullMarked;
