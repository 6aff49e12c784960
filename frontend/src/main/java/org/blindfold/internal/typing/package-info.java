/**
 * Resolves the names and types of an expanded ISPL file, and builds its model. Internal: not part of the public API.
 *
 * <p>{@code TypeChecker} goes through the sections. An index that depends on variables becomes a choice between elements,
 * and {@code UndefinedValues} notes where it may be out of range. {@code Memo} types a repeated operand once.
 */
@NullMarked
package org.blindfold.internal.typing;

import org.jspecify.annotations.NullMarked;
