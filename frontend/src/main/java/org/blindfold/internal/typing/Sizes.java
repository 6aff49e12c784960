package org.blindfold.internal.typing;

import java.util.IdentityHashMap;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Term;

/** Measures conditions and terms as they would be written out, although their parts may be shared. */
public final class Sizes {
    /** Beyond every limit, and safe to add up. */
    private static final long HUGE = 1L << 40;

    private final IdentityHashMap<Condition, Long> known = new IdentityHashMap<>();

    public long of(Condition condition) {
        if (condition instanceof Condition.Atomic && !(condition instanceof Condition.Compare)) {
            return 1;
        }
        Long size = known.get(condition);
        if (size == null) {
            long sum = condition instanceof Condition.Compare compare ? of(compare.left()) + of(compare.right()) : 0;
            for (Condition operand : condition.operands()) {
                sum = Math.min(HUGE, sum + of(operand));
            }
            size = sum;
            known.put(condition, size);
        }
        return size;
    }

    public long of(Term term) {
        long size = 1;
        if (term instanceof Term.Chain chain) {
            size = of(chain.first());
            for (Term.Link link : chain.links()) {
                size = Math.min(HUGE, size + of(link.operand()));
            }
        } else if (term instanceof Term.Select select) {
            for (Term.Option option : select.options()) {
                size = Math.min(HUGE, size + of(option.when()) + of(option.value()));
            }
        }
        return size;
    }

    public long of(Assignment assignment) {
        if (assignment instanceof Assignment.Logical logical) {
            return 1 + of(logical.value());
        }
        return assignment instanceof Assignment.Arithmetic arithmetic ? of(arithmetic.value()) : 1;
    }
}
