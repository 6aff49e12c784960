package org.blindfold.api;

import java.time.Duration;
import org.blindfold.internal.bdd.Backend;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.run.Resources;
import org.jspecify.annotations.Nullable;

/** What a check means, and its budget. Start from {@link #defaults()}; each {@code with} method returns a copy. */
public final class Options {
    final Settings settings;
    final Resources resources;

    /** What agents see and remember. */
    public enum Semantics {
        /** iR: their own observations, all remembered. Undecidable, so a verdict may be unknown. */
        PERFECT_RECALL,
        /** IR: the whole state. */
        PERFECT_INFORMATION,
        /** ir: their own present observation only. */
        MEMORYLESS
    }

    /** How iR is approached. */
    public enum Method {
        /** Every sound bound, from cheap to dear. */
        AUTO,
        /** The procedure of Ferrando and Malvone alone. */
        SUBMODELS
    }

    /** The BDD library. */
    public enum Library {
        /** BuDDy for large models if it loads and is free, else JavaBDD. */
        AUTO,
        /** JavaBDD, which always works. */
        JAVA,
        /** BuDDy, which must be installed. */
        BUDDY
    }

    private Options(Settings settings, Resources resources) {
        this.settings = settings;
        this.resources = resources;
    }

    /** {@return iR by every method, at the default effort, without limits and without evidence} */
    public static Options defaults() {
        return new Options(Settings.DEFAULT, Resources.DEFAULT);
    }

    /**
     * {@return these options under other semantics}
     *
     * @param semantics not {@code PERFECT_INFORMATION} if subjective, and not {@code MEMORYLESS} by sub-models
     */
    public Options withSemantics(Semantics semantics) {
        Settings.Semantics meaning = Settings.Semantics.valueOf(semantics.name());
        return with(meaning, settings.method(), settings.subjective(), settings.evidence());
    }

    /**
     * {@return these options with another method}
     *
     * @param method how iR is approached
     */
    public Options withMethod(Method method) {
        Settings.Method approach = Settings.Method.valueOf(method.name());
        return with(settings.semantics(), approach, settings.subjective(), settings.evidence());
    }

    /**
     * {@return these options with or without the subjective reading}
     *
     * @param subjective whether a strategy must also win from the states that a member confuses with the first
     */
    public Options withSubjective(boolean subjective) {
        return with(settings.semantics(), settings.method(), subjective, settings.evidence());
    }

    /**
     * {@return these options with another budget for the searches under iR}
     *
     * @param factor a positive multiple of the default, which is counted in work so that verdicts repeat
     */
    public Options withEffort(double factor) {
        return new Options(settings, resources.tuned(resources.tuning().withEffort(factor)));
    }

    /**
     * {@return these options with or without evidence}
     *
     * @param evidence whether results carry an explanation and a strategy
     */
    public Options withEvidence(boolean evidence) {
        return with(settings.semantics(), settings.method(), settings.subjective(), evidence);
    }

    /**
     * {@return these options with a time limit, after which the verdict is unknown}
     *
     * @param timeout positive; for the formula, and once more each for reading it and for building the model
     */
    public Options withTimeout(Duration timeout) {
        require(timeout.compareTo(Duration.ZERO) > 0, "the timeout must be positive");
        Duration longest = Duration.ofNanos(Long.MAX_VALUE);
        return with(resources.backend(), timeout.compareTo(longest) < 0 ? timeout : longest, resources.memoryBytes());
    }

    /**
     * {@return these options with a memory limit, beyond which the verdict is unknown}
     *
     * @param bytes positive; for the BDD tables
     */
    public Options withMemory(long bytes) {
        require(bytes > 0, "the memory must be positive");
        return with(resources.backend(), resources.timeout(), bytes);
    }

    /**
     * {@return these options with another BDD library}
     *
     * @param library one that loads here
     */
    public Options withLibrary(Library library) {
        Backend backend = Backend.valueOf(library.name());
        require(backend.problem().isEmpty(), backend.problem().orElse(""));
        return with(backend, resources.timeout(), resources.memoryBytes());
    }

    private Options with(Backend backend, @Nullable Duration timeout, long bytes) {
        return new Options(settings, new Resources(backend, timeout, bytes).tuned(resources.tuning()));
    }

    private Options with(Settings.Semantics semantics, Settings.Method method, boolean subjective, boolean evidence) {
        return new Options(new Settings(semantics, method, subjective, evidence), resources);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
