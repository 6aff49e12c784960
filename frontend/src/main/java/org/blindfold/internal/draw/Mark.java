package org.blindfold.internal.draw;

import java.util.List;

/** One thing on a page. Lengths are in pixels, and y grows downwards. */
sealed interface Mark {
    /** The colours, which also print well in grey. */
    enum Ink {
        BLACK("1c2330"),
        GREY("566070"),
        WHITE("ffffff"),
        PALE("eef0f4"),
        VIOLET("e6d9fb"),
        GREEN("cdeee3"),
        ORANGE("fde0c4"),
        BLUE("d3e8fb");

        final String hex;

        Ink(String hex) {
            this.hex = hex;
        }
    }

    /** The kinds of text. */
    enum Font {
        TITLE(14, true, false, Ink.BLACK),
        STRONG(13, true, false, Ink.BLACK),
        NAME(13, false, false, Ink.BLACK),
        LABEL(12, false, false, Ink.BLACK),
        REMARK(12, false, true, Ink.GREY),
        BADGE(11, false, false, Ink.BLACK),
        NOTE(11, false, false, Ink.GREY);

        final int size;
        final boolean bold;
        final boolean italic;
        final Ink ink;

        Font(int size, boolean bold, boolean italic, Ink ink) {
            this.size = size;
            this.bold = bold;
            this.italic = italic;
            this.ink = ink;
        }

        double lineHeight() {
            return size + 3;
        }
    }

    /** The outline of a box. */
    enum Border {
        NONE,
        SOLID,
        DASHED
    }

    /** A place. */
    record Point(double x, double y) {
        Point plus(double dx, double dy) {
            return new Point(x + dx, y + dy);
        }
    }

    /** A rectangle by its top left corner. */
    record Rectangle(double x, double y, double width, double height) {}

    /** A filled rectangle with round corners. */
    record Box(Rectangle area, double radius, Ink fill, Border border) implements Mark {}

    /** One line of text, by the middle or the left end of its baseline. */
    record Text(Point at, boolean centred, Font font, String text) implements Mark {}

    /** A line with round bends: its start, for each bend where it begins, its corner and where it ends, and the end. */
    record Curve(List<Point> points) implements Mark {}

    /** A filled triangle. */
    record Arrowhead(List<Point> corners) implements Mark {}

    /** Marks that are moved or lit together; {@code role} says what they are. */
    record Group(String role, List<String> keys, String description, Point offset, List<Mark> marks) implements Mark {
        Group(String role, List<String> keys, List<Mark> marks) {
            this(role, keys, "", new Point(0, 0), marks);
        }
    }
}
