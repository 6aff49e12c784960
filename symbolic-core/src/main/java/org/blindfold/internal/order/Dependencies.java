package org.blindfold.internal.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Field;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Assignment;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Term;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.work.Context;

/**
 * Which variables a model uses together, as a hypergraph. A variable with many values, such as a turn counter, also
 * gets one extra node for each value tested, which links the lines that speak of the same value.
 */
final class Dependencies {

    private static final double LABEL_WEIGHT = 0.05;

    private final List<Variable> variables;
    private final Map<Variable, Integer> nodes = new HashMap<>();
    private final Map<Long, Integer> valueNodes = new HashMap<>();
    private final Map<List<Integer>, Double> edges = new LinkedHashMap<>();
    private final Set<List<Integer>> lineEdges = new LinkedHashSet<>();
    private final int[] partner;
    private final Context steering;

    Dependencies(Model model, List<Formula> formulas, List<Variable> variables, Context steering) {
        this.steering = steering;
        this.variables = variables;
        for (Variable variable : variables) {
            nodes.put(variable, nodes.size());
        }
        partner = new int[variables.size()];
        Arrays.setAll(partner, i -> i);
        for (Agent agent : model.agents()) {
            for (Agent.Permission permission : agent.protocol()) {
                Set<Integer> context = new TreeSet<>(List.of(node(agent.action())));
                if (permission.actions().size() == 1) {
                    addValue(agent.action(), permission.actions().get(0), context);
                }
                visit(permission.guard(), context);
                endLine(1);
            }
        }
        for (Update update : model.updates()) {
            for (Update.Line line : update.lines()) {
                Set<Integer> context = new TreeSet<>();
                line.assignments().forEach(assignment -> addAssignment(assignment, context));
                visit(line.guard(), context);
                endLine(1);
            }
        }
        addOmissions();
        model.labels().values().forEach(this::addCondition);
        addCondition(model.initial());
        for (Formula formula :
                Stream.concat(model.fairness().stream(), formulas.stream()).toList()) {
            addFormula(formula, model.labels());
        }
    }

    /**
     * Many lines that each speak of "all the others" differ in what they leave out. That is tied to what only the one
     * line reads, just as if the line had named it.
     */
    private void addOmissions() {
        List<List<Integer>> wide = edges.keySet().stream()
                .filter(edge -> edge.size() > steering.value(Threshold.FEWEST_OTHERS))
                .toList();
        int[] uses = new int[nodeCount()];
        wide.forEach(edge -> edge.forEach(node -> uses[node]++));
        List<Integer> pool = IntStream.range(0, variables.size())
                .filter(node -> uses[node] >= Math.max(steering.value(Threshold.FEWEST_OTHERS), wide.size() / 2))
                .boxed()
                .toList();
        for (List<Integer> edge :
                pool.size() < steering.value(Threshold.FEWEST_OTHERS) ? List.<List<Integer>>of() : wide) {
            Set<Integer> special = new TreeSet<>(pool);
            edge.forEach(special::remove);
            if (!special.isEmpty()) {
                edge.stream()
                        .filter(node -> uses[node] < steering.value(Threshold.FEWEST_OTHERS))
                        .forEach(special::add);
                if (special.size() <= steering.value(Threshold.LINKED_VARIABLES)
                        && steering.fires(Heuristic.OMISSIONS)) {
                    addEdge(special);
                    endLine(1);
                }
            }
        }
    }

    /** Each conjunct that relates variables counts as a line; where it alone does, it decides their places. */
    private void addCondition(Condition condition) {
        if (condition instanceof Condition.All) {
            for (Condition conjunct : condition.operands()) {
                if (!(conjunct instanceof Condition.Is)) {
                    addCondition(conjunct);
                }
            }
        }
        visit(condition, Set.of());
        endLine(LABEL_WEIGHT);
    }

    /** A connective whose operands read few variables ties those together. Returns what {@code formula} reads. */
    private Set<Integer> addFormula(Formula formula, Map<String, Condition> labels) {
        Set<Integer> read = new TreeSet<>();
        if (formula instanceof Formula.Atom atom) {
            Condition.forEachVariable(
                    labels.getOrDefault(atom.name(), Condition.TRUE), variable -> read.add(node(variable)));
        }
        formula.operands().forEach(operand -> read.addAll(addFormula(operand, labels)));
        if (formula instanceof Formula.Connected
                && read.size() <= steering.value(Threshold.LINKED_VARIABLES)
                && read.size() > 1
                && steering.fires(Heuristic.FORMULA_LINKS)) {
            addEdge(read);
            endLine(LABEL_WEIGHT);
        }
        return read;
    }

