package org.blindfold.internal.typing;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Provenance.Undefined;

/** Lists the places where a value may be missing. A mark is the number listed so far, and stands for those after it. */
final class UndefinedValues {
    final List<Undefined> all = new ArrayList<>();

    int mark() {
        return all.size();
    }

    void add(Site site, String cause, Condition when) {
        all.add(new Undefined(site.line(), cause, when, Condition.TRUE, null, true));
    }

    /** Where one of them matters. */
    Condition any(int mark) {
        return Logic.any(all.subList(mark, all.size()).stream()
                .map(value -> Logic.and(value.when(), value.matters()))
                .toList());
    }

    void onlyIf(int mark, Condition context) {
        for (int i = mark; i < all.size(); i++) {
            Undefined old = all.get(i);
            Condition matters = Logic.and(old.matters(), context);
            all.set(i, new Undefined(old.line(), old.cause(), old.when(), matters, old.label(), old.assigned()));
        }
    }

    void inComparison(int mark) {
        for (int i = mark; i < all.size(); i++) {
            Undefined old = all.get(i);
            all.set(i, new Undefined(old.line(), old.cause(), old.when(), old.matters(), null, false));
        }
    }

    /** An overflow is reported at the line on which its statement begins. */
    void inStatement(int mark, int line) {
        for (int i = mark; i < all.size(); i++) {
            Undefined old = all.get(i);
            all.set(i, old.assigned() ? new Undefined(line, old.cause(), old.when(), old.matters(), null, true) : old);
        }
    }

    void inLabel(int mark, String label, boolean inPlace) {
        for (int i = mark; i < all.size(); i++) {
            Undefined old = all.get(i);
            all.set(i, new Undefined(inPlace ? 0 : old.line(), old.cause(), old.when(), old.matters(), label, false));
        }
    }
}
