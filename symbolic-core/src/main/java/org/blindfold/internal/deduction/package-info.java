/** What an agent can deduce from its history, held in variables instead of listed knowledge sets. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.deduction;

import org.jspecify.annotations.NullMarked;
