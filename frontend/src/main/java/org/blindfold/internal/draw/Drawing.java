package org.blindfold.internal.draw;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.picture.Figure;

/** Marks within a rectangle whose top left corner is the origin. */
record Drawing(double width, double height, List<Mark> marks) {
    static Drawing of(Figure figure, Ruler ruler) {
        return figure instanceof Figure.Graph graph
                ? new GraphDrawing(Junctions.of(graph), ruler).draw()
                : TableDrawing.of((Figure.Table) figure, ruler);
    }

    static Drawing line(String text, Mark.Font font, Ruler ruler) {
        return new Drawing(ruler.width(text, font), font.lineHeight(), List.of(Ruler.text(text, font, 0, 0, false)));
    }

    /** One under another. */
    static Drawing column(List<Drawing> drawings, double gap) {
        return rows(drawings, gap, 0);
    }

    /** Side by side, with a new row whenever one would get wider than {@code room}. */
    static Drawing rows(List<Drawing> drawings, double gap, double room) {
        List<Mark> marks = new ArrayList<>();
        double x = 0;
        double y = 0;
        double width = 0;
        double height = 0;
        for (Drawing drawing : drawings) {
            if (!marks.isEmpty() && x + drawing.width >= room) {
                x = 0;
                y = height + gap;
            }
            marks.add(drawing.at(x, y));
            width = Math.max(width, x + drawing.width);
            height = Math.max(height, y + drawing.height);
            x += drawing.width + gap;
        }
        return new Drawing(width, height, marks);
    }

    Drawing under(Drawing above, double gap) {
        return column(List.of(above, this), gap);
    }

    Drawing padded(double margin) {
        return new Drawing(width + 2 * margin, height + 2 * margin, List.of(at(margin, margin)));
    }

    private Mark at(double x, double y) {
        return new Mark.Group("", List.of(), "", new Mark.Point(x, y), marks);
    }
}
