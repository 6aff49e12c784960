package org.blindfold.internal.encode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.tuning.Heuristic;

/**
 * Encodes a long disjunction of conjunctions, as generated files have for tables. The cases are sorted into a tree by
 * their conjuncts, topmost first, and equal subtrees are encoded once. That makes few nodes beyond those of the result.
 */
final class Cases {
    private final BddManager bdds;
    private final Bdd[] conjuncts;
    private final Map<List<Integer>, Integer> subtrees = new HashMap<>();
    private final List<Bdd> encoded = new ArrayList<>();

    private Cases(BddManager bdds, Bdd[] conjuncts) {
        this.bdds = bdds;
        this.conjuncts = conjuncts;
        encoded.add(bdds.full());
    }

    /** Empty if the cases share too few conjuncts to gain anything. */
    static Optional<Bdd> encode(BddManager bdds, List<Condition> cases, Function<Condition, Bdd> encoder) {
        IdentityHashMap<Condition, Integer> numbers = new IdentityHashMap<>();
        List<Condition> distinct = new ArrayList<>();
        int[][] rows = new int[cases.size()][];
        long written = 0;
        for (int row = 0; row < rows.length; row++) {
            Condition whole = cases.get(row);
            List<Condition> parts = whole instanceof Condition.All ? whole.operands() : List.of(whole);
            rows[row] = new int[parts.size()];
            for (int i = 0; i < parts.size(); i++) {
                Integer number = numbers.get(parts.get(i));
                if (number == null) {
                    number = distinct.size();
                    numbers.put(parts.get(i), number);
                    distinct.add(parts.get(i));
                }
                rows[row][i] = number;
            }
            written += parts.size();
        }
        if (written == 0 || written < 4L * distinct.size() || !bdds.context().fires(Heuristic.CASE_TREES)) {
            return Optional.empty();
        }
        Bdd[] conjuncts = distinct.stream().map(encoder).toArray(Bdd[]::new);
        rank(conjuncts, rows);
        Cases tree = new Cases(bdds, conjuncts);
        return Optional.of(tree.encoded.get(tree.subtree(rows, 0, rows.length, 0)));
    }

    /** Numbers the conjuncts anew, topmost first, and sorts each row and then the rows. */
    private static void rank(Bdd[] conjuncts, int[][] rows) {
        Bdd[] before = conjuncts.clone();
        int[] tops = Arrays.stream(before).mapToInt(Bdd::topLevel).toArray();
        List<Integer> sorted = IntStream.range(0, before.length)
                .boxed()
                .sorted(Comparator.comparingInt(number -> tops[number]))
                .toList();
        int[] ranks = new int[before.length];
        for (int rank = 0; rank < ranks.length; rank++) {
            ranks[sorted.get(rank)] = rank;
            conjuncts[rank] = before[sorted.get(rank)];
        }
        for (int[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] = ranks[row[i]];
            }
            Arrays.sort(row);
        }
        Arrays.sort(rows, Arrays::compare);
    }

    /** The number of the disjunction of some rows that agree on their first {@code depth} conjuncts, less those. */
    private int subtree(int[][] rows, int from, int to, int depth) {
        if (rows[from].length == depth) {
            return 0;
        }
        List<Integer> branches = new ArrayList<>();
        int start = from;
        for (int end = from + 1; end <= to; end++) {
            if (end == to || rows[end][depth] != rows[start][depth]) {
                branches.add(rows[start][depth]);
                branches.add(subtree(rows, start, end, depth + 1));
                start = end;
            }
        }
        return subtrees.computeIfAbsent(branches, this::add);
    }

    private int add(List<Integer> branches) {
        try (Scope scope = bdds.scope()) {
            List<Bdd> options = new ArrayList<>();
            for (int i = 0; i < branches.size(); i += 2) {
                options.add(conjuncts[branches.get(i)].and(encoded.get(branches.get(i + 1))));
            }
            encoded.add(scope.export(bdds.any(options)));
        }
        return encoded.size() - 1;
    }
}
