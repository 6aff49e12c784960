package org.blindfold.internal.uniform;

import java.util.Optional;
import org.blindfold.internal.tuning.Technique;

/**
 * One bound at work on one question: whether a single uniform strategy wins a {@link SolvedGame} from all of some
 * states. It works in short steps, so that searches can take turns. It lasts as long as the scope that it was made in.
 */
public interface Search {
    Technique technique();

    /** The part of the effort that this search deserves, relative to the others; 0 once it can learn nothing more. */
    double share();

    /**
     * Works a little. The caller opens a scope for the step, in which a finding lives. The effort may end a step at any
     * charge; the search then loses that step's work, and no more.
     */
    Optional<Finding> step();
}
