package org.blindfold.internal.typing;

import java.util.IdentityHashMap;
import java.util.function.Function;
import org.blindfold.internal.expand.Expansion;
import org.blindfold.internal.expand.Expression;

/** Types an expression once, however often it is repeated in one place of the file. */
final class Memo<T> {
    /** It starts afresh after this many, so that a file that never repeats itself pays little. */
    private static final int MOST = 1 << 14;

    private IdentityHashMap<Expression, T> known = new IdentityHashMap<>(2);
    private final Expansion expansion;
    private final Function<Expression, T> typing;

    Memo(Expansion expansion, Function<Expression, T> typing) {
        this.expansion = expansion;
        this.typing = typing;
    }

    /** What counts against the limit on expansion is typed, and counted, each time. */
    T of(Expression expression) {
        if (expression.site().scope().inLoop()) {
            return typing.apply(expression);
        }
        T typed = known.get(expression);
        if (typed == null) {
            long left = expansion.left();
            typed = typing.apply(expression);
            if (expansion.left() == left) {
                known = known.size() < MOST ? known : new IdentityHashMap<>();
                known.put(expression, typed);
            }
        }
        return typed;
    }
}
