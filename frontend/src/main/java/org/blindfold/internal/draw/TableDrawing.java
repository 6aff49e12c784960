package org.blindfold.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blindfold.internal.picture.Figure;

/** Draws a table with a rule above and below its head, and one at its foot. */
final class TableDrawing {
    private static final double ROW = 18;
    private static final double GAP = 8;

    private TableDrawing() {}

    static Drawing of(Figure.Table table, Ruler ruler) {
        double[] starts = new double[table.head().size() + 1];
        for (int i = 0; i < table.head().size(); i++) {
            int column = i;
            List<String> cells =
                    table.rows().stream().map(row -> row.cells().get(column)).toList();
            starts[i + 1] = starts[i]
                    + 2 * GAP
                    + Math.max(ruler.width(table.head().get(i), Mark.Font.STRONG), ruler.width(cells, Mark.Font.LABEL));
        }
        double width = starts[starts.length - 1];
        List<Mark> marks = new ArrayList<>(cells(table.head(), Mark.Font.STRONG, starts, 3));
        double y = ROW + 5;
        for (Figure.Row row : table.rows()) {
            List<Mark> line = new ArrayList<>(
                    List.of(new Mark.Box(new Mark.Rectangle(0, y, width, ROW), 0, Mark.Ink.WHITE, Mark.Border.NONE)));
            line.addAll(cells(row.cells(), Mark.Font.LABEL, starts, y + 2));
            marks.add(new Mark.Group("line", List.of(row.key()), line));
            y += ROW;
        }
        for (double rule : List.of(0.5, ROW + 3, y + 2)) {
            marks.add(new Mark.Curve(List.of(new Mark.Point(0, rule), new Mark.Point(width, rule))));
        }
        return new Drawing(width, y + 3, marks);
    }

    private static List<Mark> cells(List<String> cells, Mark.Font font, double[] starts, double top) {
        return IntStream.range(0, cells.size())
                .filter(i -> !cells.get(i).isEmpty())
                .mapToObj(i -> Ruler.text(cells.get(i), font, starts[i] + GAP, top, false))
                .toList();
    }
}
