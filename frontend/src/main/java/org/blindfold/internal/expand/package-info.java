/**
 * Writes out the constants, templates, loops and quantifiers of an ISPL file. Internal: not part of the public API.
 *
 * <p>{@code Expander} walks the sections, and {@code PrecedenceParser} reads each expression from its tokens, once for each
 * round of its loops. A short operand that is spelt again is not read again. The result is {@code Sections}.
 */
@NullMarked
package org.blindfold.internal.expand;

import org.jspecify.annotations.NullMarked;
