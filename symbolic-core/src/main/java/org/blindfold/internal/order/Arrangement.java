package org.blindfold.internal.order;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;

/**
 * Lays the nodes of a weighted graph on a line, so that strongly linked ones are close. It joins the two runs with the
 * strongest average link, end to end, until no links are left (Sokal and Michener, 1958).
 * Unlinked runs keep the order of their first nodes.
 */
final class Arrangement {
    private final List<Map<Integer, Double>> links = new ArrayList<>();

    /** Nodes that already stand together. */
    private static final class Run {
        final int first;
        final List<Integer> nodes;
        final Map<Run, Double> links = new LinkedHashMap<>();
        boolean joined;

        Run(int first, List<Integer> nodes) {
            this.first = first;
            this.nodes = nodes;
        }
    }

    private record Join(Run left, Run right, double strength, int serial) implements Comparable<Join> {
        @Override
        public int compareTo(Join other) {
            int order = Double.compare(other.strength, strength);
            return order != 0 ? order : Integer.compare(serial, other.serial);
        }
    }

    Arrangement(int nodes) {
        for (int i = 0; i < nodes; i++) {
            links.add(new TreeMap<>());
        }
    }

    void link(int a, int b, double weight) {
        if (a != b) {
            links.get(a).merge(b, weight, Double::sum);
            links.get(b).merge(a, weight, Double::sum);
        }
    }

    List<Integer> line() {
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < links.size(); i++) {
            runs.add(new Run(i, new ArrayList<>(List.of(i))));
        }
        PriorityQueue<Join> queue = new PriorityQueue<>();
        int serial = 0;
        for (Run run : runs) {
            for (Map.Entry<Integer, Double> link : links.get(run.first).entrySet()) {
                run.links.put(runs.get(link.getKey()), link.getValue());
                if (run.first < link.getKey()) {
                    queue.add(new Join(run, runs.get(link.getKey()), link.getValue(), serial++));
                }
            }
        }
        for (Join join = queue.poll(); join != null; join = queue.poll()) {
            if (!join.left.joined && !join.right.joined) {
                Run run = merge(join.left, join.right);
                runs.add(run);
                for (Map.Entry<Run, Double> link : run.links.entrySet()) {
                    double strength = link.getValue()
                            / run.nodes.size()
                            / link.getKey().nodes.size();
                    queue.add(new Join(link.getKey(), run, strength, serial++));
                }
            }
        }
        runs.removeIf(run -> run.joined);
        runs.sort(Comparator.comparingInt(run -> run.first));
        List<Integer> line = new ArrayList<>();
        runs.forEach(run -> line.addAll(run.nodes));
        return line;
    }

    private Run merge(Run a, Run b) {
        Run left = a.first < b.first ? a : b;
        Run right = a.first < b.first ? b : a;
        if (pull(left, right) < 0) {
            Collections.reverse(left.nodes);
        }
        if (pull(right, left) > 0) {
            Collections.reverse(right.nodes);
        }
        Run run = new Run(left.first, new ArrayList<>(left.nodes));
        run.nodes.addAll(right.nodes);
        left.joined = true;
        right.joined = true;
        for (Run part : List.of(left, right)) {
            part.links.forEach((other, weight) -> {
                if (!other.joined) {
                    other.links.remove(part);
                    other.links.merge(run, weight, Double::sum);
                    run.links.merge(other, weight, Double::sum);
                }
            });
        }
        return run;
    }

    /** Positive if the links to {@code other} leave nearer the end of {@code run} than its start. */
    private double pull(Run run, Run other) {
        Set<Integer> targets = new HashSet<>(other.nodes);
        double pull = 0;
        for (int i = 0; i < run.nodes.size(); i++) {
            for (Map.Entry<Integer, Double> link : links.get(run.nodes.get(i)).entrySet()) {
                if (targets.contains(link.getKey())) {
                    pull += link.getValue() * (2 * i - run.nodes.size() + 1);
                }
            }
        }
        return pull;
    }
}
