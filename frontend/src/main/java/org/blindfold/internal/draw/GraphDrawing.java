package org.blindfold.internal.draw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.blindfold.internal.picture.Figure;

/** Draws a graph. States that an agent confuses carry the same badge, inside them where it covers nothing. */
final class GraphDrawing {
    private static final List<Mark.Ink> BADGE_INKS =
            List.of(Mark.Ink.VIOLET, Mark.Ink.GREEN, Mark.Ink.ORANGE, Mark.Ink.BLUE);
    private static final double PADDING = 9;
    private static final double BADGE_HEIGHT = 15;
    private static final double BADGE_GAP = 4;
    private static final double BAR = 5;
    private static final double ROOM_FOR_AN_ARROW = 11;

    private final Figure.Graph graph;
    private final Ruler ruler;
    private final GraphLayout layout = new GraphLayout();
    private final List<List<Badge>> badges = new ArrayList<>();

    private record Badge(String text, Mark.Ink ink) {}

    GraphDrawing(Figure.Graph graph, Ruler ruler) {
        this.graph = graph;
        this.ruler = ruler;
        graph.nodes().forEach(node -> badges.add(new ArrayList<>()));
        for (int agent = 0; agent < Math.min(graph.confusions().size(), BADGE_INKS.size()); agent++) {
            Figure.Confusion confusion = graph.confusions().get(agent);
            for (int i = 0; i < confusion.classes().size(); i++) {
                Badge badge = new Badge(confusion.agent() + " ~" + (i + 1), BADGE_INKS.get(agent));
                confusion.classes().get(i).forEach(node -> badges.get(node).add(badge));
            }
        }
    }

    /** How to read a figure as it is drawn. */
    static List<String> notes(Figure figure) {
        if (!(figure instanceof Figure.Graph graph)) {
            return figure.notes();
        }
        List<String> notes = new ArrayList<>(Junctions.of(graph).notes());
        int unmarked = graph.confusions().size() - BADGE_INKS.size();
        if (!graph.confusions().isEmpty()) {
            notes.add("An agent cannot tell apart the states with the same badge"
                    + (unmarked > 0 ? "; only the first " + BADGE_INKS.size() + " have badges." : "."));
        }
        return notes;
    }

    Drawing draw() {
        List<Figure.Node> nodes = graph.nodes();
        int[] places = new int[nodes.size()];
        List<Integer> entries = new ArrayList<>();
        for (int node : order()) {
            int entry = nodes.get(node).initial() ? layout.addNode(1, 1) : -1;
            places[node] = layout.addNode(width(node), height(node));
            if (entry >= 0) {
                entries.add(layout.addEdge(entry, places[node], 0, 0));
            }
        }
        for (Figure.Edge edge : graph.edges()) {
            double width =
                    ruler.width(edge.label().stream().map(Figure.Line::text).toList(), Mark.Font.LABEL) + 6;
            layout.addEdge(
                    places[edge.from()], places[edge.to()], width, edge.label().size() * Mark.Font.LABEL.lineHeight());
        }
        Mark.Rectangle bounds = layout.run();
        List<Mark> marks = new ArrayList<>();
        entries.forEach(entry -> marks.addAll(Arrows.along(layout.route(entry))));
        List<Mark> labels = new ArrayList<>();
        for (int i = 0; i < graph.edges().size(); i++) {
            Figure.Edge edge = graph.edges().get(i);
            marks.add(new Mark.Group("edge", edge.keys(), Arrows.along(layout.route(entries.size() + i))));
            if (!edge.label().isEmpty()) {
                labels.add(label(edge, layout.label(entries.size() + i)));
            }
        }
        marks.addAll(labels);
        for (int node = 0; node < nodes.size(); node++) {
            marks.add(node(node, layout.node(places[node])));
        }
        return new Drawing(bounds.width(), bounds.height(), marks);
    }

    /**
     * The nodes that can reach more come first, so that only arrows within a cycle point back. Otherwise they keep
     * their order, with each bar right after the last state that leads to it.
     */
    private List<Integer> order() {
        int[] after = IntStream.range(0, graph.nodes().size()).toArray();
        BitSet[] reach = new BitSet[after.length];
        for (int node = 0; node < after.length; node++) {
            reach[node] = new BitSet();
            reach[node].set(node);
        }
        for (Figure.Edge edge : graph.edges()) {
            reach[edge.from()].set(edge.to());
            if (graph.nodes().get(edge.to()).shape() == Figure.Shape.JUNCTION) {
                after[edge.to()] = edge.from();
            }
        }
        for (int via = 0; via < after.length; via++) {
            for (BitSet from : reach) {
                if (from.get(via)) {
                    from.or(reach[via]);
                }
            }
        }
        return IntStream.range(0, after.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(node -> -reach[node].cardinality())
                        .thenComparingInt(node -> after[node]))
                .toList();
    }