    /** A line's weight is shared among its edges, so that one long condition cannot outweigh the short lines. */
    private void endLine(double weight) {
        double share = weight / Math.max(1, lineEdges.size() / 2.0);
        lineEdges.forEach(edge -> edges.merge(edge, share, Math::max));
        lineEdges.clear();
    }

    /** Nodes below the number of variables are the variables; the rest stand for values. */
    int nodeCount() {
        return variables.size() + valueNodes.size();
    }

    /** Each edge with its weight, which is at most 1. */
    Map<List<Integer>, Double> edges() {
        return edges;
    }

    /** The first of the variables whose bits are interleaved with this one's. */
    int leader(int node) {
        int leader = node;
        while (leader < partner.length && partner[leader] != leader) {
            leader = partner[leader];
        }
        return leader;
    }

    private int node(Variable variable) {
        return Objects.requireNonNull(nodes.get(variable));
    }

    /** Each disjunct counts as a line of its own, together with the conjuncts around it. */
    private void visit(Condition condition, Set<Integer> context) {
        if (condition instanceof Condition.Not || condition instanceof Condition.Any) {
            Set<Integer> siblings = new TreeSet<>();
            for (Condition operand : condition.operands()) {
                visit(operand, context);
                addAtom(operand, siblings);
            }
            addEdge(siblings);
            return;
        }
        Set<Integer> edge = new TreeSet<>(context);
        List<Condition> nested = new ArrayList<>();
        collect(condition, edge, nested);
        addEdge(edge);
        for (Condition operand : nested) {
            visit(operand, edge.size() <= steering.value(Threshold.LINKED_VARIABLES) ? edge : context);
        }
    }

    private void collect(Condition condition, Set<Integer> edge, List<Condition> nested) {
        if (condition instanceof Condition.Any) {
            nested.add(condition);
        } else if (!addAtom(condition, edge)) {
            condition.operands().forEach(operand -> collect(operand, edge, nested));
        }
    }

    private boolean addAtom(Condition condition, Set<Integer> edge) {
        if (condition instanceof Condition.Is is) {
            addValue(is.variable(), is.code(), edge);
        } else if (condition instanceof Condition.SameName same) {
            relate(List.of(same.left(), same.right()), edge);
        } else if (condition instanceof Condition.Compare compare) {
            if (compare.left() instanceof Term.Value value && compare.right() instanceof Term.Literal literal) {
                addValue(value.variable(), literal.value() - value.variable().low(), edge);
            } else {
                List<Variable> related = new ArrayList<>();
                compare.left().forEachVariable(related::add);
                compare.right().forEachVariable(related::add);
                relate(related, edge);
            }
        } else {
            return false;
        }
        return true;
    }

    private void addAssignment(Assignment assignment, Set<Integer> edge) {
        List<Variable> related = new ArrayList<>(List.of(assignment.target()));
        if (assignment instanceof Assignment.Fixed fixed) {
            addValue(fixed.target(), fixed.code(), edge);
        } else if (assignment instanceof Assignment.Logical logical) {
            visit(logical.value(), Set.of(node(logical.target())));
        } else if (assignment instanceof Assignment.Arithmetic arithmetic) {
            arithmetic.value().forEachVariable(related::add);
        } else if (assignment instanceof Assignment.Copy copy) {
            related.add(copy.source());
        }
        relate(related, edge);
    }

    private void addValue(Variable variable, long code, Set<Integer> edge) {
        if (variable.size() > 1) {
            edge.add(node(variable));
        }
        if (variable.size() >= steering.value(Threshold.SPLIT_VALUES)
                && variable.size() <= steering.value(Threshold.MOST_SPLIT_VALUES)
                && steering.fires(Heuristic.VALUE_NODES)) {
            int fresh = nodeCount();
            edge.add(valueNodes.computeIfAbsent(code * variables.size() + node(variable), key -> fresh));
        }
    }

    private void relate(List<Variable> related, Set<Integer> edge) {
        int first = -1;
        for (Variable variable : related) {
            edge.add(node(variable));
            if (Field.width(variable.size()) >= steering.value(Threshold.INTERLEAVED_BITS)
                    && related.size() > 1
                    && steering.fires(Heuristic.INTERLEAVING)) {
                int leader = leader(node(variable));
                first = first < 0 ? leader : first;
                partner[Math.max(first, leader)] = Math.min(first, leader);
                first = Math.min(first, leader);
            }
        }
    }

    private void addEdge(Set<Integer> edge) {
        if (edge.size() > 1) {
            lineEdges.add(List.copyOf(edge));
        }
    }
}
