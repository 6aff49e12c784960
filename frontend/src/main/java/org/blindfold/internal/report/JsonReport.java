package org.blindfold.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evidence.Evidence;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.Problem;
import org.blindfold.internal.json.JsonOutput;
import org.blindfold.internal.run.FormulaResult;
import org.blindfold.internal.run.Profile;
import org.blindfold.internal.run.Verification;
import org.blindfold.internal.work.Account;
import org.jspecify.annotations.Nullable;

/** The JSON report, schema 1. Fields are only ever added. */
public final class JsonReport {
    private JsonReport() {}

    /** The start of every line. */
    public static Map<String, Object> head(String model, Map<String, Long> constants) {
        Map<String, Object> head = JsonOutput.object("schema", 1, "model", model);
        if (!constants.isEmpty()) {
            head.put("constants", constants);
        }
        return head;
    }

    /** {@code survey} is null if the model could not be built within the limits, and {@code profile} unless it is wanted. */
    public static String of(
            String model,
            Map<String, Long> constants,
            Settings settings,
            Verification.@Nullable Survey survey,
            List<String> warnings,
            List<FormulaResult> outcomes,
            @Nullable Profile profile) {
        Map<String, Object> report = head(model, constants);
        report.put("semantics", settings.semantics().code());
        report.put("method", lower(settings.method()));
        report.put("subjective", settings.subjective());
        if (survey != null) {
            report.put("backend", lower(survey.backend()));
            report.put("reachable_states", survey.reachable().toString());
        }
        report.put("warnings", warnings);
        report.put("results", outcomes.stream().map(JsonReport::result).toList());
        if (profile != null) {
            report.put(
                    "statistics",
                    JsonOutput.object("phases", accounts(profile.phases()), "formulas", accounts(profile.formulas())));
        }
        return JsonOutput.line(report);
    }

    /** {@code error} is the first problem; {@code errors} lists all where there are several. */
    public static String error(String model, Map<String, Long> constants, List<Problem> problems) {
        Map<String, Object> report = head(model, constants);
        report.put("error", problem(problems.get(0)));
        if (problems.size() > 1) {
            report.put("errors", problems.stream().map(JsonReport::problem).toList());
        }
        return JsonOutput.line(report);
    }

    private static List<Object> accounts(List<Account> accounts) {
        List<Object> entries = new ArrayList<>();
        for (Account account : accounts) {
            Map<String, Long> adaptations = new LinkedHashMap<>();
            account.adaptations().forEach((heuristic, times) -> adaptations.put(heuristic.label(), times));
            entries.add(JsonOutput.object(
                    "name", account.activity().label(),
                    "seconds", account.seconds(),
                    "work", account.work(),
                    "images", account.images(),
                    "peak_nodes", account.peakNodes(),
                    "adaptations", adaptations,
                    "parts", accounts(account.parts())));
        }
        return entries;
    }

    private static Object problem(Problem problem) {
        Place place = problem.place();
        return place.line() == 0
                ? JsonOutput.object("message", problem.message())
                : JsonOutput.object("message", problem.message(), "line", place.line(), "column", place.column());
    }

    private static Object result(FormulaResult outcome) {
        Map<String, Object> result = JsonOutput.object(
                "formula",
                outcome.query().text(),
                "verdict",
                outcome.word(),
                "reason",
                outcome.reason(),
                "seconds",
                outcome.seconds());
        FormulaResult.Extent states = outcome.states();
        if (states != null) {
            result.put("states", states.holds().names());
            result.put("state_count", states.holds().count().toString());
            result.put("unknown_states", states.open().names());
            result.put("unknown_state_count", states.open().count().toString());
        }
        if (!outcome.evidence().isEmpty()) {
            result.put(
                    "explanation",
                    outcome.evidence().stream().map(JsonReport::evidence).toList());
        }
        return result;
    }

    private static Object evidence(Evidence evidence) {
        List<Object> plays = new ArrayList<>();
        for (Evidence.Play play : evidence.plays()) {
            Map<String, Object> entry = JsonOutput.object("caption", play.caption());
            entry.putAll(trace(play.trace()));
            plays.add(entry);
        }
        return JsonOutput.object(
                "kind", lower(evidence.kind()),
                "formula", evidence.formula(),
                "depth", evidence.depth(),
                "summary", evidence.summary(),
                "details", evidence.details(),
                "plays", plays);
    }

    public static Map<String, Object> trace(Trace trace) {
        List<Object> steps = new ArrayList<>();
        for (Trace.Step step : trace.steps()) {
            Map<String, Object> entry = JsonOutput.object("state", step.state(), "actions", step.actions());
            if (!step.memory().isEmpty()) {
                entry.put("memory", step.memory());
            }
            if (!step.remembered().isEmpty()) {
                entry.put("remembered", step.remembered());
            }
            steps.add(entry);
        }
        return trace.loopTo() < 0
                ? JsonOutput.object("steps", steps)
                : JsonOutput.object("steps", steps, "loop_to", trace.loopTo());
    }

    public static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
