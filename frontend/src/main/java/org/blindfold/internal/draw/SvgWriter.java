package org.blindfold.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes a drawing as SVG that needs no style sheet. */
final class SvgWriter {
    static final Ruler RULER = new Ruler(UnaryOperator.identity());

    private final Markup svg;

    private SvgWriter(Markup svg) {
        this.svg = svg;
    }

    static void write(Drawing drawing, String title, Markup page) {
        long width = Math.round(Math.ceil(drawing.width()));
        long height = Math.round(Math.ceil(drawing.height()));
        page.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + width + " " + height,
                "font-family",
                "Helvetica, Arial, DejaVu Sans, sans-serif",
                "aria-label",
                Markup.printable(title));
        page.element("rect", "", "width", width, "height", height, "fill", colour(Mark.Ink.WHITE));
        drawing.marks().forEach(new SvgWriter(page)::mark);
        page.close();
    }

    private void mark(Mark mark) {
        if (mark instanceof Mark.Group group) {
            group(group);
        } else if (mark instanceof Mark.Box box) {
            box(box);
        } else if (mark instanceof Mark.Text text) {
            text(text);
        } else if (mark instanceof Mark.Curve curve) {
            List<Mark.Point> points = curve.points();
            StringBuilder path = new StringBuilder("M" + point(points.get(0)));
            for (int i = 1; i < points.size(); i++) {
                path.append(" LQ".charAt(i % 3)).append(point(points.get(i)));
            }
            svg.element("path", "", "d", path, "fill", "none", "stroke", colour(Mark.Ink.GREY));
        } else if (mark instanceof Mark.Arrowhead head) {
            String corners = head.corners().stream().map(SvgWriter::point).collect(Collectors.joining(" "));
            svg.element("polygon", "", "points", corners, "fill", colour(Mark.Ink.GREY));
        }
    }

    private void group(Mark.Group group) {
        svg.text("\n");
        if (group.role().isEmpty()) {
            svg.open("g", "transform", "translate(" + point(group.offset()) + ")");
        } else if (group.keys().isEmpty()) {
            svg.open("g", "class", group.role());
        } else {
            svg.open("g", "class", group.role(), "data-key", String.join(" ", group.keys()));
        }
        if (!group.description().isEmpty()) {
            svg.element("title", Markup.printable(group.description()));
        }
        group.marks().forEach(this::mark);
        svg.close();
    }

    private void box(Mark.Box box) {
        Mark.Rectangle area = box.area();
        List<Object> attributes =
                new ArrayList<>(List.of("x", area.x(), "y", area.y(), "width", area.width(), "height", area.height()));
        attributes.addAll(List.of("rx", box.radius(), "fill", colour(box.fill())));
        if (box.border() != Mark.Border.NONE) {
            attributes.addAll(List.of("stroke", colour(Mark.Ink.BLACK)));
        }
        if (box.border() == Mark.Border.DASHED) {
            attributes.addAll(List.of("stroke-dasharray", "4 3"));
        }
        svg.element("rect", "", attributes.toArray());
    }

    private void text(Mark.Text text) {
        Mark.Font font = text.font();
        List<Object> attributes = new ArrayList<>(
                List.of("x", text.at().x(), "y", text.at().y(), "font-size", font.size, "fill", colour(font.ink)));
        attributes.addAll(text.centred() ? List.of("text-anchor", "middle") : List.of());
        attributes.addAll(font.bold ? List.of("font-weight", "bold") : List.of());
        attributes.addAll(font.italic ? List.of("font-style", "italic") : List.of());
        svg.element("text", text.text(), attributes.toArray());
    }

    private static String colour(Mark.Ink ink) {
        return "#" + ink.hex;
    }

    private static String point(Mark.Point point) {
        return Markup.number(point.x()) + "," + Markup.number(point.y());
    }
}
