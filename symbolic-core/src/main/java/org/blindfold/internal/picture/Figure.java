package org.blindfold.internal.picture;

import java.util.List;

/**
 * The content of one picture. Its parts have <i>keys</i>, by which a step of a play lights them up; a key has only
 * letters, digits and dashes, and none of the model's text.
 */
public sealed interface Figure {
    String title();

    /** How to read it. */
    List<String> notes();

    /** The same figure under another title. */
    Figure titled(String title);

    /** States or memory states, and the steps between them. */
    record Graph(String title, List<Node> nodes, List<Edge> edges, List<Confusion> confusions, List<String> notes)
            implements Figure {
        @Override
        public Figure titled(String title) {
            return new Graph(title, nodes, edges, confusions, notes);
        }
    }

    /** Rows of cells under a head. */
    record Table(String title, List<String> head, List<Row> rows, List<String> notes) implements Figure {
        @Override
        public Figure titled(String title) {
            return new Table(title, head, rows, notes);
        }
    }

    /** How a node is drawn. */
    enum Shape {
        STATE,
        /** A state outside a sub-model, or the sink that stands for those. */
        OUTSIDE,
        MEMORY,
        /** A bar through which several states share their steps. */
        JUNCTION
    }

    /**
     * A node.
     *
     * @param name its lines
     * @param remarks further lines, in smaller print
     * @param description all there is to say of it
     */
    record Node(
            String key, Shape shape, boolean initial, List<String> name, List<String> remarks, String description) {}

    /** An arrow between nodes, given by their indices. */
    record Edge(List<String> keys, int from, int to, List<Line> label) {}

    /** One line of a label; its key may be empty. */
    record Line(String key, String text) {}

    /** The classes of nodes that an agent cannot tell apart. */
    record Confusion(String agent, List<List<Integer>> classes) {}

    /** One row of a table. */
    record Row(String key, List<String> cells) {}
}
