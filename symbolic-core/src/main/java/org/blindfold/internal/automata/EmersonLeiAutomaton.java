package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;

/**
 * A deterministic automaton with an Emerson-Lei condition for an objective under the game's fairness, on BDDs. Each
 * operand of the simplified formula's Boolean structure has its own small automaton and its own field. A position pairs
 * a state with the fields' values <i>before</i> they read that state; all start at 0. The automaton lasts as long as the
 * innermost scope.
 */
public sealed class EmersonLeiAutomaton permits ParityAutomaton {

    private final Game game;
    private final BddManager bdds;
    private final List<Bdd> leaves;
    private final Simplifier simplifier = new Simplifier();
    private final List<Field> fields = new ArrayList<>();
    private final List<Bdd> updates = new ArrayList<>();
    private final Cache<Ltl, Piece> translated = new Cache<>();
    private final Map<Integer, Field> clocks = new HashMap<>();
    private final Map<List<Object>, Field> runs = new HashMap<>();
    private final Placement placement;
    private final Window window;
    private final Acceptance acceptance;
    private final Bdd won;
    private final Bdd lost;

    /** A sub-formula's condition, and where it holds if the play goes on in the all-false or the all-true sink. */
    private record Piece(Acceptance acceptance, Bdd certain, Bdd possible) {}

    public EmersonLeiAutomaton(Game game, Objective objective) {

        this.game = game;
        this.bdds = game.bdds();
        leaves = objective.leavesWithin(game.reachable());
        placement = new Placement(bdds, leaves);
        window = new Window(bdds, leaves, this::delayed);
        Piece whole = translate(simplifier.simplify(objective.ltl()));
        List<Acceptance> ways = new ArrayList<>(List.of(whole.acceptance));
        game.fairness()
                .forEach(set -> ways.add(Acceptance.of(Acceptance.Kind.FINITELY, set.simplify(game.reachable()))));
        acceptance = Acceptance.junction(bdds, false, ways);
        // Leaves are positive: what holds with all of them false from now on holds of every continuation, and what
        // fails with all of them true fails. Under fairness a state without a fair path is won and none is lost.
        won = whole.certain.or(game.states().not()).and(game.reachable());
        if (objective.isHopeless(game)) {
            lost = game.reachable();
        } else {
            lost = game.fairness().isEmpty() ? game.reachable().minus(whole.possible) : bdds.empty();
        }
    }

    /** A part that occurs twice is watched by one automaton. */
    private Piece translate(Ltl formula) {
        return translated.get(formula, () -> assemble(formula));
    }

    private Piece assemble(Ltl formula) {
        if (formula.isJunction()) {
            boolean all = formula.kind() == Ltl.Kind.AND;
            List<Piece> pieces =
                    formula.operands().stream().map(this::translate).toList();
            List<Bdd> certain = pieces.stream().map(Piece::certain).toList();
            List<Bdd> possible = pieces.stream().map(Piece::possible).toList();
            List<Acceptance> conditions = pieces.stream().map(Piece::acceptance).toList();
            Function<List<Bdd>, Bdd> join = all ? bdds::all : bdds::any;
            return new Piece(Acceptance.junction(bdds, all, conditions), join.apply(certain), join.apply(possible));
        }
        Ltl split = simplifier.split(formula);
        if (!split.equals(formula)) {
            return translate(split);
        }
        Optional<Acceptance> limit = Acceptance.of(bdds, formula, leaves);
        return limit.isPresent() ? new Piece(limit.get(), bdds.empty(), bdds.full()) : determinise(formula);
    }

    /** Automata that begin to read some steps late share one clock, instead of each counting those steps. */
    private Piece determinise(Ltl whole) {
        Ltl formula = whole;
        int delay = 0;
        while (formula.kind() == Ltl.Kind.NEXT && !formula.isBounded()) {
            formula = formula.first();
            delay++;
        }
        Optional<Ltl> body = boundedBody(formula);
        // A listed automaton is minimal, so it is preferred to the window unless it has many edges.
        boolean mayWait = body.isPresent() && game.context().allows(Heuristic.WINDOW);
        long limit = mayWait ? game.context().value(Threshold.WINDOW_EDGES) : Long.MAX_VALUE;
        Optional<ExplicitAutomaton> automaton = Determiniser.translate(formula, leaves, game.reachable(), limit);
        return automaton.isPresent()
                ? follow(automaton.get(), since(clock(delay, formula), delay), formula)
                : judgeLate(formula, body.orElseThrow(), delay);
    }

    /** What stands under {@code G}, {@code F}, {@code G F} or {@code F G}, if it looks a fixed number of steps ahead. */
    private static Optional<Ltl> boundedBody(Ltl formula) {
        Ltl body = formula;
        for (int depth = 0; depth < 2 && (body.isUnary(Ltl.Kind.UNTIL) || body.isUnary(Ltl.Kind.RELEASE)); depth++) {
            body = body.first();
        }
        return body.isBounded() && !formula.isBounded() ? Optional.of(body) : Optional.empty();
    }

