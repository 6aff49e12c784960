package org.blindfold.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.json.StrategyFile;
import org.blindfold.internal.run.FormulaResult;
import org.blindfold.internal.run.Verification;

/** The verdict on one formula, with its evidence if {@link Options#withEvidence} asked for that. */
public final class Result {
    private final FormulaResult outcome;
    private final Settings settings;
    private final Map<String, Long> constants;
    private final List<String> warnings;

    /** TRUE and FALSE are proofs. */
    public enum Verdict {
        /** The formula holds in every initial state. */
        TRUE,
        /** It fails in some initial state. */
        FALSE,
        /** Neither was proved; {@link Result#reason()} says why. */
        UNKNOWN
    }

    Result(FormulaResult outcome, Settings settings, Map<String, Long> constants, List<String> warnings) {
        this.constants = constants;
        this.outcome = outcome;
        this.settings = settings;
        this.warnings =
                Stream.concat(warnings.stream(), outcome.notes().stream()).toList();
    }

    /** {@return the verdict} */
    public Verdict verdict() {
        return Verdict.valueOf(outcome.verdict().name());
    }

    /** {@return what decided the formula, or why nothing did, in words that may change between releases} */
    public String reason() {
        return outcome.reason();
    }

    /** {@return whether time or memory ran out} */
    public boolean hitLimit() {
        return outcome.limited();
    }

    /** {@return what may make the verdict meaningless, such as a deadlock or a win by preventing fair plays} */
    public List<String> warnings() {
        return warnings;
    }

    /** {@return the lines that {@code --explain-all} prints; none without evidence} */
    public List<String> explanation() {
        return outcome.findings().evidence().stream()
                .flatMap(part -> part.lines().stream())
                .toList();
    }

    /** {@return the strategy file that {@code --strategy} writes, if the formula is true by some coalition's strategy} */
    public Optional<String> strategy() {
        return Verification.certificate(List.of(outcome), settings)
                .map(certificate -> StrategyFile.write(certificate, constants));
    }

    @Override
    public String toString() {
        return verdict() + ": " + reason();
    }
}
