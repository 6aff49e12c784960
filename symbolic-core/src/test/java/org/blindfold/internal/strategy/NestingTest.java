package org.blindfold.internal.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.evaluate.Decision;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.evidence.Explainer;
import org.blindfold.internal.evidence.review.Review;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.testing.OnBackend;
import org.blindfold.internal.testing.Table;

/** Operators that name an operand twice cost no more for being nested; otherwise these would never end. */
class NestingTest extends OnBackend {
    private static final int DEPTH = 40;
    private static final Formula P = new Formula.Atom("p");

    private static Formula iff(Formula left, Formula right) {
        return new Formula.Connected(Formula.Connective.IFF, List.of(left, right));
    }

    private static Formula able(Formula.TemporalOperator operator, Formula operand) {
        return new Formula.Strategic(List.of("a"), false, Formula.temporal(operator, operand));
    }

    private static Formula nested(Formula innermost, Function<Formula, Formula> wrap) {
        Formula formula = innermost;
        for (int i = 0; i < DEPTH; i++) {
            formula = wrap.apply(formula);
        }
        return formula;
    }

    /** Both are decided alike, with all their evidence. */
    private static void assertAlike(Table table, Formula deep, Formula plain) {
        Settings settings = settings(Settings.Semantics.PERFECT_RECALL, false);
        with(table, checker -> {
            Game game = checker.game();
            Decision decision =
                    Review.of(checker, settings, checker.check(deep, settings)).decision();
            assertThat(decision.verdict())
                    .isEqualTo(checker.check(plain, settings).verdict());
            assertThat(Explainer.explain(game, settings, decision)).isNotEmpty();
            if (decision.verdict() == Verdict.TRUE) {
                List<Certificate.Strategy> strategies = new Extraction(game, settings).strategies(decision);
                new Certifier(checker, new Certificate(settings.semantics(), false, List.of(deep), strategies))
                        .certify();
            }
        });
    }

    @Property(tries = 6, seed = "66")
    void anEvenNumberOfEquivalencesCancels(@ForAll long seed) {
        Table table = new Table(new Random(seed), 6, 0, false);
        Formula q = new Formula.Atom("q");
        Formula state = able(Formula.TemporalOperator.X, P);
        Formula path = Formula.temporal(Formula.TemporalOperator.X, P);
        assertAlike(
                table,
                able(Formula.TemporalOperator.G, nested(q, inner -> iff(P, inner))),
                able(Formula.TemporalOperator.G, q));
        assertAlike(
                table,
                able(Formula.TemporalOperator.F, nested(q, inner -> iff(state, inner))),
                able(Formula.TemporalOperator.F, q));
        assertAlike(
                table,
                able(Formula.TemporalOperator.F, nested(q, inner -> iff(path, inner))),
                able(Formula.TemporalOperator.F, q));
    }

    @Property(tries = 6, seed = "67")
    void aRepeatedWeakUntilIsOne(@ForAll long seed) {
        Function<Formula, Formula> weak = inner -> Formula.temporal(Formula.TemporalOperator.W, P, inner);
        Formula q = new Formula.Atom("q");
        assertAlike(
                new Table(new Random(seed), 6, 0, false),
                able(Formula.TemporalOperator.X, nested(q, weak)),
                able(Formula.TemporalOperator.X, weak.apply(q)));
    }
}
