package org.blindfold.internal.uniform;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.blindfold.internal.automata.ParityAutomaton;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.game.Lazy;
import org.blindfold.internal.game.View;

/** A member of the coalition with what it may base a decision on: its view, and some fields as its memory. */
public final class Player {
    private final SolvedGame solved;
    private final int agent;
    private final View view;
    private final List<Field> memory;
    private final List<Bdd> updates;
    private final Bdd unseenFields;
    private final Lazy<Bdd> otherActions;

    public Player(SolvedGame solved, int agent, View view, List<Field> memory, List<Bdd> updates) {
        this.solved = solved;
        this.agent = agent;
        this.view = view;
        this.memory = memory;
        this.updates = updates;
        BitSet unseen = Field.variablesOf(solved.arena().fields());
        unseen.andNot(Field.variablesOf(memory));
        unseenFields = solved.arena().bdds().cube(unseen);
        Scope owner = solved.arena().bdds().innermost();
        otherActions = new Lazy<>(() -> {
            BitSet others = solved.game().actionVariables(solved.members());
            others.andNot(action().variables());
            return owner.adopt(solved.arena().bdds().cube(others));
        });
    }

    /** Every member with its own view and no memory. */
    public static List<Player> forgetful(SolvedGame solved) {
        return solved.members().stream()
                .map(agent -> new Player(solved, agent, solved.view(agent), List.of(), List.of()))
                .toList();
    }

    /** Every member with the given view, running its own copy of the automaton. */
    public static List<Player> withAutomaton(SolvedGame solved, IntFunction<View> views) {
        ParityAutomaton automaton = solved.parity().automaton();
        return solved.members().stream()
                .map(agent -> new Player(solved, agent, views.apply(agent), automaton.fields(), automaton.updates()))
                .toList();
    }

    public int agent() {
        return agent;
    }

    public Field action() {
        return solved.game().action(agent);
    }

    /** All that this player confuses with some member of {@code set}. Actions stay. */
    public Bdd blur(Bdd set) {
        return view.blur(set.exists(unseenFields));
    }

    /** The given moves without the other members' actions. */
    public Bdd ownPart(Bdd moves) {
        return moves.exists(otherActions.get());
    }

    /** Whether, on {@code positions}, the next value of the memory follows from what the player sees and remembers. */
    public boolean canTrack(Bdd positions) {
        for (int i = 0; i < memory.size(); i++) {
            Field field = memory.get(i);
            Bdd next = positions.manager().cube(Field.next(field.variables()));
            for (int bit = 0; bit < field.width(); bit++) {
                Bdd set = positions.andExists(updates.get(i).and(field.bit(bit).toNext()), next);
                if (blur(set).intersects(positions.minus(set))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The controller that makes {@code moves}, which are uniform for this player. */
    public Controller controller(Bdd moves) {
        BddManager bdds = moves.manager();
        Bdd nextCube = bdds.cube(Field.next(Field.variablesOf(memory)));
        List<Bdd> values = new ArrayList<>(List.of(bdds.all(memory, field -> field.is(0))));
        List<List<Controller.Rule>> rules = new ArrayList<>();
        Bdd own = ownPart(moves);
        for (int state = 0; state < values.size(); state++) {
            rules.add(new ArrayList<>());
            Bdd rest = own.and(values.get(state));
            for (Bdd update : updates) {
                rest = rest.and(update);
            }
            while (!rest.isEmpty()) {
                BitSet ones = rest.pick(nextCube).graph().firstAssignment().get(1, Integer.MAX_VALUE);
                Bdd value = bdds.all(memory, field -> field.is(field.read(ones)));
                if (!values.contains(value)) {
                    values.add(value);
                }
                rules.get(state).addAll(rules(rest.andExists(value.toNext(), nextCube), values.indexOf(value)));
                rest = rest.minus(value.toNext());
            }
        }
        return new Controller(agent, rules);
    }

    /** The rules that make {@code moves} and then remember {@code next}. */
    public List<Controller.Rule> rules(Bdd moves, int next) {
        Arena arena = solved.arena();
        return action().listValues(moves).stream()
                .map(action -> {
                    Bdd states = arena.states(arena.sources(moves.and(action().is(action))));
                    return new Controller.Rule(view.blur(states), action, next);
                })
                .toList();
    }
}
