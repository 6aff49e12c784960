package org.blindfold.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.bdd.LimitReached;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evidence.Evidence;
import org.blindfold.internal.tuning.Named;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.work.Account;
import org.blindfold.internal.work.Phase;

/** Says where the time went when time or memory ran out, what was tried, and what may help. */
final class Shortfall {
    private static final double NOTABLE_SHARE = 0.2;

    private final LimitReached limit;
    private final boolean building;
    private final Settings settings;
    /** The seconds of each activity without its parts, in the order in which they began. */
    private final Map<Named, Double> seconds = new LinkedHashMap<>();

    private final List<Named> dearestFirst;

    Shortfall(LimitReached limit, boolean building, List<Account> accounts, Settings settings) {
        this.limit = limit;
        this.building = building;
        this.settings = settings;
        accounts.stream()
                .flatMap(Account::all)
                .forEach(account -> seconds.merge(account.activity(), account.ownSeconds(), Double::sum));
        dearestFirst = seconds.keySet().stream()
                .sorted(Comparator.comparingDouble(activity -> -share(activity)))
                .toList();
    }

    private double share(Named activity) {
        double total =
                seconds.values().stream().mapToDouble(Double::doubleValue).sum();
        return total > 0 ? seconds.getOrDefault(activity, 0.0) / total : 0;
    }

    private String withShare(Named activity) {
        return activity.meaning() + " (" + Math.round(100 * share(activity)) + "%)";
    }

    String reason() {
        List<String> where = dearestFirst.stream()
                .filter(activity -> activity.equals(dearestFirst.get(0)) || share(activity) >= NOTABLE_SHARE)
                .map(this::withShare)
                .toList();
        List<String> tried = seconds.keySet().stream()
                .filter(activity -> activity instanceof Technique)
                .map(Named::label)
                .toList();
        return limit.getMessage()
                + (building ? " while building the model" : "")
                + (where.isEmpty() ? "" : "; the time went into " + String.join(" and ", where))
                + (tried.isEmpty() ? "" : "; tried " + String.join(", ", tried))
                + "; " + advice();
    }

    /** The same for {@code --explain}, with every activity. */
    Evidence evidence(String formula) {
        List<String> details = new ArrayList<>();
        dearestFirst.forEach(activity -> details.add(withShare(activity)));
        details.add("--stats shows the work and the nodes of each, and --only or --without chooses among them");
        return Evidence.ofText(
                Evidence.Kind.OPEN, formula, limit.getMessage() + " before a verdict; the time went into:", details);
    }

    private String advice() {
        Named dearest = dearestFirst.isEmpty() ? Phase.ENCODING : dearestFirst.get(0);
        if (limit.kind() == LimitReached.Kind.MEMORY) {
            return "try a higher --memory";
        } else if (dearest == Phase.REORDERING) {
            return "try --without sifting, or a higher --timeout";
        } else if (dearest == Phase.AUTOMATON) {
            return "try an objective with fewer temporal operators, or check its conjuncts one by one";
        } else if (building) {
            return "try smaller constants or ranges, or a higher --timeout";
        } else if (dearest instanceof Phase
                || dearest == Technique.PERFECT_INFORMATION
                || dearest == Technique.ALL_PATHS) {
            return "this part always ends, so try a higher --timeout, or a smaller model";
        } else if (!settings.hasRecall()) {
            return "the search always ends, but can take exponential time; try a higher --timeout, or fewer observations";
        } else if (settings.method() == Settings.Method.SUBMODELS) {
            return "try --method auto";
        }
        return seconds.containsKey(Technique.KNOWLEDGE) || seconds.containsKey(Technique.HIERARCHICAL_KNOWLEDGE)
                ? "this question is decidable, so try a higher --timeout, and a higher --effort with it"
                : "for allies who see different things no time may be enough; try a smaller model or a bounded goal,"
                        + " or --semantics ir, whose strategies win here too";
    }
}