    /** Such a formula by the {@link Window}. Steps that are not in it yet count as in the sink that would decide. */
    private Piece judgeLate(Ltl formula, Ltl body, int delay) {
        game.context().note(Heuristic.WINDOW);
        boolean always = formula.kind() == Ltl.Kind.RELEASE;
        if (formula.alternates()) {
            Bdd held = window.held(body, body.lookahead(), true);
            return new Piece(Acceptance.inTheLimit(always, held), bdds.empty(), bdds.full());
        }
        Field clock = clock(delay + body.lookahead(), formula);
        Field flag = placement.field(formula, 2);
        Bdd decided = flag.bit(0);
        for (int ago = 0; ago <= body.lookahead(); ago++) {
            Bdd held = window.held(body, ago, always);
            decided = decided.or(since(clock, delay + ago).and(always ? held.not() : held));
        }
        add(flag, decided.ite(flag.willBe(1), flag.willBe(0)));
        Acceptance stable = Acceptance.of(Acceptance.Kind.FINALLY, flag.is(always ? 0 : 1));
        return always ? new Piece(stable, bdds.empty(), decided.not()) : new Piece(stable, decided, bdds.full());
    }

    private Bdd delayed(Ltl reader, Bdd positions) {
        Field bit = placement.field(reader, 2);
        add(bit, positions.ite(bit.willBe(1), bit.willBe(0)));
        return bit.bit(0);
    }

    private Piece follow(ExplicitAutomaton automaton, Bdd running, Ltl formula) {
        Field field = run(automaton, running, formula);
        List<Bdd> certain = new ArrayList<>();
        List<Bdd> possible = new ArrayList<>(List.of(running.not()));
        TreeMap<Integer, List<Bdd>> byPriority = new TreeMap<>(Comparator.reverseOrder());
        for (int state = 0; state < automaton.size(); state++) {
            Bdd inState = inState(field, state, automaton.size());
            for (ExplicitAutomaton.Edge edge : automaton.edges(state)) {
                Bdd here = inState.and(edge.guard());
                byPriority
                        .computeIfAbsent(edge.priority(), key -> new ArrayList<>())
                        .add(here);
                if (automaton.fate(edge.target()) == ExplicitAutomaton.Fate.MET) {
                    certain.add(here);
                }
                if (automaton.fate(edge.target()) != ExplicitAutomaton.Fate.MISSED) {
                    possible.add(here);
                }
            }
        }
        return new Piece(
                acceptance(byPriority, automaton.isWeak()), running.and(bdds.any(certain)), bdds.any(possible));
    }

    /** The last state also takes the unused codes, so that every position has a successor. */
    static Bdd inState(Field field, int state, int size) {
        return state == size - 1 ? field.below(state).not() : field.is(state);
    }

    /** A field that counts the steps up to {@code last}. */
    private Field clock(int last, Ltl reader) {
        return clocks.computeIfAbsent(last, key -> {
            Field clock = placement.field(reader, last + 1);
            List<Bdd> ticks = new ArrayList<>();
            for (int time = 0; time <= last; time++) {
                ticks.add(inState(clock, time, last + 1).and(clock.willBe(Math.min(time + 1, last))));
            }
            add(clock, bdds.any(ticks));
            return clock;
        });
    }

    private static Bdd since(Field clock, int time) {
        return clock.below(time).not();
    }

    /** The field that follows an automaton. Those that make the same steps, as for a formula and its negation, share it. */
    private Field run(ExplicitAutomaton automaton, Bdd running, Ltl reader) {
        return runs.computeIfAbsent(List.of(running, automaton.steps(game.reachable())), key -> {
            Field field = placement.field(reader, automaton.size());
            List<Bdd> steps = new ArrayList<>();
            for (int state = 0; state < automaton.size(); state++) {
                List<Bdd> own = automaton.edges(state).stream()
                        .map(edge -> edge.guard().and(field.willBe(edge.target())))
                        .toList();
                steps.add(inState(field, state, automaton.size()).and(bdds.any(own)));
            }
            add(field, running.ite(bdds.any(steps), field.willBe(0)));
            return field;
        });
    }

    final void add(Field field, Bdd update) {
        if (field.width() > 0) {
            fields.add(field);
            updates.add(update);
        }
    }

    /** Builds the condition from the least important priority outwards. */
    private Acceptance acceptance(NavigableMap<Integer, List<Bdd>> byPriority, boolean weak) {
        boolean lastIsEven = !byPriority.isEmpty() && byPriority.firstKey() % 2 == 0;
        Acceptance result = Acceptance.of(Acceptance.Kind.FINALLY, bdds.constant(lastIsEven));
        for (Map.Entry<Integer, List<Bdd>> entry : byPriority.entrySet()) {
            boolean even = entry.getKey() % 2 == 0;
            Bdd set = bdds.any(entry.getValue());
            if (weak) {
                Bdd before = result.set();
                result = Acceptance.of(Acceptance.Kind.FINALLY, even ? before.or(set) : before.minus(set));
            } else if (!entry.getKey().equals(byPriority.firstKey())) {
                Acceptance own = Acceptance.of(even ? Acceptance.Kind.INFINITELY : Acceptance.Kind.FINITELY, set);
                result = Acceptance.junction(bdds, !even, List.of(own, result));
            }
        }
        return result;
    }

    public List<Field> fields() {
        return fields;
    }

    /** One relation for each field, from a position to the field's next value. */
    public List<Bdd> updates() {
        return updates;
    }

    /** The condition under which a play is won. */
    public Acceptance acceptance() {
        return acceptance;
    }

    /** The fields' values before a play begins. */
    public Bdd start() {
        return bdds.all(fields, field -> field.is(0));
    }

    /** The positions at which the objective is met whatever follows. */
    public Bdd won() {
        return won;
    }

    /** The positions at which it is missed whatever follows. */
    public Bdd lost() {
        return lost;
    }
}
