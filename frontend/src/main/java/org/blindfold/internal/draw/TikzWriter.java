package org.blindfold.internal.draw;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes a drawing as a LaTeX document of just its size, whose {@code tikzpicture} also stands on its own. */
record TikzWriter(StringJoiner tex, double scale) {
    static final Ruler RULER = new Ruler(TexText::spelt);

    private static final double POINTS_PER_PIXEL = 0.75;

    /** Below the greatest length that TeX can hold. */
    private static final double LONGEST_SIDE = 14_000;

    static String write(Drawing drawing) {
        double scale = Math.min(POINTS_PER_PIXEL, LONGEST_SIDE / Math.max(drawing.width(), drawing.height()));
        return new TikzWriter(new StringJoiner("\n", "", "\n"), scale).document(drawing);
    }

    private String document(Drawing drawing) {
        tex.add("\\documentclass{article}");
        tex.add("\\usepackage[paperwidth=" + length(drawing.width() + 2) + "pt, paperheight="
                + length(drawing.height() + 2) + "pt, margin=0pt]{geometry}");
        tex.add("\\usepackage{tikz}");
        tex.add("\\pagestyle{empty}");
        tex.add("\\setlength{\\parindent}{0pt}");
        tex.add("\\begin{document}");
        tex.add("\\begin{tikzpicture}[x=1pt, y=-1pt, line width=" + length(0.8) + "pt,");
        for (Mark.Font font : Mark.Font.values()) {
            // A standard size is scaled, since not every font has every size.
            tex.add("  " + style(font) + "/.style={inner sep=0pt, text=" + colour(font.ink) + ", scale="
                    + String.format(Locale.ROOT, "%.3f", font.size * scale / 10)
                    + ", font=\\fontsize{10}{12}\\sffamily" + (font.bold ? "\\bfseries" : "")
                    + (font.italic ? "\\slshape" : "") + "},");
        }
        tex.add("]");
        for (Mark.Ink ink : Mark.Ink.values()) {
            tex.add("\\definecolor{" + colour(ink) + "}{HTML}{" + ink.hex.toUpperCase(Locale.ROOT) + "}");
        }
        Mark.Point origin = new Mark.Point(0, 0);
        tex.add("\\useasboundingbox (0,0) rectangle (" + length(drawing.width()) + "," + length(drawing.height())
                + ");");
        drawing.marks().forEach(mark -> mark(mark, origin));
        tex.add("\\end{tikzpicture}");
        return tex.add("\\end{document}").toString();
    }

    private void mark(Mark mark, Mark.Point origin) {
        if (mark instanceof Mark.Group group) {
            group.marks()
                    .forEach(inner -> mark(
                            inner,
                            origin.plus(group.offset().x(), group.offset().y())));
        } else if (mark instanceof Mark.Box box) {
            Mark.Rectangle area = box.area();
            tex.add("\\path[fill=" + colour(box.fill())
                    + (box.border() == Mark.Border.NONE ? "" : ", draw=" + colour(Mark.Ink.BLACK))
                    + (box.border() == Mark.Border.DASHED ? ", dashed" : "")
                    + (box.radius() > 0 ? ", rounded corners=" + length(box.radius() - 0.1) + "pt] " : "] ")
                    + point(new Mark.Point(area.x(), area.y()), origin) + " rectangle "
                    + point(new Mark.Point(area.x() + area.width(), area.y() + area.height()), origin) + ";");
        } else if (mark instanceof Mark.Text text) {
            tex.add("\\node[" + style(text.font()) + ", anchor=" + (text.centred() ? "base" : "base west") + "] at "
                    + point(text.at(), origin) + " {" + TexText.escape(text.text()) + "};");
        } else if (mark instanceof Mark.Curve curve) {
            List<String> joints = List.of(" .. ", " -- ", " .. controls ");
            StringBuilder path = new StringBuilder(point(curve.points().get(0), origin));
            for (int i = 1; i < curve.points().size(); i++) {
                path.append(joints.get(i % 3)).append(point(curve.points().get(i), origin));
            }
            tex.add("\\draw[" + colour(Mark.Ink.GREY) + "] " + path + ";");
        } else if (mark instanceof Mark.Arrowhead head) {
            List<String> corners =
                    head.corners().stream().map(corner -> point(corner, origin)).toList();
            tex.add("\\fill[" + colour(Mark.Ink.GREY) + "] " + String.join(" -- ", corners) + " -- cycle;");
        }
    }

    private static String style(Mark.Font font) {
        return "bf " + font.name().toLowerCase(Locale.ROOT);
    }

    private static String colour(Mark.Ink ink) {
        return "bf" + ink.name().toLowerCase(Locale.ROOT);
    }

    private String point(Mark.Point point, Mark.Point origin) {
        return "(" + length(origin.x() + point.x()) + "," + length(origin.y() + point.y()) + ")";
    }

    private String length(double pixels) {
        return Markup.number(pixels * scale);
    }
}
