package org.blindfold.internal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.blindfold.internal.evidence.Focus;
import org.blindfold.internal.evidence.Names;

/** The lines by which the states of a graph are named. */
final class NodeText {
    private static final int WIDTH = 22;
    private static final int MOST_LINES = 6;

    private NodeText() {}

    /** Each state shows the {@code wanted} variables that vary, and as many more as it takes to tell the states apart. */
    static List<List<String>> of(Names names, List<Map<String, String>> states, Set<String> wanted) {
        Set<String> variables = variables(states, wanted);
        List<List<String>> terms = states.stream()
                .map(state -> names.values(Focus.only(state, variables)))
                .toList();
        if (terms.stream().anyMatch(state -> state.size() != variables.size())) {
            return terms.stream().map(NodeText::wrap).toList();
        }
        // A variable has the same place in every node.
        int[] widths = new int[variables.size()];
        for (List<String> state : terms) {
            Arrays.setAll(widths, i -> Math.max(widths[i], state.get(i).length()));
        }
        return terms.stream().map(state -> wrap(state, widths)).toList();
    }

    private static Set<String> variables(List<Map<String, String>> states, Set<String> wanted) {
        if (states.isEmpty()) {
            return Set.of();
        }
        List<String> all = List.copyOf(states.get(0).keySet());
        Set<String> varying = Focus.varying(states);
        if (varying.isEmpty()) {
            return all.stream()
                    .filter(name -> wanted.contains(name) || Collections.disjoint(wanted, all))
                    .collect(Collectors.toSet());
        }
        Set<String> kept = new HashSet<>(varying);
        for (int i = all.size() - 1; i >= 0; i--) {
            String name = all.get(i);
            if (!wanted.contains(name) && kept.remove(name) && !tellsApart(states, kept)) {
                kept.add(name);
            }
        }
        return kept;
    }

    private static boolean tellsApart(List<Map<String, String>> states, Set<String> variables) {
        Set<List<String>> seen = new HashSet<>();
        return states.stream()
                .allMatch(state -> seen.add(variables.stream().map(state::get).toList()));
    }

    /** Terms with commas between them, on a few short lines. */
    static List<String> wrap(List<String> terms) {
        return wrap(terms, terms.stream().mapToInt(String::length).toArray());
    }

    private static List<String> wrap(List<String> terms, int[] widths) {
        int room = Math.max(WIDTH, Arrays.stream(widths).sum() / (MOST_LINES - 2));
        List<String> lines = new ArrayList<>();
        for (int first = 0, end = 1; first < terms.size(); first = end++) {
            if (lines.size() == MOST_LINES) {
                lines.add("and " + (terms.size() - first) + " more");
                break;
            }
            for (int used = widths[first];
                    end < terms.size() && used + 2 + widths[end] <= Math.min(room, 2 * WIDTH); ) {
                used += 2 + widths[end++];
            }
            lines.add(String.join(", ", terms.subList(first, end)));
        }
        return lines;
    }

    /** At most {@code limit} lines, of which the last may count those left out. */
    static List<String> cut(List<String> lines, int limit) {
        return Names.first(
                lines, lines.size() > limit ? limit - 1 : limit, line -> line, more -> "and " + more + " more");
    }
}
