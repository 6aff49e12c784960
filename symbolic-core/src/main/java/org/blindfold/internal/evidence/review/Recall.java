package org.blindfold.internal.evidence.review;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evidence.KnowledgeSets;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.View;
import org.blindfold.internal.tuning.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * Bounds from above what some agents together would know if they remembered all that they saw and did. It lasts as
 * long as the innermost scope.
 */
final class Recall {

    private final Game game;
    private final List<Integer> agents;
    private final Arena arena;
    private final View view;
    private final Bdd neverRuledOut;
    private final List<Bdd> sets = new ArrayList<>();
    private @Nullable Boolean complete;

    Recall(Game game, List<Integer> agents) {
        this.game = game;
        this.agents = agents;
        // The action of an agent without a choice follows from what it sees.
        arena = game.arena(agents.stream().filter(game::hasChoice).toList());
        view = game.pooledView(agents);
        // The view of listed states is a relation on the next variables, which the steps need for themselves.
        Optional<Bdd> found = game.model().isExplicit() ? Optional.empty() : glance(this::neverRuledOut);
        neverRuledOut = found.orElse(game.bdds().empty());
    }

    private <T> Optional<T> glance(Supplier<Optional<T>> task) {
        return game.context().budget(Threshold.GLANCE_WORK).run(task);
    }

    /** The states in which {@code fact} may be known after some history. */
    Bdd mayKnow(Bdd fact) {
        Bdd bound = fact.minus(view.blur(neverRuledOut.minus(fact)));
        return isForgettable() || bound.equals(observed(fact)) || !list() ? bound : knownInListed(fact);
    }

    /** Whether the present observation was shown to tell all that any history does. */
    boolean isForgettable() {
        return neverRuledOut.equals(game.states());
    }

    /** Whether a history was met that shows {@code fact} where its last observation does not. */
    boolean isSeenToTell(Bdd fact) {
        return !observed(fact).contains(knownInListed(fact));
    }

    private Bdd observed(Bdd fact) {
        return fact.minus(view.blur(game.states().minus(fact)));
    }

    private Bdd knownInListed(Bdd fact) {
        return game.bdds().any(sets.stream().filter(fact::contains).toList());
    }

    /**
     * States that are thought possible after every history that ends in their observation. This is a greatest fixpoint:
     * a state stays if it is initial or looks like no initial state, and if every observation and action that can
     * precede its observation also lead to it from a state that stays. The claim follows by induction on histories.
     */
    private Optional<Bdd> neverRuledOut() {
        BitSet before = new BitSet();
        for (int agent : agents) {
            before.or(game.variablesOf(game.model().agents().get(agent).sight().variables()));
        }
        BitSet hidden = game.variablesOf(game.model().variables());
        BitSet kept = Field.next(hidden);
        hidden.andNot(before);
        before.or(game.actionVariables(agents.stream().filter(game::hasChoice).toList()));
        kept.or(before);
        long mostNodes = game.context().value(Threshold.MOST_DEDUCTION_NODES);
        try (Scope scope = game.bdds().scope()) {
            Bdd states = game.states();
            Bdd stay = states.minus(view.blur(game.initial()).minus(game.initial()));
            Optional<Bdd> all = arena.steps(states, kept, mostNodes);
            if (all.isEmpty()) {
                return all;
            }
            Bdd observed = all.get().andExists(states.toNext(), game.bdds().cube(Field.next(hidden)));
            Optional<Bdd> steps = stay.equals(states) ? all : arena.steps(stay, kept, mostNodes);
            while (steps.isPresent()) {
                Bdd dropped = observed.and(stay.toNext())
                        .andExists(steps.get().not(), game.bdds().cube(before))
                        .toCurrent();
                if (dropped.isEmpty()) {
                    return Optional.of(scope.export(stay));
                }
                stay = stay.minus(dropped);
                scope.keepOnly(stay, observed);
                steps = arena.steps(stay, kept, mostNodes);
            }
            return Optional.empty();
        }
    }

    /** Lists knowledge sets, once, and deep first because long histories tell most. Returns whether those are all. */
    private boolean list() {
        if (complete == null) {
            try (Scope scope = game.bdds().scope()) {
                complete = glance(() -> listAll(scope)).isPresent();
            }
        }
        return complete;
    }

    private Optional<List<Bdd>> listAll(Scope scope) {
        KnowledgeSets construction = new KnowledgeSets(arena, view, true);
        construction.start(game.initial());
        for (KnowledgeSets.KnowledgeSet set = construction.next(); set != null; set = construction.next()) {
            sets.add(scope.export(set.positions()));
            for (Bdd after = arena.postByAction(set.positions()).and(game.states()); !after.isEmpty(); ) {
                Bdd action = arena.pickAction(after);
                construction.follow(
                        set, action, arena.sources(after.and(action)).charged());
                after = after.minus(action);
            }
        }
        return Optional.of(sets);
    }
}
