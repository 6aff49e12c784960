package org.blindfold.internal.uniform;

import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.reason.Technique;

/** One way to prove or refute that a single uniform strategy wins a {@link SolvedGame} from all of some states. */
public interface Bound {

    Technique technique();

    /** The most work that one call may take at the default effort. */
    long allowance();

    /** Empty if this bound cannot tell. The result lasts as long as the innermost scope. */
    Optional<Finding> decide(Bdd starts);
}
