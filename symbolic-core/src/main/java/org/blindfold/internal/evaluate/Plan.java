package org.blindfold.internal.evaluate;

import java.util.List;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.uniform.Finding;

/** What a proof leaves behind, so that a strategy can be worked out later if somebody asks for evidence. */
public sealed interface Plan {
    /** Every play wins. */
    record Anything() implements Plan {}

    /** Won with perfect information; if {@code observant}, by members whose own views tell all states apart. */
    record Informed(List<Integer> members, Objective objective, boolean observant) implements Plan {}

    /** Won in the negative sub-model of {@code kept}, where the members tell all states apart. */
    record InSubmodel(List<Integer> members, Objective objective, Bdd kept) implements Plan {}

    /** Won by a strategy that a search found. */
    record Found(Finding.Win win) implements Plan {}
}
