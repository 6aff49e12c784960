package org.blindfold.internal.draw;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes a drawing as SVG that needs no style sheet. */
record SvgWriter(Markup svg) {
    static final Ruler RULER = new Ruler(UnaryOperator.identity());

    static void write(Drawing drawing, String title, Markup page) {
        long width = Math.round(Math.ceil(drawing.width()));
        long height = Math.round(Math.ceil(drawing.height()));
        page.open("svg", "xmlns", "http://www.w3.org/2000/svg", "width", width, "height", height)
                .with("viewBox", "0 0 " + width + " " + height)
                .with("font-family", "Helvetica, Arial, DejaVu Sans, sans-serif")
                .with("aria-label", Markup.printable(title));
        page.element("rect", "", "width", width, "height", height, "fill", colour(Mark.Ink.WHITE));
        drawing.marks().forEach(new SvgWriter(page)::mark);
        page.close();
    }

    private void mark(Mark mark) {
        if (mark instanceof Mark.Group group) {
            group(group);
        } else if (mark instanceof Mark.Box box) {
            Mark.Rectangle area = box.area();
            svg.element("rect", "", "x", area.x(), "y", area.y(), "width", area.width(), "height", area.height())
                    .with("rx", box.radius(), "fill", colour(box.fill()))
                    .withIf(box.border() != Mark.Border.NONE, "stroke", colour(Mark.Ink.BLACK))
                    .withIf(box.border() == Mark.Border.DASHED, "stroke-dasharray", "4 3");
        } else if (mark instanceof Mark.Text text) {
            Mark.Font font = text.font();
            svg.element("text", text.text(), "x", text.at().x(), "y", text.at().y())
                    .with("font-size", font.size, "fill", colour(font.ink))
                    .withIf(text.centred(), "text-anchor", "middle")
                    .withIf(font.bold, "font-weight", "bold")
                    .withIf(font.italic, "font-style", "italic");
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
        } else {
            svg.open("g", "class", group.role())
                    .withIf(!group.keys().isEmpty(), "data-key", String.join(" ", group.keys()));
        }
        if (!group.description().isEmpty()) {
            svg.element("title", Markup.printable(group.description()));
        }
        group.marks().forEach(this::mark);
        svg.close();
    }

    private static String colour(Mark.Ink ink) {
        return "#" + ink.hex;
    }

    private static String point(Mark.Point point) {
        return Markup.number(point.x()) + "," + Markup.number(point.y());
    }
}
