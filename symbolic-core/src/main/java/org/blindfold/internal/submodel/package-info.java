/**
 * The procedure of Ferrando and Malvone. Internal: not part of the public API. Its phases are:
 *
 * <ul>
 *   <li>phase 0, preprocessing: negation normal form, with a leaf for each literal, in {@code automata.NormalForm};
 *   <li>phase 1, finding the sub-models with perfect information, in {@link Candidates};
 *   <li>phase 2, checking each sub-formula in the negative and the positive sub-model, in {@link SubmodelAbilities};
 *   <li>phase 3, the verdict from those results and CTL*, in {@link SubmodelProcedure}, which lets {@link SubmodelSearch}
 *       find a deciding candidate.
 * </ul>
 */
@NullMarked
package org.blindfold.internal.submodel;

import org.jspecify.annotations.NullMarked;
