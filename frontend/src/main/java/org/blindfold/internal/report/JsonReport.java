package org.blindfold.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evidence.Evidence;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.Problem;
import org.blindfold.internal.json.JsonObject;
import org.blindfold.internal.run.FormulaResult;
import org.blindfold.internal.run.Profile;
import org.blindfold.internal.run.Verification;
import org.blindfold.internal.work.Account;
import org.jspecify.annotations.Nullable;

/** The JSON report, schema 1. Fields are only ever added. */
public final class JsonReport {
    private JsonReport() {}

    /** The start of every line. */
    public static JsonObject head(String model, Map<String, Long> constants) {
        return new JsonObject()
                .with("schema", 1)
                .with("model", model)
                .withIf(!constants.isEmpty(), "constants", constants);
    }

    /** {@code survey} is null if the model could not be built within the limits, and {@code profile} unless it is wanted. */
    public static String of(
            JsonObject report,
            Settings settings,
            Verification.@Nullable Survey survey,
            List<String> warnings,
            List<FormulaResult> outcomes,
            @Nullable Profile profile) {
        report.with("semantics", settings.semantics().code())
                .with("method", lower(settings.method()))
                .with("subjective", settings.subjective());
        if (survey != null) {
            report.with("backend", lower(survey.backend()))
                    .with("reachable_states", survey.reachable().toString());
        }
        report.with("warnings", warnings).with("results", outcomes, JsonReport::result);
        if (profile != null) {
            JsonObject statistics = new JsonObject().with("phases", profile.phases(), JsonReport::account);
            report.with("statistics", statistics.with("formulas", profile.formulas(), JsonReport::account));
        }
        return report.line();
    }

    /** {@code error} is the first problem; {@code errors} lists all where there are several. */
    public static JsonObject error(String model, Map<String, Long> constants, List<Problem> problems) {
        List<Object> errors = problems.stream().map(JsonReport::problem).toList();
        return head(model, constants).with("error", errors.get(0)).withIf(errors.size() > 1, "errors", errors);
    }

    private static Object account(Account account) {
        JsonObject adaptations = new JsonObject();
        account.adaptations().forEach((heuristic, times) -> adaptations.with(heuristic.label(), times));
        return new JsonObject()
                .with("name", account.activity().label())
                .with("seconds", account.seconds())
                .with("work", account.work())
                .with("images", account.images())
                .with("peak_nodes", account.peakNodes())
                .with("adaptations", adaptations)
                .with("parts", account.parts(), JsonReport::account);
    }

    private static Object problem(Problem problem) {
        Place place = problem.place();
        JsonObject entry = new JsonObject().with("message", problem.message());
        return place.line() == 0 ? entry : entry.with("line", place.line()).with("column", place.column());
    }

    private static Object result(FormulaResult outcome) {
        JsonObject result = new JsonObject()
                .with("formula", outcome.query().text())
                .with("verdict", outcome.word())
                .with("reason", outcome.reason())
                .with("seconds", outcome.seconds());
        FormulaResult.Extent states = outcome.findings().states();
        if (states != null) {
            result.with("states", states.holds().names())
                    .with("state_count", states.holds().count().toString())
                    .with("unknown_states", states.open().names())
                    .with("unknown_state_count", states.open().count().toString());
        }
        List<Evidence> parts = outcome.findings().evidence();
        return parts.isEmpty() ? result : result.with("explanation", parts, JsonReport::evidence);
    }

    private static Object evidence(Evidence evidence) {
        return new JsonObject()
                .with("kind", lower(evidence.kind()))
                .with("formula", evidence.formula())
                .with("depth", evidence.depth())
                .with("summary", evidence.summary())
                .with("details", evidence.details())
                .with(
                        "plays",
                        evidence.plays(),
                        play -> trace(new JsonObject().with("caption", play.caption()), play.trace()));
    }

    /** Adds the steps of a play to {@code entry}. */
    public static JsonObject trace(JsonObject entry, Trace trace) {
        entry.with(
                "steps",
                trace.steps(),
                step -> new JsonObject()
                        .with("state", step.state())
                        .with("actions", step.actions())
                        .withIf(!step.memory().isEmpty(), "memory", step.memory())
                        .withIf(!step.remembered().isEmpty(), "remembered", step.remembered()));
        return entry.withIf(trace.loopTo() >= 0, "loop_to", trace.loopTo());
    }

    public static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
