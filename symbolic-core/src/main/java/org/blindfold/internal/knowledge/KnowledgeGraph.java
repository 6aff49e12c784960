package org.blindfold.internal.knowledge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.game.Arena;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.uniform.SolvedGame;
import org.jspecify.annotations.Nullable;

/** The explored part of a level's knowledge-set game. It lasts as long as the scope that it was made in. */
final class KnowledgeGraph {
    final Level level;
    private final SolvedGame solved;
    private final Arena arena;
    private final Scope owner;
    private final List<Vertex> vertices = new ArrayList<>();
    private final Map<AllPlaysAutomaton.State, Vertex> known = new HashMap<>();
    private final Map<Bdd, Antichains> classes = new HashMap<>();
    private final @Nullable Regression regression;
    private int choices;

    KnowledgeGraph(Level level) {
        this.level = level;
        solved = level.solved;
        arena = solved.arena();
        owner = arena.bdds().innermost();
        // The moves of an outer level are defined only within its knowledge set.
        regression = level instanceof InnermostLevel && solved.context().allows(Heuristic.REGRESSION)
                ? new Regression(solved)
                : null;
    }

    /** The number of vertices; their ids are below it. */
    int size() {
        return vertices.size();
    }

    /** The number of choices explored; their ids are below it. */
    int choices() {
        return choices;
    }

    /** The opponents' pick of the first observation, for plays that start in {@code starts}. */
    Vertex.Choice root(Bdd starts) {
        return choice(
                arena.bdds().full(), level.start(solved.open(solved.parity().start(starts))));
    }

    /** Finds more options of a vertex that has untried actions. */
    void addCandidates(Vertex vertex) {
        Bdd actions = vertex.untried == null ? level.actions(vertex.state) : vertex.untried;
        Level.Batch batch =
                actions.isEmpty() ? new Level.Batch(List.of(), actions) : level.options(vertex.state, actions);
        for (Vertex.Candidate candidate : rated(vertex, batch.options())) {
            owner.adopt(candidate.option.moves());
            candidate.option.images().forEach(owner::adopt);
            vertex.candidates.add(candidate);
        }
        vertex.untried = owner.adopt(batch.rest());
    }

    /** The choice that a candidate stands for, explored now if it was not before. */
    Vertex.Choice explore(Vertex vertex, Vertex.Candidate candidate) {
        if (candidate.choice == null) {
            candidate.choice = choice(candidate.option.moves(), level.outcomes(vertex.state, candidate.option));
            vertex.choices.add(candidate.choice);
        }
        return candidate.choice;
    }

    /** Explores one more option of a vertex, or finds some. */
    void grow(Vertex vertex) {
        Optional<Vertex.Candidate> next = vertex.candidates.stream()
                .filter(candidate -> candidate.choice == null)
                .findFirst();
        if (next.isPresent()) {
            explore(vertex, next.get());
        } else if (vertex.hasUntriedActions()) {
            addCandidates(vertex);
        }
    }

    /** The options with their sizes, least doubt first. Where only some plays are in the breakpoint set, the doubt is about those. */
    private List<Vertex.Candidate> rated(Vertex vertex, List<Level.Option> options) {
        int label = Math.max(0, vertex.state.labels().indexOf(vertex.state.breakpoint()));
        List<Vertex.Candidate> candidates = new ArrayList<>();
        for (Level.Option option : options) {
            DoubleSummaryStatistics sizes = level.observe(pending(option, label)).stream()
                    .mapToDouble(part -> size(part.positions()))
                    .summaryStatistics();
            candidates.add(new Vertex.Candidate(option, Math.max(0, sizes.getMax()), sizes.getSum()));
        }
        candidates.sort(Vertex.Candidate.LEAST_DOUBT);
        return candidates;
    }

    private Bdd pending(Level.Option option, int label) {
        return label == 0
                ? option.images().get(0)
                : option.images()
                        .get(label)
                        .minus(solved.parity().automaton().priorities().get(0));
    }

    double size(Bdd set) {
        return level.positions(set).charged().graph().density();
    }

    /** The largest set comes first, as the likeliest to be lost and to subsume. */
    private Vertex.Choice choice(Bdd moves, List<Level.Observed> outcomes) {
        List<Vertex.Edge> edges = new ArrayList<>();
        IdentityHashMap<Vertex, Double> sizes = new IdentityHashMap<>();
        for (Level.Observed outcome : outcomes) {
            Vertex target = vertex(outcome);
            edges.add(new Vertex.Edge(target, outcome.step().priority()));
            sizes.put(target, outcomes.size() > 1 ? -size(target.state.positions()) : 0);
        }
        edges.sort(Comparator.comparing(edge -> sizes.get(edge.target())));
        return new Vertex.Choice(choices++, owner.adopt(moves), edges);
    }

    private Vertex vertex(Level.Observed outcome) {
        AllPlaysAutomaton.State state = outcome.step().state();
        return known.computeIfAbsent(state, key -> {
            state.keepIn(owner);
            Antichains antichains = classes.computeIfAbsent(
                    outcome.observation(), states -> new Antichains(owner.adopt(states), solved.context()));
            vertices.add(new Vertex(vertices.size(), state, antichains));
            return vertices.get(vertices.size() - 1);
        });
    }

    /** Widens the wins of some vertices whose choices may lead to each other. */
    void widen(List<Vertex> cycle) {
        if (regression != null) {
            regression.widen(cycle.stream()
                    .filter(vertex -> vertex.winningChoice != null)
                    .toList());
        }
    }

    /** Records that a choice wins because all that follows is won already. */
    void win(Vertex vertex, Vertex.Choice choice) {
        if (regression != null) {
            regression.widen(vertex, choice);
        }
        vertex.winningChoice = choice;
        decide(vertex, Vertex.Status.WON);
    }

    /** Records a result; a won vertex must have its choice by now. */
    void decide(Vertex vertex, Vertex.Status status) {
        vertex.status = status;
        vertex.antichains.add(vertex);
    }
}
