package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.game.Trace;

/**
 * One part of an explanation.
 *
 * @param formula the sub-formula that it is about
 * @param depth how deeply that is nested in the explanation
 * @param steps for a strategy, pairs of states between which its plays may move, as far as they could be listed
 */
public record Evidence(
        Kind kind,
        String formula,
        int depth,
        String summary,
        List<String> details,
        List<Play> plays,
        List<List<String>> steps) {

    /** What sort of evidence it is. */
    public enum Kind {
        STRATEGY,
        PATH,
        OPPONENTS,
        INFORMATION,
        KNOWLEDGE,
        OPEN,
        NOTE
    }

    /** A trace with a caption. */
    public record Play(String caption, Trace trace) {}

    /** The evidence as indented text. */
    public List<String> lines() {
        String indent = "  ".repeat(depth);
        List<String> lines = new ArrayList<>(List.of(indent + summary));
        details.forEach(detail -> lines.add(indent + "  " + detail));
        for (Play play : plays) {
            lines.add(indent + "  " + play.caption + ":");
            play.trace.lines().forEach(line -> lines.add(indent + "    " + line));
        }
        return lines;
    }
}