    private Mark.Font font(Figure.Node node) {
        return node.name().size() == 1 && !node.name().get(0).matches("(?s).*[=,!].*")
                ? Mark.Font.STRONG
                : Mark.Font.NAME;
    }

    private double width(int index) {
        Figure.Node node = graph.nodes().get(index);
        double text = Math.max(ruler.width(node.name(), font(node)), ruler.width(node.remarks(), Mark.Font.REMARK));
        long arrows = graph.edges().stream()
                .filter(edge -> (edge.to() == index) != (edge.from() == index))
                .count();
        double margin = node.shape() == Figure.Shape.MEMORY && !node.remarks().isEmpty() ? 3 * PADDING : 2 * PADDING;
        return Math.max(Math.max(text, badgesWidth(index)) + margin, Math.max(38, (arrows + 1) * ROOM_FOR_AN_ARROW));
    }

    private double height(int index) {
        return graph.nodes().get(index).shape() == Figure.Shape.JUNCTION ? BAR : Math.max(38, content(index) + 12);
    }

    private double content(int index) {
        Figure.Node node = graph.nodes().get(index);
        return node.name().size() * font(node).lineHeight()
                + node.remarks().size() * Mark.Font.REMARK.lineHeight()
                + (badges.get(index).isEmpty() ? 0 : BADGE_HEIGHT + 2);
    }

    private double badgeWidth(Badge badge) {
        return ruler.width(badge.text, Mark.Font.BADGE) + 10;
    }

    private double badgesWidth(int index) {
        return badges.get(index).stream()
                        .mapToDouble(badge -> badgeWidth(badge) + BADGE_GAP)
                        .sum()
                - BADGE_GAP;
    }

    private Mark node(int index, Mark.Rectangle area) {
        Figure.Node node = graph.nodes().get(index);
        if (node.shape() == Figure.Shape.JUNCTION) {
            return new Mark.Box(area, 1, Mark.Ink.BLACK, Mark.Border.NONE);
        }
        boolean outside = node.shape() == Figure.Shape.OUTSIDE;
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Box(
                area,
                node.shape() == Figure.Shape.MEMORY ? 19 : 6,
                outside ? Mark.Ink.PALE : Mark.Ink.WHITE,
                outside ? Mark.Border.DASHED : Mark.Border.SOLID)));
        double middle = area.x() + area.width() / 2;
        double y = area.y() + (area.height() - content(index)) / 2;
        for (String line : node.name()) {
            marks.add(Ruler.text(line, font(node), middle, y, true));
            y += font(node).lineHeight();
        }
        for (String line : node.remarks()) {
            marks.add(Ruler.text(line, Mark.Font.REMARK, middle, y, true));
            y += Mark.Font.REMARK.lineHeight();
        }
        double x = middle - badgesWidth(index) / 2;
        for (Badge badge : badges.get(index)) {
            Mark.Rectangle pill = new Mark.Rectangle(x, y + 2, badgeWidth(badge), BADGE_HEIGHT);
            Mark ground = new Mark.Box(pill, BADGE_HEIGHT / 2, badge.ink, Mark.Border.NONE);
            Mark text = Ruler.text(badge.text, Mark.Font.BADGE, x + pill.width() / 2, y + 3.5, true);
            marks.add(new Mark.Group("badge", List.of(), List.of(ground, text)));
            x += pill.width() + BADGE_GAP;
        }
        String role = outside ? "node outside" : "node";
        return new Mark.Group(role, List.of(node.key()), node.description(), new Mark.Point(0, 0), marks);
    }

    private Mark label(Figure.Edge edge, Mark.Rectangle area) {
        List<Mark> marks = new ArrayList<>();
        double height = Mark.Font.LABEL.lineHeight();
        // A loop's label stands beside it, as a list.
        boolean centred = edge.from() != edge.to();
        double x = area.x() + (centred ? area.width() / 2 : 3);
        for (Figure.Line line : edge.label()) {
            Mark.Rectangle row = new Mark.Rectangle(area.x(), area.y() + marks.size() * height, area.width(), height);
            Mark ground = new Mark.Box(row, 0, Mark.Ink.WHITE, Mark.Border.NONE);
            Mark text = Ruler.text(line.text(), Mark.Font.LABEL, x, row.y() + 0.5, centred);
            marks.add(new Mark.Group(
                    "line", line.key().isEmpty() ? edge.keys() : List.of(line.key()), List.of(ground, text)));
        }
        return new Mark.Group("label", List.of(), marks);
    }
}
