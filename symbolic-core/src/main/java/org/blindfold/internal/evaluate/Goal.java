package org.blindfold.internal.evaluate;

import java.util.List;
import org.blindfold.internal.automata.NormalForm;
import org.blindfold.internal.automata.Objective;
import org.blindfold.internal.solve.Truth;

/** A path formula whose leaves are known up to bounds. Leaves are positive, so each side bounds the whole. */
public record Goal(NormalForm form, List<Truth> leaves) {
    public Objective low() {
        return new Objective(form.ltl(), leaves.stream().map(Truth::low).toList());
    }

    public Objective high() {
        return new Objective(form.ltl(), leaves.stream().map(Truth::high).toList());
    }

    public boolean isExact() {
        return leaves.stream().allMatch(Truth::isExact);
    }

    /** The low objective, kept as long as {@code findings}. */
    public Objective lowKeptBy(Findings findings) {
        leaves.forEach(leaf -> findings.keep(leaf.low()));
        return low();
    }
}
