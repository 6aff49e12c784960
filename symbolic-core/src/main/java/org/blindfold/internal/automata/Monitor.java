package org.blindfold.internal.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.game.Game;

/**
 * A deterministic parity automaton for an objective under the game's fairness, on BDDs. Each operand of the top-level
 * Boolean structure has its own small automaton and its own field. A position pairs a state with the monitor's values
 * <i>before</i> it reads that state; all fields start at 0. The monitor lasts as long as the innermost scope.
 */
public final class Monitor {
    private final Game game;
    private final BddManager bdds;
    private final Objective objective;
    private final List<Bdd> leaves;
    private final List<Field> fields = new ArrayList<>();
    private final List<Bdd> updates = new ArrayList<>();
    private final Map<Ltl, Piece> translated = new HashMap<>();
    private final List<Bdd> priorities;
    private final Bdd start;
    private final Bdd won;
    private final Bdd lost;

    /** A sub-formula's condition, and where it holds if the play goes on in the all-false or the all-true sink. */
    private record Piece(Acceptance acceptance, Bdd certain, Bdd possible) {}

    public Monitor(Game game, Objective objective) {
        this.game = game;
        this.bdds = game.bdds();
        this.objective = objective;
        leaves = objective.leaves().stream()
                .map(leaf -> leaf.simplify(game.reachable()))
                .toList();
        Piece whole = translate(objective.ltl());
        List<Acceptance> ways = new ArrayList<>(List.of(whole.acceptance));
        game.fairness()
                .forEach(set -> ways.add(Acceptance.of(Acceptance.Kind.FINITELY, set.simplify(game.reachable()))));
        ZielonkaTree tree = new ZielonkaTree(bdds, Acceptance.junction(bdds, false, ways));
        fields.addAll(tree.memory());
        updates.addAll(tree.updates());
        priorities = tree.priorities();
        start = bdds.all(fields.stream().map(field -> field.is(0)).toList());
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
        Piece piece = translated.get(formula);
        if (piece == null) {
            piece = assemble(formula);
            translated.put(formula, piece);
        }
        return piece;
    }

    private Piece assemble(Ltl formula) {
        boolean always = formula.kind() == Ltl.Kind.RELEASE;
        boolean unary = formula.operands().size() == 1 && formula.kind() != Ltl.Kind.NEXT;
        if (unary && formula.first().kind() == (always ? Ltl.Kind.AND : Ltl.Kind.OR)) {
            // G distributes over and, F over or; several small automata beat one large one.
            List<Ltl> split = formula.first().operands().stream()
                    .map(operand -> Ltl.of(formula.kind(), operand))
                    .toList();
            return translate(Ltl.junction(formula.first().kind(), split));
        }
        if (formula.kind() == Ltl.Kind.AND || formula.kind() == Ltl.Kind.OR) {
            boolean all = formula.kind() == Ltl.Kind.AND;
            List<Piece> pieces =
                    formula.operands().stream().map(this::translate).toList();
            List<Bdd> certain = pieces.stream().map(Piece::certain).toList();
            List<Bdd> possible = pieces.stream().map(Piece::possible).toList();
            return new Piece(
                    Acceptance.junction(
                            bdds, all, pieces.stream().map(Piece::acceptance).toList()),
                    all ? bdds.all(certain) : bdds.any(certain),
                    all ? bdds.all(possible) : bdds.any(possible));
        }
        Ltl inner = unary ? formula.first() : formula;
        if (unary
                && inner.isSimple()
                && inner.operands().size() == 1
                && inner.kind() == (always ? Ltl.Kind.UNTIL : Ltl.Kind.RELEASE)) {
            // G F p and F G p need no memory.
            Bdd leaf = leaves.get(inner.first().leaf());
            Acceptance acceptance = always
                    ? Acceptance.of(Acceptance.Kind.INFINITELY, leaf)
                    : Acceptance.of(Acceptance.Kind.FINITELY, leaf.not());
            return new Piece(acceptance, bdds.empty(), bdds.full());
        }
        return determinise(formula);
    }

