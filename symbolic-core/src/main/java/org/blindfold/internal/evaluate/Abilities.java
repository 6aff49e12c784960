package org.blindfold.internal.evaluate;

import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.formula.Formula;

/** A way to bound {@code <<G>> path}: this is where the semantics and the methods differ. */
public interface Abilities {
    /** Adds to {@code findings} what can be learnt at this depth, caring most about the states {@code open}. */
    void narrow(Formula.Strategic formula, Findings findings, Bdd open, Evaluator.Depth depth, Evaluator evaluator);
}
