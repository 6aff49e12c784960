/**
 * Formulas, in Blindfold's syntax and in that of MCMAS. Internal: not part of the public API.
 *
 * <p>Both have the same flat parse trees, and {@code FormulaParser} gives them their precedence and meaning. A new operator
 * is an alternative in {@code Ispl.g4} and a case there; {@code AtlSyntax} needs a line only if its tokens depend on their
 * neighbours. A condition on variables becomes an atom that is named by its text.
 */
@NullMarked
package org.blindfold.internal.logic;

import org.jspecify.annotations.NullMarked;
