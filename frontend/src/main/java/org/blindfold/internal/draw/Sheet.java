package org.blindfold.internal.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blindfold.internal.picture.Figure;

/** Figures on one page, in each of the formats. */
public final class Sheet {
    /** The most arrows of a graph that is laid out, once states share what they can. */
    public static final int MOST_EDGES = 600;

    private static final double ROOM = 900;
    private static final double MARGIN = 8;

    private final List<Section> sections;
    private final Map<List<Object>, Drawing> bodies = new HashMap<>();

    /** Figures that belong together; the heading may be empty. */
    public record Section(String heading, List<Figure> figures) {}

    public Sheet(List<Section> sections) {
        this.sections = sections;
    }

    public static Sheet of(Figure figure) {
        return new Sheet(List.of(new Section("", List.of(figure))));
    }

    /** Whether a figure is small enough for SVG and TikZ. */
    public static boolean fits(Figure figure) {
        return !(figure instanceof Figure.Graph graph)
                || Junctions.of(graph).edges().size() <= MOST_EDGES;
    }

    /** How to read a figure. */
    public static List<String> notes(Figure figure) {
        return GraphDrawing.notes(figure);
    }

    /** Adds the figures to a page as SVG, without titles and notes. */
    public void embed(Markup page) {
        figures().forEach(figure -> SvgWriter.write(body(figure, SvgWriter.RULER), figure.title(), page));
    }

    public String svg() {
        Markup file = new Markup();
        String title = figures().map(Figure::title).collect(Collectors.joining(", "));
        SvgWriter.write(draw(SvgWriter.RULER), title, file);
        return file + "\n";
    }

    public String tikz() {
        return TikzWriter.write(draw(TikzWriter.RULER));
    }

    public String dot() {
        return DotWriter.write(sections, isModel());
    }

    /** A model stands alone and needs no title, but a controller needs its agent's name. */
    private boolean isModel() {
        return figures()
                .allMatch(figure -> figure instanceof Figure.Graph graph
                        && graph.nodes().stream().noneMatch(node -> node.shape() == Figure.Shape.MEMORY));
    }

    private Stream<Figure> figures() {
        return sections.stream().flatMap(section -> section.figures.stream());
    }

    private Drawing body(Figure figure, Ruler ruler) {
        return bodies.computeIfAbsent(List.of(figure, ruler), key -> Drawing.of(figure, ruler));
    }

    private Drawing draw(Ruler ruler) {
        List<Drawing> blocks = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        for (Section section : sections) {
            List<Drawing> panels = new ArrayList<>();
            for (Figure figure : section.figures) {
                Drawing body = body(figure, ruler);
                panels.add(isModel() ? body : body.under(Drawing.line(figure.title(), Mark.Font.TITLE, ruler), 4));
                notes.addAll(notes(figure));
            }
            Drawing figures = Drawing.rows(panels, 32, ROOM);
            Drawing heading = Drawing.line(section.heading, Mark.Font.REMARK, ruler);
            blocks.add(section.heading.isEmpty() ? figures : figures.under(heading, 6));
        }
        List<Drawing> legend = notes.stream()
                .map(note -> Drawing.line(note, Mark.Font.NOTE, ruler))
                .toList();
        return Drawing.column(legend, 0).under(Drawing.column(blocks, 24), 10).padded(MARGIN);
    }
}
