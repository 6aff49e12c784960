package org.blindfold.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blindfold.internal.picture.Figure;

/** Writes figures for Graphviz to lay out. Every edge is written, and dotted lines join the states that an agent confuses. */
final class DotWriter {
    private final StringJoiner dot = new StringJoiner("\n", "", "\n");

    private DotWriter() {}

    /** A figure that stands {@code alone} gets no frame and no title. */
    static String write(List<Sheet.Section> sections, boolean alone) {
        DotWriter writer = new DotWriter();

        writer.dot.add("digraph " + (alone ? "model" : "controllers") + " {");
        writer.dot.add("  graph [fontname=Helvetica];");
        writer.dot.add("  node [fontname=Helvetica, shape=box, style=rounded];");
        writer.dot.add("  edge [fontname=Helvetica, fontsize=12];");
        int count = 0;
        for (Sheet.Section section : sections) {
            for (Figure figure : section.figures()) {
                if (alone) {
                    writer.figure(figure, "n");
                } else {
                    writer.dot.add("  subgraph cluster" + count + " {");
                    writer.dot.add("  label=" + quote(List.of(figure.title(), section.heading())) + ";");
                    writer.figure(figure, "c" + count++ + "n");
                    writer.dot.add("  }");
                }
            }
        }
        return writer.dot.add("}").toString();
    }

    private void figure(Figure figure, String prefix) {
        if (figure instanceof Figure.Table table) {
            table(table, prefix);
            return;
        }
        Figure.Graph graph = (Figure.Graph) figure;
        for (int i = 0; i < graph.nodes().size(); i++) {
            Figure.Node node = graph.nodes().get(i);
            List<String> lines =
                    Stream.concat(node.name().stream(), node.remarks().stream()).toList();
            dot.add("  " + prefix + i + " [label=" + quote(lines) + ", tooltip=" + quote(List.of(node.description()))
                    + (node.shape() == Figure.Shape.OUTSIDE ? ", style=\"rounded,dashed\"" : "")
                    + (node.initial() ? ", peripheries=2];" : "];"));
        }
        for (Figure.Edge edge : graph.edges()) {
            dot.add("  " + prefix + edge.from() + " -> " + prefix + edge.to() + " [label="
                    + quote(edge.label().stream().map(Figure.Line::text).toList()) + "];");
        }
        for (Figure.Confusion confusion : graph.confusions()) {
            for (List<Integer> members : confusion.classes()) {
                for (int i = 1; i < members.size(); i++) {
                    dot.add("  " + prefix + members.get(i - 1) + " -> " + prefix + members.get(i) + " [label="
                            + quote(List.of(confusion.agent())) + ", style=dotted, dir=none, constraint=false];");
                }
            }
        }
    }

    private void table(Figure.Table table, String name) {
        Markup label = new Markup().open("table", "border", 0, "cellborder", 1, "cellspacing", 0);
        List<List<String>> rows = new ArrayList<>(List.of(table.head()));
        table.rows().forEach(row -> rows.add(row.cells()));
        for (List<String> cells : rows) {
            label.open("tr");
            cells.forEach(cell -> label.element("td", literal(cell), "align", "left"));
            label.close();
        }
        // Graphviz takes a closing bracket at the end of a cell for the start of XML's "]]>".
        dot.add("  " + name + " [shape=plain, label=<"
                + label.close().toString().replace("]", "&#93;") + ">];");
    }

    /** Graphviz expands backslash sequences and HTML entities inside quotes, so both are escaped. */
    private static String quote(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isEmpty())
                .map(line -> literal(line).replace("\"", "\\\"").replace("&", "&amp;"))
                .collect(Collectors.joining("\\n", "\"", "\""));
    }

    private static String literal(String text) {
        return Markup.printable(text).replace("\\", "\\\\");
    }
}
