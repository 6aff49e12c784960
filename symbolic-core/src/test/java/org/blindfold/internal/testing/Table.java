package org.blindfold.internal.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.model.Variable;

/** A small random game as plain tables, with agents a, b and c of two actions each, and atoms p and q. */
public final class Table {
    public static final List<String> AGENTS = List.of("a", "b", "c");

    /** Bit i of a joint action is the action of agent i. */
    public static final int JOINT_ACTIONS = 8;

    public final int size;
    public final int[][] observation;
    public final List<List<List<Integer>>> enabled = new ArrayList<>();
    public final List<List<Set<Integer>>> successors = new ArrayList<>();
    public final Map<String, Set<Integer>> labels = new TreeMap<>();
    public final Set<Integer> initial = new TreeSet<>(List.of(0));
    public final List<String> fairness = new ArrayList<>();

    /** An {@code awkward} game may have deadlocks, steps without a successor, fairness and two initial states. */
    public Table(Random random, int maxSize, int observations, boolean awkward) {
        this(2 + random.nextInt(maxSize - 1), random, observations, awkward);
    }

    /** A game with exactly so many states, and nothing awkward. */
    public static Table ofSize(Random random, int size, int observations) {
        return new Table(size, random, observations, false);
    }

    private Table(int size, Random random, int observations, boolean awkward) {
        this.size = size;
        observation = new int[AGENTS.size()][size];
        boolean finite = awkward && random.nextBoolean();
        for (int[] seen : observation) {
            Arrays.setAll(seen, state -> observations == 0 ? state : random.nextInt(observations));
            Map<Integer, List<Integer>> protocol = new HashMap<>();
            enabled.add(Arrays.stream(seen)
                    .mapToObj(o -> protocol.computeIfAbsent(o, key -> actions(random, finite)))
                    .toList());
        }
        for (int state = 0; state < size; state++) {
            int relevant = random.nextInt(JOINT_ACTIONS);
            Map<Integer, Set<Integer>> targets = new HashMap<>();
            successors.add(IntStream.range(0, JOINT_ACTIONS)
                    .mapToObj(joint -> targets.computeIfAbsent(joint & relevant, key -> targets(random, finite)))
                    .toList());
        }
        for (String atom : List.of("p", "q", "f", "g")) {
            labels.put(atom, states(state -> random.nextBoolean()));
        }
        if (awkward && random.nextInt(3) == 0) {
            fairness.addAll(random.nextBoolean() ? List.of("f") : List.of("f", "g"));
        }
        if (awkward && random.nextInt(3) == 0) {
            initial.add(1);
        }
    }

    private static List<Integer> actions(Random random, boolean finite) {
        if (finite && random.nextInt(20) == 0) {
            return List.of();
        }
        return random.nextInt(5) == 0 ? List.of(random.nextInt(2)) : List.of(0, 1);
    }

    private Set<Integer> targets(Random random, boolean finite) {
        int count = finite && random.nextInt(8) == 0 ? 0 : random.nextInt(6) == 0 ? 2 : 1;
        return random.ints(count, 0, size).boxed().collect(Collectors.toSet());
    }

    public Set<Integer> states(IntPredicate test) {
        return IntStream.range(0, size).filter(test).boxed().collect(Collectors.toCollection(TreeSet::new));
    }

    /** The enabled joint actions of a state. */
    public List<Integer> joints(int state) {
        return IntStream.range(0, JOINT_ACTIONS)
                .filter(joint -> IntStream.range(0, AGENTS.size())
                        .allMatch(agent -> enabled.get(agent).get(state).contains(joint >> agent & 1)))
                .boxed()
                .toList();
    }

    /**
     * Makes information matter, which it seldom does in a random game: chance has the first move, and after that the
     * first {@code members} agents mostly decide where the play goes. Steps without a successor stay.
     */
    public void conceal(Random random, int members) {
        for (int state = 0; state < size; state++) {
            Map<Integer, Set<Integer>> targets = new HashMap<>();
            List<Set<Integer>> before = successors.get(state);
            int relevant = state == 0 ? 0 : random.nextBoolean() ? (1 << members) - 1 : 1 << random.nextInt(members);
            int count = state == 0 ? 4 : random.nextInt(5) == 0 ? 2 : 1;
            successors.set(
                    state,
                    IntStream.range(0, JOINT_ACTIONS)
                            .mapToObj(joint -> targets.computeIfAbsent(
                                    joint & relevant,
                                    key -> random.ints(before.get(key).isEmpty() ? 0 : count, 1, size)
                                            .boxed()
                                            .collect(Collectors.toSet())))
                            .toList());
        }
    }

    /** Lets every step lead to a state with a higher number, or stay among the last two. */
    public void moveOnwards(Random random) {
        for (int state = 0; state < size; state++) {
            int first = Math.max(0, Math.min(state + 1, size - 2));
            Map<Set<Integer>, Set<Integer>> moved = new HashMap<>();
            successors.set(
                    state,
                    successors.get(state).stream()
                            .map(targets -> moved.computeIfAbsent(
                                    targets,
                                    key -> random.ints(key.size(), first, size)
                                            .boxed()
                                            .collect(Collectors.toSet())))
                            .toList());
        }
    }

