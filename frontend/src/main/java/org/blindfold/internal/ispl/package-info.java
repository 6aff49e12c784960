/**
 * Reads an ISPL file. Internal: not part of the public API.
 *
 * <p>{@code IsplReader} runs the steps in turn: {@code syntax} parses the text, {@code expand} writes out its loops,
 * {@code typing} builds the model, and {@code logic} reads the formulas when they are asked for. Repeated text is read once,
 * so a faulty file is read a second time without that shortcut, to give each error its own place.
 */
@NullMarked
package org.blindfold.internal.ispl;

import org.jspecify.annotations.NullMarked;
