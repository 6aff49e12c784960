/**
 * Reads an ISPL file. Internal: not part of the public API.
 *
 * <p>{@code IsplReader} runs the steps in turn: {@code syntax} parses the text, {@code expand} writes out its loops,
 * {@code typing} builds the model, and {@code logic} reads the formulas when they are asked for. Repeated text is read once,
 * so if an error points at such text, the file is read again without that shortcut, for the right place.
 */
@NullMarked
package org.blindfold.internal.ispl;

import org.jspecify.annotations.NullMarked;
