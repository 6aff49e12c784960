package org.blindfold.internal.knowledge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.NodeGraph;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Threshold;
import org.blindfold.internal.work.Context;

/**
 * Inclusion among the knowledge sets of one observation, mostly answered without BDD operations. Each set has a
 * signature: which of some sample positions it contains. A subset's signature is a subset, so most pairs are told apart
 * by a few machine words. Only a test on the diagrams ever answers yes, and each that says no adds its witness to the
 * samples.
 */
final class InclusionTest {

    private final long mostSamples;
    private final Context context;
    private final List<Map<Integer, Long>> words = new ArrayList<>();
    private int samples;

    /** A set with its signature over the first {@code signed} samples. */
    static final class Signed {
        final Bdd set;
        private long[] signature = new long[0];
        private int signed;

        Signed(Bdd set) {
            this.set = set;
        }
    }

    InclusionTest(Context context) {
        this.context = context;
        mostSamples = context.value(Threshold.MOST_SAMPLES);
    }

    boolean isSubset(Signed small, Signed large) {
        if (!mayBeSubset(small, large)) {
            return false;
        }
        if (small.set.equals(large.set)) {
            return true;
        }
        sign(small);
        sign(large);
        if (!mayBeSubset(small, large)) {
            return false;
        }
        Bdd outside = small.set.minus(large.set).charged();
        if (!outside.isEmpty() && samples < mostSamples && context.fires(Heuristic.SIGNATURES)) {
            if (samples % Long.SIZE == 0) {
                words.add(new HashMap<>());
            }
            Map<Integer, Long> last = words.get(words.size() - 1);
            long bit = 1L << (samples++ % Long.SIZE);
            outside.graph().firstAssignment().stream().forEach(variable -> last.merge(variable, bit, (a, b) -> a | b));
        }
        return outside.isEmpty();
    }

    private static boolean mayBeSubset(Signed small, Signed large) {
        int common = Math.min(small.signed, large.signed);
        for (int word = 0; word * Long.SIZE < common; word++) {
            int bits = common - word * Long.SIZE;
            long valid = bits >= Long.SIZE ? -1 : (1L << bits) - 1;
            if ((small.signature[word] & ~large.signature[word] & valid) != 0) {
                return false;
            }
        }
        return true;
    }

    private void sign(Signed entry) {
        if (entry.signed < samples) {
            NodeGraph graph = entry.set.charged().graph();
            long[] signature = Arrays.copyOf(entry.signature, words.size());
            for (int word = entry.signed / Long.SIZE; word < signature.length; word++) {
                Map<Integer, Long> values = words.get(word);
                signature[word] = graph.evaluate(variable -> values.getOrDefault(variable, 0L));
            }
            entry.signature = signature;
            entry.signed = samples;
        }
    }
}
