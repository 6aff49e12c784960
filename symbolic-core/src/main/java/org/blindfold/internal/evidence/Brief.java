package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.List;

/**
 * Fits an explanation on a screen. The headings come first, then a few lines of each block that makes the point, then
 * the rest of those blocks in turns, and last the examples that still fit whole.
 */
public final class Brief {
    /** The most lines of an explanation. */
    public static final int HEIGHT = 20;

    /** The most characters in a line. */
    public static final int WIDTH = 80;

    private static final int MARGIN = 3;
    private static final int HANGING = 4;
    private static final int MOST_ROWS = 3;
    private static final int FEWEST_STEPS = 3;

    private final List<Block> blocks = new ArrayList<>();
    private boolean cut;

    private enum Rank {
        HEADING,
        POINT,
        EXAMPLE
    }

    /** A line with some lines under it, of which {@code shown} are printed; nothing is if that is negative. */
    private final class Block {
        final Rank rank;
        final List<String> head;
        final List<String> body;
        final int indent;
        final boolean keepsEnd;
        int shown = -1;

        Block(Rank rank, int indent, String head, List<String> body, boolean keepsEnd) {
            this.rank = rank;
            this.indent = indent;
            this.head = wrap(head, indent);
            this.body = body;
            this.keepsEnd = keepsEnd;
        }

        List<String> rows() {
            if (shown < 0) {
                return List.of();
            }
            int atEnd = keepsEnd ? (shown + 1) / 2 : 0;
            List<String> lines = new ArrayList<>(body.subList(0, shown - atEnd));
            if (shown < body.size()) {
                lines.add("... " + (body.size() - shown) + " more");
            }
            lines.addAll(body.subList(body.size() - atEnd, body.size()));
            List<String> rows = new ArrayList<>(head);
            lines.forEach(line -> rows.addAll(wrap(line, indent + 2)));
            return rows;
        }

        /** Shows that many lines if there is room. To leave out just one would save nothing. */
        boolean grow(int lines) {
            int before = shown;
            shown = lines >= body.size() - 1 ? body.size() : lines;
            if (blocks.stream().mapToInt(block -> block.rows().size()).sum() >= HEIGHT) {
                shown = before;
            }
            return shown > before;
        }
    }

    private Brief() {}

    /** The lines, indented to stand under a verdict. If something is left out, the last one says {@code more}. */
    public static List<String> of(List<Evidence> parts, String more) {
        Brief brief = new Brief();
        parts.forEach(brief::add);
        brief.fill();
        List<String> lines = new ArrayList<>();
        for (Block block : brief.blocks) {
            lines.addAll(block.rows());
            brief.cut |= block.shown < block.body.size();
        }
        if (brief.cut) {
            lines.add(" ".repeat(MARGIN) + more);
        }
        return lines;
    }

    private void add(Evidence part) {
        int indent = MARGIN + 2 * part.depth();
        Evidence.Text text = part.brief();
        blocks.add(new Block(Rank.HEADING, indent, text.heading(), List.of(), false));
        int top = blocks.size();
        List<String> details = text.details();
        boolean refutation = part.kind() == Evidence.Kind.INFORMATION && !details.isEmpty();
        boolean confusions = refutation || (part.kind() == Evidence.Kind.KNOWLEDGE && !details.isEmpty());
        if (confusions) {
            blocks.add(new Block(Rank.POINT, indent + 2, "who confuses what:", details, false));
        }
        for (int first = 0, end = 1; !confusions && first < details.size(); first = end++) {
            while (end < details.size() && details.get(end).startsWith(" ")) {
                end++;
            }
            List<String> body =
                    details.subList(first + 1, end).stream().map(String::strip).toList();
            blocks.add(new Block(Rank.POINT, indent + 2, details.get(first), body, false));
        }
        int all = part.plays().size();
        int plays = part.kind() == Evidence.Kind.OPPONENTS ? Math.min(1, all) : all;
        cut |= plays < all;
        for (int i = 0; i < plays; i++) {
            // Where the rules do not fit, the play leads: it is all that shows how the strategy gets anywhere.
            boolean strategy = part.kind() == Evidence.Kind.STRATEGY;
            boolean leads = strategy && details.size() >= HEIGHT;
            Rank rank = (strategy && !leads) || (refutation && i < plays - 1) ? Rank.EXAMPLE : Rank.POINT;
            String caption = part.plays().get(i).caption() + ":";
            Block block = new Block(rank, indent + 2, caption, text.plays().get(i), true);
            blocks.add(leads ? top : blocks.size(), block);
        }
    }

    private void fill() {
        List<Block> live = new ArrayList<>();
        boolean headed = true;
        for (Block block : blocks) {
            headed = block.rank == Rank.HEADING ? headed && block.grow(0) : headed;
            if (headed) {
                live.add(block);
            }
        }
        List<Block> points = live.stream()
                .filter(block -> block.rank == Rank.POINT)
                .takeWhile(block -> block.grow(block.keepsEnd ? FEWEST_STEPS : 1))
                .toList();
        for (boolean grown = true; grown; ) {
            grown = false;
            for (Block block : points) {
                grown |= block.grow(block.shown + 1);
            }
        }
        live.stream().filter(block -> block.rank == Rank.EXAMPLE).forEach(block -> block.grow(block.body.size()));
    }

    /** Breaks a line before its actions if it can, else at a space, else anywhere. */
    private List<String> wrap(String line, int indent) {
        List<String> rows = new ArrayList<>();
        String rest = line;
        for (int margin = indent; margin + rest.length() > WIDTH; margin = indent + HANGING) {
            boolean last = rows.size() == MOST_ROWS - 1;
            int room = WIDTH - margin - (last ? " ...".length() : 0);
            int end = rest.lastIndexOf("  [", room);
            end = end > 0 ? end : rest.lastIndexOf(": play ", room - 1) + 1;
            end = end > 0 ? end : rest.lastIndexOf(' ', room);
            end = end > 0 ? end : rest.offsetByCodePoints(room, -1);
            rows.add(" ".repeat(margin) + rest.substring(0, end).stripTrailing() + (last ? " ..." : ""));
            if (last) {
                cut = true;
                return rows;
            }
            rest = rest.substring(end).stripLeading();
        }
        rows.add(" ".repeat(rows.isEmpty() ? indent : indent + HANGING) + rest);
        return rows;
    }
}
