package org.blindfold.internal.work;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Named;

/**
 * What went into one phase or technique, its parts included.
 *
 * @param images the number of image computations
 * @param peakNodes the most BDD nodes that were seen alive; they are counted now and then
 * @param adaptations how often each heuristic took effect here, and not in a part
 */
public record Account(
        Named activity,
        double seconds,
        long work,
        long images,
        long peakNodes,
        Map<Heuristic, Long> adaptations,
        List<Account> parts) {
    /** An account that is just its parts. */
    public static Account sum(Named activity, List<Account> parts) {
        return new Account(
                activity,
                Math.round(1e6 * parts.stream().mapToDouble(Account::seconds).sum()) / 1e6,
                parts.stream().mapToLong(Account::work).sum(),
                parts.stream().mapToLong(Account::images).sum(),
                parts.stream().mapToLong(Account::peakNodes).max().orElse(0),
                Map.of(),
                parts);
    }

    /** This account and all inside it, outermost first. */
    public Stream<Account> all() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Account::all));
    }

    /** The seconds that belong to no part. */
    public double ownSeconds() {
        return seconds - parts.stream().mapToDouble(Account::seconds).sum();
    }
}