    private Piece determinise(Ltl formula) {
        Map<BitSet, Bdd> alphabet = alphabet(formula.leaves());
        List<Bdd> cells = List.copyOf(alphabet.values());
        List<BitSet> letters = new ArrayList<>(alphabet.keySet());
        int allFalse = letters.size();
        letters.add(new BitSet());
        letters.add(formula.leaves());
        ParityAutomaton automaton = Determiniser.translate(bdds, formula, letters);
        Field field = Field.borrow(bdds, automaton.size(), objective.anchor(formula, game.reachable()));
        List<Bdd> steps = new ArrayList<>();
        List<Bdd> certain = new ArrayList<>();
        List<Bdd> possible = new ArrayList<>();
        TreeMap<Integer, List<Bdd>> byPriority = new TreeMap<>(Comparator.reverseOrder());
        for (int state = 0; state < automaton.size(); state++) {
            Bdd inState = state == automaton.size() - 1 ? field.below(state).not() : field.is(state);
            for (int letter = 0; letter < cells.size(); letter++) {
                Bdd here = inState.and(cells.get(letter));
                int next = automaton.next(state, letter);
                steps.add(here.and(field.willBe(next)));
                byPriority
                        .computeIfAbsent(automaton.priority(state, letter), key -> new ArrayList<>())
                        .add(here);
                if (automaton.acceptsForever(next, allFalse)) {
                    certain.add(here);
                }
                if (automaton.acceptsForever(next, allFalse + 1)) {
                    possible.add(here);
                }
            }
        }
        if (automaton.size() > 1) {
            fields.add(field);
            updates.add(bdds.any(steps));
        }
        return new Piece(acceptance(byPriority, automaton.isWeak()), bdds.any(certain), bdds.any(possible));
    }

    /** Builds the condition from the least important priority outwards. */
    private Acceptance acceptance(NavigableMap<Integer, List<Bdd>> byPriority, boolean weak) {
        boolean lastIsEven = !byPriority.isEmpty() && byPriority.firstKey() % 2 == 0;
        Acceptance result = Acceptance.of(Acceptance.Kind.FINALLY, bdds.constant(lastIsEven));
        for (Map.Entry<Integer, List<Bdd>> entry : byPriority.entrySet()) {
            boolean even = entry.getKey() % 2 == 0;
            Bdd set = bdds.any(entry.getValue());
            if (weak) {
                result = Acceptance.of(
                        Acceptance.Kind.FINALLY,
                        even ? result.set().or(set) : result.set().minus(set));
            } else if (!entry.getKey().equals(byPriority.firstKey())) {
                Acceptance own = Acceptance.of(even ? Acceptance.Kind.INFINITELY : Acceptance.Kind.FINITELY, set);
                result = Acceptance.junction(bdds, !even, List.of(own, result));
            }
        }
        return result;
    }

    /** The combinations of leaves that occur in reachable states, each with its states. */
    private Map<BitSet, Bdd> alphabet(BitSet used) {
        Map<BitSet, Bdd> cells = new LinkedHashMap<>(Map.of(new BitSet(), bdds.full()));
        for (int leaf : used.stream().toArray()) {
            Map<BitSet, Bdd> finer = new LinkedHashMap<>();
            cells.forEach((letter, cell) -> {
                BitSet with = (BitSet) letter.clone();
                with.set(leaf);
                finer.put(letter, cell.minus(leaves.get(leaf)));
                finer.put(with, cell.and(leaves.get(leaf)));
            });
            finer.values().removeIf(cell -> !cell.intersects(game.reachable()));
            cells = finer;
        }
        return cells;
    }

    public List<Field> fields() {
        return fields;
    }

    /** One relation for each field, from a position to the field's next value. */
    public List<Bdd> updates() {
        return updates;
    }

    /** The positions of each priority. A play is won if the least priority that recurs is even. */
    public List<Bdd> priorities() {
        return priorities;
    }

    /** The priorities from the worst for the coalition to the best: the odd ones upwards, then the even ones downwards. */
    public List<Integer> worstFirst() {
        int count = priorities.size();
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparing(priority -> priority % 2 == 1 ? priority - count : count - priority))
                .toList();
    }

    /** The monitor's values before a play begins. */
    public Bdd start() {
        return start;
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
