package org.blindfold.internal.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
        sections.stream()
                .flatMap(section -> section.figures.stream())
                .forEach(figure -> SvgWriter.write(body(figure, SvgWriter.RULER), figure.title(), page));
    }

    public String svg() {
        Markup file = new Markup();
        String title = sections.stream()
                .flatMap(section -> section.figures.stream())
                .map(Figure::title)
                .collect(Collectors.joining(", "));
        SvgWriter.write(draw(SvgWriter.RULER), title, file);
        return file + "\n";
    }

    public String tikz() {
        return TikzWriter.write(draw(TikzWriter.RULER));
    }

    public String dot() {
        return DotWriter.write(sections);
    }

    /** A model stands alone and needs no title, but a controller needs its agent's name. */
    static boolean isModel(List<Section> sections) {
        return sections.stream()
                .flatMap(section -> section.figures.stream())
                .allMatch(figure -> figure instanceof Figure.Graph graph
                        && graph.nodes().stream().noneMatch(node -> node.shape() == Figure.Shape.MEMORY));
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
                panels.add(
                        isModel(sections)
                                ? body
                                : Drawing.column(
                                        List.of(Drawing.line(figure.title(), Mark.Font.TITLE, ruler), body), 4));
                notes.addAll(notes(figure));
            }
            Drawing figures = Drawing.rows(panels, 32, ROOM);
            blocks.add(
                    section.heading.isEmpty()
                            ? figures
                            : Drawing.column(
                                    List.of(Drawing.line(section.heading, Mark.Font.REMARK, ruler), figures), 6));
        }
        Drawing legend = Drawing.column(
                notes.stream()
                        .map(note -> Drawing.line(note, Mark.Font.NOTE, ruler))
                        .toList(),
                0);
        return Drawing.column(List.of(Drawing.column(blocks, 24), legend), 10).padded(MARGIN);
    }
}
