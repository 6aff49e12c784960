/** Why a formula got its verdict, as values, and their wording. Internal: not part of the public API. */
@NullMarked
package org.blindfold.internal.reason;

import org.jspecify.annotations.NullMarked;
