package org.blindfold.internal.draw;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Measures text without a font. Each character gets the room that it needs in Helvetica or in DejaVu Sans, the wide font
 * that stands in for it on many systems, since not every viewer can squeeze a text to a given length.
 *
 * @param spelling what the format prints for a text
 */
record Ruler(UnaryOperator<String> spelling) {
    /** In thousandths of the font's size, from the space to the tilde. */
    private static final int[] WIDTHS = {
        318, 401, 460, 838, 636, 950, 780, 275, 390, 390, 500, 838, 318, 361, 318, 337, 636, 636, 636, 636,
        636, 636, 636, 636, 636, 636, 337, 337, 838, 838, 838, 556, 1015, 684, 686, 722, 770, 667, 611, 778,
        752, 295, 500, 667, 557, 863, 748, 787, 667, 787, 722, 667, 611, 732, 684, 989, 685, 667, 685, 390,
        337, 390, 838, 556, 500, 613, 635, 550, 635, 615, 352, 635, 634, 278, 278, 579, 278, 974, 634, 612,
        635, 635, 411, 521, 392, 634, 592, 818, 592, 592, 525, 636, 337, 636, 838
    };

    private static final int OTHER_LOWER_CASE = 900;
    private static final int OTHER = 1100;
    private static final double BOLD = 1.18;
    private static final int LONGEST = 160;

    double width(String text, Mark.Font font) {
        int units = spelling.apply(shown(text))
                .codePoints()
                .map(c -> c <= '~' ? WIDTHS[c - ' '] : Character.isLowerCase(c) ? OTHER_LOWER_CASE : OTHER)
                .sum();
        return units * font.size * (font.bold ? BOLD : 1) / 1000;
    }

    double width(List<String> lines, Mark.Font font) {
        return lines.stream().mapToDouble(line -> width(line, font)).max().orElse(0);
    }

    /** A line whose top is at {@code top}. */
    static Mark text(String text, Mark.Font font, double x, double top, boolean centred) {
        return new Mark.Text(new Mark.Point(x, top + font.size - 1), centred, font, shown(text));
    }

    private static String shown(String text) {
        String printable = Markup.printable(text);
        return printable.codePointCount(0, printable.length()) <= LONGEST
                ? printable
                : printable.substring(0, printable.offsetByCodePoints(0, LONGEST)) + "...";
    }
}
