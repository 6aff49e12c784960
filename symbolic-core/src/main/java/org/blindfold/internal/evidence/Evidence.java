package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.strategy.Certificate;
import org.jspecify.annotations.Nullable;

/**
 * One part of an explanation.
 *
 * @param formula the sub-formula that it is about
 * @param depth how deeply that is nested in the explanation
 * @param brief the point, with only the variables and actions that matter
 * @param variables the names of the variables that matter
 */
public record Evidence(
        Kind kind,
        String formula,
        int depth,
        List<Play> plays,
        Text full,
        Text brief,
        Set<String> variables,
        Certificate.@Nullable Strategy strategy) {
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

    /**
     * The evidence in words.
     *
     * @param details an indented line belongs to the one before it
     * @param plays for each play, a line for each step, and one more if it loops
     */
    public record Text(String heading, List<String> details, List<List<String>> plays) {}

    public String summary() {
        return full.heading;
    }

    public List<String> details() {
        return full.details;
    }

    /** All the evidence as indented text. */
    public List<String> lines() {
        String indent = "  ".repeat(depth);
        List<String> lines = new ArrayList<>(List.of(indent + full.heading));
        full.details.forEach(detail -> lines.add(indent + "  " + detail));
        for (int i = 0; i < plays.size(); i++) {
            lines.add(indent + "  " + plays.get(i).caption + ":");
            full.plays.get(i).forEach(line -> lines.add(indent + "    " + line));
        }
        return lines;
    }

    /** A part about a whole formula that has no plays, and reads the same in brief. */
    public static Evidence ofText(Kind kind, String formula, String summary, List<String> details) {
        Text text = new Text(summary, details, List.of());
        return new Evidence(kind, formula, 0, List.of(), text, text, Set.of(), null);
    }
}
