package org.blindfold.internal.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.evidence.Evidence;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.picture.Picture;
import org.blindfold.internal.strategy.Certificate;
import org.jspecify.annotations.Nullable;

/**
 * The result for one formula.
 *
 * @param limited whether time or memory ran out, for the verdict or for what was wanted with it
 * @param notes the warnings about this formula: what may mislead, and why something that was wanted is missing
 */
public record FormulaResult(
        Query query,
        Verdict verdict,
        String reason,
        double seconds,
        boolean limited,
        List<String> notes,
        Findings findings) {

    /** Some states of a set, and how many it has. */
    public record Sample(BigInteger count, List<String> names) {
        public static Sample of(Game game, Bdd set) {
            List<Bdd> listed =
                    game.names().list(set, game.model().isExplicit() ? Limits.LISTED_STATES : Limits.SHOWN_STATES);
            return new Sample(
                    game.count(set), listed.stream().map(game.names()::name).toList());
        }

        /** The names after {@code lead}, and how many more there are. States that list several values get a line each. */
        public List<String> lines(String lead) {
            BigInteger more = count.subtract(BigInteger.valueOf(names.size()));
            String rest = more.signum() > 0 ? " and " + more + " more" : "";
            if (names.stream().noneMatch(name -> name.contains(", "))) {
                return List.of(lead + " " + (count.signum() == 0 ? "no state" : String.join(", ", names) + rest));
            }
            String indent = " ".repeat(lead.length() - lead.stripLeading().length() + 4);
            List<String> lines = new ArrayList<>(
                    List.of(lead + " " + count + (count.equals(BigInteger.ONE) ? " state" : " states")));
            names.forEach(name -> lines.add(indent + name));
            if (!rest.isEmpty()) {
                lines.add(indent + rest.strip());
            }
            return lines;
        }
    }

    /** Where a formula holds, and where that is not known. */
    public record Extent(Sample holds, Sample open) {}

    /** What was wanted beside the verdict. */
    public record Findings(
            @Nullable Extent states,
            List<Evidence> evidence,
            List<Certificate.Strategy> strategies,
            @Nullable Picture picture) {
        static Findings of(List<Evidence> evidence) {
            return new Findings(null, evidence, List.of(), null);
        }
    }

    /** A verdict with nothing more. */
    public static FormulaResult bare(Query query, Verdict verdict, String reason, double seconds, boolean limited) {
        return new FormulaResult(query, verdict, reason, seconds, limited, List.of(), Findings.of(List.of()));
    }

    /** This outcome with more warnings; {@code cut} if a limit has cost it something that was wanted. */
    FormulaResult noting(List<String> more, boolean cut) {
        List<String> all = Stream.concat(notes.stream(), more.stream()).toList();
        return new FormulaResult(query, verdict, reason, seconds, limited || cut, all, findings);
    }

    FormulaResult with(Findings found) {
        return new FormulaResult(query, verdict, reason, seconds, limited, notes, found);
    }

    /** The verdict in lower case. */
    public String word() {
        return verdict.name().toLowerCase(Locale.ROOT);
    }
}
