package org.blindfold.internal.formula;

/**
 * A formula to check.
 *
 * @param text how the user spelt it
 */
public record Query(String text, Formula formula) {}
