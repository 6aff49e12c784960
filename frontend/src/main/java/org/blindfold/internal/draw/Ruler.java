package org.blindfold.internal.draw;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Measures text as Helvetica sets it, so that no font need be installed.
 *
 * @param spelling what the format prints for a text
 */
record Ruler(UnaryOperator<String> spelling) {
    /** In thousandths of the font's size, from the space to the tilde. */
    private static final int[] WIDTHS = {
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556,
        556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667,
        556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556,
        556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722,
        500, 500, 500, 334, 260, 334, 584
    };

    private static final int FIRST_WIDE = 0x2000;
    private static final double BOLD = 1.07;
    private static final int LONGEST = 160;

    double width(String text, Mark.Font font) {
        int units = spelling.apply(shown(text))
                .codePoints()
                .map(c -> c <= '~' ? WIDTHS[c - ' '] : c < FIRST_WIDE ? 600 : 1000)
                .sum();
        return units * font.size * (font.bold ? BOLD : 1) / 1000;
    }

    double width(List<String> lines, Mark.Font font) {
        return lines.stream().mapToDouble(line -> width(line, font)).max().orElse(0);
    }

    /** A line whose top is at {@code top}. */
    Mark text(String text, Mark.Font font, double x, double top, boolean centred) {
        return new Mark.Text(new Mark.Point(x, top + font.size - 1), centred, width(text, font), font, shown(text));
    }

    private static String shown(String text) {
        String printable = Markup.printable(text);
        return printable.codePointCount(0, printable.length()) <= LONGEST
                ? printable
                : printable.substring(0, printable.offsetByCodePoints(0, LONGEST)) + "...";
    }
}