    /** Lets one agent, or chance, decide the successor of each state. The others keep their actions, to no effect. */
    public void takeTurns(Random random) {
        for (int state = 0; state < size; state++) {
            int mover = random.nextInt(AGENTS.size() + 1);
            int count = mover == AGENTS.size() ? 2 : 1;
            List<Set<Integer>> targets = IntStream.range(0, 2)
                    .mapToObj(action -> random.ints(count, 0, size).boxed().collect(Collectors.toSet()))
                    .toList();
            successors.set(
                    state,
                    IntStream.range(0, JOINT_ACTIONS)
                            .mapToObj(joint -> targets.get(joint >> mover & 1))
                            .toList());
        }
    }

    /** Makes {@code agent} see all that {@code other} sees as well. */
    public void share(int other, int agent) {
        int[] own = observation[agent].clone();
        Arrays.setAll(
                observation[agent],
                state -> states(s -> own[s] == own[state] && observation[other][s] == observation[other][state])
                        .iterator()
                        .next());
    }

    /** The game with listed states, as a JSON model has them. */
    public Model model() {
        Variable state = Variable.enumeration(
                "state", IntStream.range(0, size).mapToObj(s -> "s" + s).toList());
        return model(
                List.of(state),
                s -> List.of(s),
                agent -> new Agent.Classes(
                        state,
                        Arrays.stream(observation[agent])
                                .distinct()
                                .mapToObj(o -> List.copyOf(states(s -> observation[agent][s] == o)))
                                .filter(members -> members.size() > 1)
                                .toList()));
    }

    /** The same game with variables: two hidden digits of the state's number, and what each agent sees. */
    public Model factored() {
        List<Variable> variables = new ArrayList<>(
                List.of(Variable.integer("E.high", 0, (size - 1) / 3), Variable.integer("E.low", 0, 2)));
        AGENTS.forEach(agent -> variables.add(Variable.integer(
                agent + ".sees",
                0,
                Math.max(
                        size,
                        Arrays.stream(observation[AGENTS.indexOf(agent)]).max().orElseThrow()))));
        return model(variables, this::codes, agent -> new Agent.Variables(List.of(variables.get(2 + agent))));
    }

    /** The codes of the variables of {@link #factored} in a state. */
    public List<Integer> codes(int state) {
        return List.of(state / 3, state % 3, observation[0][state], observation[1][state], observation[2][state]);
    }

    private Model model(List<Variable> variables, IntFunction<List<Integer>> codes, IntFunction<Agent.Sight> sights) {
        IntFunction<Condition> is = s -> Condition.all(IntStream.range(0, variables.size())
                .<Condition>mapToObj(
                        i -> new Condition.Is(variables.get(i), codes.apply(s).get(i)))
                .toList());
        Function<Set<Integer>, Condition> among =
                states -> Condition.any(states.stream().map(is::apply).toList());
        List<Agent> agents = new ArrayList<>();
        for (String name : AGENTS) {
            int agent = agents.size();
            Agent.Sight sight = sights.apply(agent);
            Variable seen = sight.variables().get(0);
            List<Agent.Permission> protocol = IntStream.range(0, size)
                    .mapToObj(s -> new Agent.Permission(
                            new Condition.Is(seen, codes.apply(s).get(variables.indexOf(seen))),
                            enabled.get(agent).get(s)))
                    .toList();
            agents.add(new Agent(name, Variable.enumeration(name, List.of("x", "y")), sight, protocol, List.of()));
        }
        List<Update.Line> lines = new ArrayList<>();
        for (int s = 0; s < size; s++) {
            for (int joint : joints(s)) {
                List<Condition> guard = new ArrayList<>(List.of(is.apply(s)));
                agents.forEach(
                        agent -> guard.add(new Condition.Is(agent.action(), joint >> agents.indexOf(agent) & 1)));
                Set<Integer> targets = successors.get(s).get(joint);
                // A value out of range gives no successor.
                for (List<Integer> target : targets.isEmpty()
                        ? List.of(List.of(size))
                        : targets.stream().map(codes::apply).toList()) {
                    lines.add(new Update.Line(
                            new Condition.All(guard),
                            IntStream.range(0, target.size())
                                    .<Assignment>mapToObj(i -> new Assignment.Arithmetic(
                                            variables.get(i), new Term.Literal(target.get(i))))
                                    .toList(),
                            0));
                }
            }
        }
        Map<String, Condition> atoms = new TreeMap<>();
        labels.forEach((atom, states) -> atoms.put(atom, among.apply(states)));
        return new Model(
                variables,
                agents,
                List.of(new Update(variables, lines)),
                among.apply(initial),
                atoms,
                Map.of("ab", List.of("a", "b")),
                fairness.stream().<Formula>map(Formula.Atom::new).toList());
    }
}
