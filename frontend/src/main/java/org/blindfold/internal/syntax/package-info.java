/**
 * Text to tokens and parse trees, with the syntax errors. Internal: not part of the public API.
 *
 * <p>{@code Ispl.g4} defines all rules and ISPL's tokens, and {@code AtlLexer.g4} the spellings of Blindfold's own formulas.
 * {@code Scanner} runs a generated lexer into arrays. {@code Keywords} and {@code AtlSyntax} settle the tokens that depend
 * on their neighbours. Generated files run to tens of megabytes, so {@code Recogniser} steps over well-formed lines without
 * a tree, and the generated parser gets only the sections, the formulas and the faulty lines.
 */
@NullMarked
package org.blindfold.internal.syntax;

import org.jspecify.annotations.NullMarked;
