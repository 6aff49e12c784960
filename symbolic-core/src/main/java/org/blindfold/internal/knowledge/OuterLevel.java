package org.blindfold.internal.knowledge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.LimitReached;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.work.Work;

/**
 * Members who see less than an inner level, and reason about what that level knows (Peterson and Reif, 1979). Each
 * position of a set is tagged with the number of the inner level's knowledge set. An option is an action of this level
 * together with an inner option for each tag.
 *
 * <p>Once this level's strategy is fixed, the inner level plays a parity game with perfect information on its own
 * knowledge sets and this level's histories. If it wins that, it wins by a positional strategy, so one option for each
 * tag loses nothing.
 */
final class OuterLevel extends Level {
    static final int MOST_TAGS = 1 << 22;

    private final Level inner;
    private final Field tag;
    private final BddManager bdds;
    private final Scope owner;
    private final Bdd tagCube;
    private final Bdd innerActions;
    private final Bdd ownActions;
    private final List<AllPlaysAutomaton.State> cells = new ArrayList<>();
    private final Map<AllPlaysAutomaton.State, Integer> tags = new HashMap<>();
    private final Map<List<Object>, Bdd> taggings = new HashMap<>();

    /** {@code members} are those of this level and the ones outside it, with whose observations {@code inner} is finer. */
    OuterLevel(List<Integer> members, Level inner, Field tag) {
        super(inner.solved, inner.automaton, members, inner.solved.game().pooledView(members));
        this.inner = inner;
        this.tag = tag;
        Game game = solved.game();
        bdds = game.bdds();
        owner = bdds.innermost();
        tagCube = bdds.cube(tag.variables());
        BitSet own = game.actionVariables(members);
        BitSet others = game.actionVariables(solved.members());
        others.andNot(own);
        ownActions = bdds.cube(own);
        innerActions = bdds.cube(others);
    }

    @Override
    Bdd begin(Bdd positions) {
        return tagged(inner.start(positions));
    }

    private Bdd tagged(List<Observed> outcomes) {
        List<Bdd> sets = new ArrayList<>();
        for (Observed outcome : outcomes) {
            AllPlaysAutomaton.State state = outcome.step().state();
            int number = tags.computeIfAbsent(state, key -> {
                if (cells.size() == MOST_TAGS) {
                    throw new LimitReached(LimitReached.Kind.MEMORY);
                }
                state.keepIn(owner);
                cells.add(state);
                return cells.size() - 1;
            });
            sets.add(tag.is(number).and(state.positions()));
        }
        return bdds.any(sets);
    }

    @Override
    Bdd positions(Bdd set) {
        return inner.positions(set.exists(tagCube));
    }

    private List<Integer> tagsOf(Bdd set) {
        BitSet others = set.support();
        others.andNot(tag.variables());
        List<Integer> numbers = tag.listValues(set.exists(bdds.cube(others)));
        solved.game().work().charge(2L * Work.PER_STEP * numbers.size());
        return numbers;
    }

    @Override
    Bdd post(Bdd set, Bdd moves) {
        List<Bdd> images = new ArrayList<>();
        for (int number : tagsOf(set)) {
            Bdd cell = tag.is(number);
            images.add(post(number, set.andExists(cell, tagCube), moves.andExists(cell, tagCube)));
        }
        return bdds.any(images);
    }

    /** The successors of a part of one inner knowledge set, tagged with the inner sets that they fall in. */
    private Bdd post(int number, Bdd part, Bdd moves) {
        Bdd tagging = taggings.get(List.of(number, moves));
        if (tagging == null) {
            AllPlaysAutomaton.State state = cells.get(number);
            Option option = new Option(
                    moves,
                    state.labels().stream()
                            .map(label -> inner.post(label, moves))
                            .toList());
            tagging = owner.adopt(tagged(inner.outcomes(state, option)));
            taggings.put(List.of(number, owner.adopt(moves)), tagging);
        }
        return inner.post(part, moves).and(tagging);
    }

    @Override
    Bdd actions(AllPlaysAutomaton.State state) {
        return bdds.all(tagsOf(state.positions()).stream()
                .map(number -> inner.actions(cells.get(number)).exists(innerActions))
                .toList());
    }

    /** For one action, the product of the inner options, pruned after each factor. */
    @Override
    Batch options(AllPlaysAutomaton.State state, Bdd actions) {
        Bdd action = actions.pick(ownActions);
        List<Bdd> labels = state.labels();
        List<Option> options = List.of(new Option(bdds.empty(), Collections.nCopies(labels.size(), bdds.empty())));
        for (int number : tagsOf(state.positions())) {
            Bdd cell = tag.is(number);
            List<Option> longer = new ArrayList<>();
            for (Bdd moves : innerMoves(cells.get(number), action)) {
                List<Bdd> images = labels.stream()
                        .map(label -> post(number, label.andExists(cell, tagCube), moves))
                        .toList();
                for (Option before : options) {
                    addUnlessWorse(
                            longer,
                            new Option(
                                    before.moves().or(cell.and(moves)),
                                    IntStream.range(0, images.size())
                                            .mapToObj(
                                                    i -> before.images().get(i).or(images.get(i)))
                                            .toList()));
                }
            }
            options = longer;
        }
        return new Batch(options, actions.minus(action));
    }

    private List<Bdd> innerMoves(AllPlaysAutomaton.State cell, Bdd action) {
        List<Bdd> moves = new ArrayList<>();
        for (Bdd rest = inner.actions(cell).and(action); !rest.isEmpty(); ) {
            Batch batch = inner.options(cell, rest);
            batch.options().forEach(option -> moves.add(option.moves()));
            rest = batch.rest();
        }
        return moves;
    }

    private void addUnlessWorse(List<Option> options, Option option) {
        option.images().get(0).charged();
        solved.game().work().charge(2L * Work.PER_STEP * options.size());

        try (Scope scope = bdds.scope()) {
            if (options.stream().noneMatch(other -> isAsGood(other, option))) {
                options.removeIf(other -> isAsGood(option, other));
                options.add(option);
            }
            scope.keepOnly();
        }
    }

    private boolean isAsGood(Option better, Option worse) {
        return automaton.isMonotone()
                ? IntStream.range(0, better.images().size())
                        .allMatch(i ->
                                worse.images().get(i).contains(better.images().get(i)))
                : better.images().equals(worse.images());
    }
}
