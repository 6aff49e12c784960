package org.blindfold.internal.knowledge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One depth-first pass over the open part of a knowledge graph, which grows it along the most promising choices, as
 * in the local fixpoints of Liu and Smolka (1998). A
 * vertex is decided at once where its successors are. Around a cycle the pass only guesses, by the cycle's least
 * priority, and leaves the proof to {@link GraphSolver}; so a wrong guess costs time and nothing else.
 */
final class DepthFirstPass {
    private final KnowledgeGraph graph;
    private final Vertex.Choice root;
    private final TieBreaker ties;
    private final List<Frame> stack = new ArrayList<>();
    private final Map<Vertex, Frame> frames = new HashMap<>();

    /** The vertices that this pass has entered and not decided, in each class. */
    private final Map<Antichains, List<Vertex>> entered = new HashMap<>();

    /** The vertices that look won, provided that some on the stack are. */
    private final List<Vertex> guessed = new ArrayList<>();

    private int rootEdge;
    private boolean failed;

    /** The visit of one vertex, which has got as far as an edge of a choice. */
    private static final class Frame {
        final Vertex vertex;
        final int depth;
        final int priority;

        /** The nearest frame on the stack that was entered by a smaller priority. */
        final @Nullable Frame smaller;

        /** The least depth of a frame on the stack that this one's guess rests on, as in Tarjan's algorithm. */
        int low;

        /** The size of {@link #guessed} when this frame was entered. */
        int firstGuessed;

        final List<Vertex.Candidate> order = new ArrayList<>();
        int choice;
        int edge;
        boolean finished;
        boolean promising;

        Frame(Vertex.Edge edge, @Nullable Frame parent) {
            vertex = edge.target();
            priority = edge.priority();
            depth = parent == null ? 0 : parent.depth + 1;
            low = depth;
            Frame other = parent;
            while (other != null && other.priority >= priority) {
                other = other.smaller;
            }
            smaller = other;
        }
    }

    DepthFirstPass(KnowledgeGraph graph, Vertex.Choice root, TieBreaker ties) {
        this.ties = ties;
        this.graph = graph;
        this.root = root;
    }

    boolean isFinished() {
        return stack.isEmpty() && (failed || rootEdge == root.edges().size());
    }

    /** Whatever can run out of effort comes before the frame is changed. */
    void step() {
        if (stack.isEmpty()) {
            follow(root.edges().get(rootEdge), null);
            return;
        }
        Frame frame = stack.get(stack.size() - 1);
        Vertex vertex = frame.vertex;
        if (vertex.status != Vertex.Status.OPEN) {
            leave(frame, vertex.status == Vertex.Status.WON);
        } else if (frame.choice < frame.order.size()) {
            advance(frame, graph.explore(vertex, frame.order.get(frame.choice)));
        } else if (frame.order.size() < vertex.candidates.size()) {
            List<Vertex.Candidate> more =
                    new ArrayList<>(vertex.candidates.subList(frame.order.size(), vertex.candidates.size()));
            ties.order(vertex, more);
            frame.order.addAll(more);
        } else if (vertex.hasUntriedActions()) {
            graph.addCandidates(vertex);
        } else {
            if (vertex.choices.stream().allMatch(Vertex.Choice::isLost)) {
                graph.decide(vertex, Vertex.Status.LOST);
            }
            leave(frame, false);
        }
    }

    private void advance(Frame frame, Vertex.Choice choice) {
        if (frame.edge == choice.edges().size()) {
            if (choice.isWon()) {
                graph.win(frame.vertex, choice);
            }
            leave(frame, true);
            return;
        }
        if (frame.edge == 0) {
            // One lost observation saves the work on all the others.
            choice.edges().stream()
                    .skip(1)
                    .forEach(edge -> edge.target().antichains.subsume(edge.target()));
        }
        if (frame.edge == 0 && choice.isLost()) {
            report(false);
        } else {
            follow(choice.edges().get(frame.edge), frame);
        }
    }

    private void follow(Vertex.Edge edge, @Nullable Frame parent) {
        Vertex vertex = edge.target();
        vertex.antichains.subsume(vertex);
        if (vertex.status != Vertex.Status.OPEN) {
            report(vertex.status == Vertex.Status.WON);
            return;
        }
        Frame frame = new Frame(edge, parent);
        Frame earlier = frames.get(vertex);
        if (earlier == null && graph.level.automaton.isMonotone()) {
            earlier = cover(frame);
        }
        if (earlier != null) {
            if (parent != null && looksWon(earlier, frame)) {
                parent.low = Math.min(parent.low, earlier.finished ? earlier.low : earlier.depth);
            }
            report(looksWon(earlier, frame));
        } else {
            frame.firstGuessed = guessed.size();
            stack.add(frame);
            frames.put(vertex, frame);
            entered.computeIfAbsent(vertex.antichains, key -> new ArrayList<>()).add(vertex);
        }
    }

    /** An earlier visit that makes this one needless: of an easier vertex that looks lost, or a harder one that does not. */
    private @Nullable Frame cover(Frame frame) {
        Vertex vertex = frame.vertex;
        Antichains antichains = vertex.antichains;
        Vertex found = antichains.latest(
                entered.getOrDefault(antichains, List.of()),
                other -> other.status == Vertex.Status.OPEN
                        && (looksWon(Objects.requireNonNull(frames.get(other)), frame)
                                ? antichains.isEasier(vertex, other)
                                : antichains.isEasier(other, vertex)));
        Frame earlier = found == null ? null : frames.get(found);
        if (earlier != null && looksWon(earlier, frame)) {
            vertex.harder = found;
        } else if (earlier != null) {
            vertex.easier = found;
        }
        return earlier;
    }

    /** The guess for a step that arrives, as {@code arriving}, at a vertex which was entered before. */
    private boolean looksWon(Frame earlier, Frame arriving) {
        if (earlier.finished) {
            return earlier.promising;
        }
        Frame least = arriving;
        while (least.smaller != null && least.smaller.depth > earlier.depth) {
            least = least.smaller;
        }
        return least.priority % 2 == 0;
    }

    private void leave(Frame frame, boolean promising) {
        stack.remove(stack.size() - 1);
        frame.finished = true;
        frame.promising = promising;
        List<Vertex> others = Objects.requireNonNull(entered.get(frame.vertex.antichains));
        if (frame.vertex.status != Vertex.Status.OPEN) {
            others.remove(others.lastIndexOf(frame.vertex));
        }
        report(promising);
        if (promising && frame.vertex.status == Vertex.Status.OPEN) {
            guessed.add(frame.vertex);
        }
        if (promising && frame.low < frame.depth) {
            Frame parent = stack.get(stack.size() - 1);
            parent.low = Math.min(parent.low, frame.low);
        } else if (guessed.size() > frame.firstGuessed) {
            // These guesses rest only on each other, so they can be tried now, while their regression still helps.
            List<Vertex> cycle = guessed.subList(frame.firstGuessed, guessed.size());
            GraphSolver solver = new GraphSolver(graph, cycle);
            cycle.clear();
            graph.widen(solver.findWins());
        }
    }

    /** Moves on to the next observation of the present choice, or else to the next choice. */
    private void report(boolean promising) {
        if (stack.isEmpty()) {
            failed = !promising;
            rootEdge++;
            return;
        }
        Frame frame = stack.get(stack.size() - 1);
        frame.choice += promising ? 0 : 1;
        frame.edge = promising ? frame.edge + 1 : 0;
    }
}
