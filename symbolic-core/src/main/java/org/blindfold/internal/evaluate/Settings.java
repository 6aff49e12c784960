package org.blindfold.internal.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.work.Budget;
import org.blindfold.internal.work.Context;
import org.blindfold.internal.work.Work;

/**
 * What a check means.
 *
 *
 * @param evidence whether the strategies that searches find are kept
 */
public record Settings(Semantics semantics, Method method, boolean subjective, boolean evidence) {
    /** Imperfect information and perfect recall, by every method. */
    public static final Settings DEFAULT = new Settings(Semantics.PERFECT_RECALL, Method.AUTO, false, false);

    /** What the searches for one formula may do at the default effort. */
    private static final long DEFAULT_WORK = 130_000_000;

    /** What agents see and remember. */
    public enum Semantics {
        PERFECT_RECALL("iR", "imperfect information, perfect recall"),
        PERFECT_INFORMATION("IR", "perfect information, perfect recall"),
        MEMORYLESS("ir", "imperfect information, no memory");

        private final String code;
        private final String meaning;

        Semantics(String code, String meaning) {
            this.code = code;
            this.meaning = meaning;
        }

        public static Optional<Semantics> of(String code) {
            return Arrays.stream(values())
                    .filter(semantics -> semantics.code.equals(code))
                    .findFirst();
        }

        public String code() {
            return code;
        }
    }

    /** How iR is approached. */
    public enum Method {
        AUTO,
        SUBMODELS
    }

    /** Throws {@link IllegalArgumentException} for a combination that has no meaning. */
    public Settings {
        if (subjective && semantics == Semantics.PERFECT_INFORMATION) {
            throw new IllegalArgumentException(
                    "the subjective reading needs semantics iR or ir: under IR nobody confuses states");
        }
        if (method == Method.SUBMODELS && semantics == Semantics.MEMORYLESS) {
            throw new IllegalArgumentException("the method submodels needs semantics iR: its strategies use memory");
        }
    }

    public static Settings of(Semantics semantics, Method method) {
        return new Settings(semantics, method, false, false);
    }

    /** For example {@code iR (imperfect information, perfect recall), subjective}. */
    public String inWords() {
        return semantics.code + " (" + semantics.meaning + ")" + (subjective ? ", subjective" : "")
                + (method == Method.SUBMODELS && semantics == Semantics.PERFECT_RECALL ? ", by sub-models" : "");
    }

    /** The agents whose confusion about the first state a strategy must cope with. */
    public List<Integer> unsureOfStart(List<Integer> members) {
        return subjective ? members : List.of();
    }

    /** A budget for one formula. Only iR is undecidable; the other semantics run until they know. */
    public Budget budget(Context context) {
        return context.work().budget(hasRecall() ? (long) (context.tuning().effort() * DEFAULT_WORK) : Work.UNLIMITED);
    }

    /** Whether this is iR. */
    public boolean hasRecall() {
        return semantics == Semantics.PERFECT_RECALL;
    }
}
