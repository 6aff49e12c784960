package org.blindfold.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blindfold.internal.bdd.LimitReached;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.blindfold.internal.tuning.Heuristic;
import org.blindfold.internal.tuning.Named;
import org.blindfold.internal.tuning.Technique;
import org.blindfold.internal.work.Account;
import org.blindfold.internal.work.Phase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine can be watched and switched from the command line. */
class TuningTest extends WithFiles {
    private static final String LINK = "models/link.ispl";

    private static List<String> names(JsonNode report) {
        return report.get("statistics").findValuesAsText("name");
    }

    private static Set<String> adaptations(JsonNode report) {
        Set<String> fired = new TreeSet<>();
        report.findValues("adaptations").forEach(map -> map.fieldNames().forEachRemaining(fired::add));
        return fired;
    }

    @Test
    void statisticsHaveEachPhaseFormulaAndTechnique() {
        JsonNode report = Run.of("check", ROVER, "--json", "--stats").ok().report();
        assertThat(names(report))
                .contains("reading", "encoding", "reachability", "formula 3", "perfect-information", "greedy");
        JsonNode second = report.get("statistics").get("formulas").get(1);
        assertThat(List.of("work", "images", "peak_nodes"))
                .allMatch(field -> second.get(field).asLong() > 0);
        assertThat(adaptations(report)).contains("monolithic-relation");
        assertThat(Run.of("check", ROVER, "--json").report().has("statistics")).isFalse();
        assertThat(Run.of("check", ROVER, "--stats").out()).contains("peak nodes", "\n  reachability ", "\nformula 2 ");
    }

    @Test
    void theWorkIsTheSameInEveryRun() {
        List<List<String>> runs = Stream.generate(() ->
                        Run.of("check", LINK, "--json", "--stats").report().findValuesAsText("work"))
                .limit(2)
                .toList();
        assertThat(runs.get(0)).isEqualTo(runs.get(1));
    }

    @Test
    void techniquesAreChosenAndLeftOutByName() {
        Run only = Run.of("check", LINK, "--json", "--stats", "--only", "bounded-synthesis,clock")
                .ok();
        assertThat(only.report().findValuesAsText("verdict")).containsExactly("true");
        assertThat(names(only.report())).contains("bounded-synthesis").doesNotContain("horizon", "greedy", "all-paths");
        assertThat(Run.of("check", LINK, "--only", "greedy").ok().verdicts()).isEqualTo("U");
        assertThat(Run.of("check", ROVER, "--semantics", "ir", "--only", "clock")
                        .ok()
                        .verdicts())
                .isEqualTo("FUF");
        assertThat(adaptations(Run.of("check", ROVER, "--json", "--stats", "--without", "monolithic-relation")
                        .report()))
                .doesNotContain("monolithic-relation");
        assertThat(Run.of("tuning").ok().out()).contains("bounded-synthesis", "counter-sweep", "5000000* clauses");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --only; greedi; did you mean 'greedy'
            --only; sifting; unknown technique 'sifting'
            --without; perfect-information; every search starts
            --tune; head-start=-1; not negative
            --tune; headstart=1; did you mean 'head-start'
            """)
    void aWrongNameOrValueIsRefused(String option, String value, String message) {
        Run run = Run.of("check", ROVER, option, value);
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
    }

    /** Unlike the random games of the core's tests, these have many updates, arithmetic and templates. */
    @ParameterizedTest
    @CsvSource({"trains, iR", "castles, IR", "voting, ir", "tian-ji, IR", "scheduler, IR", "connect, IR", "safe, iR"})
    void noVerdictOrCountDependsOnTheTuning(String model, String semantics) {
        String heuristics = Stream.of(Heuristic.values()).map(Named::label).collect(Collectors.joining(","));
        List<String> results = Stream.of("--effort=1", "--tune=all=0", "--tune=all=1", "--without=" + heuristics)
                .map(option -> Run.of("check", "models/" + model + ".ispl", "--semantics", semantics, "--json", option)
                        .ok())
                .map(run -> run.report().get("reachable_states").asText() + " "
                        + run.report().findValuesAsText("verdict"))
                .toList();
        assertThat(results).containsOnly(results.get(0));
    }

    @Test
    void aCounterIsSweptInALargeVaultAndLosesNoState() {
        JsonNode report = Run.of(
                        "check",
                        "models/vault.ispl",
                        "-D",
                        "n=6",
                        "-D",
                        "marks=7",
                        "--json",
                        "--stats",
                        "-f",
                        "true",
                        "--tune",
                        "sweep-nodes=0")
                .report();
        assertThat(adaptations(report)).contains("counter-sweep");
        // For each choice of secrets, a closed lock has 2 * (7 + 1) states of alarm, dial and click, and the open vault
        // 2 * 7.
        assertThat(report.get("reachable_states").asLong()).isEqualTo(1 + (6 * 16 + 14) * (long) Math.pow(7, 6));
    }

    @Test
    void aTimeOutSaysWhereTheTimeWentAndWhatWasTried() {
        Run run = Run.of(
                "check", RESOURCES + "cases/attack.ispl", "--timeout", 2, "--effort", 1000, "--explain", "--stats");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out())
                .contains(
                        "time ran out; the time went into",
                        "tried perfect-information",
                        "before a verdict",
                        "\nformula 1 ");
    }

    @Test
    void theAdviceFitsWhatTookTheTime() {
        assertThat(advice(Technique.HORIZON)).contains("no time may be enough");
        assertThat(advice(Technique.KNOWLEDGE)).contains("decidable");
        assertThat(advice(Phase.AUTOMATON)).contains("fewer temporal operators");
        assertThat(advice(Phase.REORDERING)).contains("--without sifting");
    }

    private static String advice(Named activity) {
        Account account = new Account(activity, 1, 1, 1, 1, Map.of(), List.of());
        return new Shortfall(new LimitReached(LimitReached.Kind.TIME), false, List.of(account), Settings.DEFAULT)
                .reason();
    }

    @Test
    void knowledgeOfAnEmptyGroup() {
        String file = RESOURCES + "cases/empty-group.ispl";
        assertThat(Run.of("check", file).ok().verdicts()).isEqualTo("TT");
        assertThat(Run.of(
                                "check",
                                file,
                                "--explain",
                                "-f",
                                "GCK(others, false)",
                                "-f",
                                "DK(others, s | !s)",
                                "-f",
                                "s -> DK(others, s)")
                        .ok()
                        .verdicts())
                .isEqualTo("TTF");
    }
}
