package org.blindfold.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example models, the JSON report and the exit statuses. */
class CheckCommandTest extends WithFiles {
    @ParameterizedTest
    @CsvSource({
        "rover.json, --semantics=iR, FTF",
        "rover.json, --method=submodels, FTF",
        "rover.json, --semantics=IR, FTF",
        "rover.json, --semantics=ir, FFF",
        "shells.json, --semantics=iR, TFF",
        "shells.json, --semantics=IR, TTT",
        "shells.json, --semantics=ir, FFF",
        "shells.json, --method=submodels, UUU",
        "rover.ispl, --semantics=iR, FTFTT",
        "safe.ispl, --semantics=iR, TT",
        "safe.ispl, --subjective, TF",
        "channel.ispl, --semantics=iR, TFTF"
    })
    void theExamplesHaveTheirVerdicts(String model, String option, String verdicts) {
        assertThat(Run.of("check", "models/" + model, option).ok().verdicts()).isEqualTo(verdicts);
    }

    @Test
    void onlyABranchingSearchForSubmodelsNeedsEffort() {
        Path relay =
                write("relay", Run.of("generate", "rover", "--rovers", 3).ok().out());
        assertThat(Run.of("check", relay, "--method=submodels", "--effort=0.0000001")
                        .verdicts())
                .isEqualTo("FTF");
        JsonNode shells = Run.of("check", "models/shells.json", "--method=submodels", "--effort=0.0000001", "--json")
                .report();
        assertThat(shells.at("/results/0/reason").asText()).contains("used up its effort");
    }

    @Test
    void theRoverHasThePapersCandidatesAndSets() {
        String formula = "<<rover,mechanic>> F ((oc & rm) & <<rover>> F ((pl | pr) & F (oc & rm)))";
        JsonNode candidates = Run.of("submodels", ROVER, "-f", formula, "--json")
                .ok()
                .report()
                .get("candidates");
        assertThat(candidates)
                .extracting(candidate -> names(candidate.get("left_out")))
                .containsExactlyInAnyOrder("s1 s2", "s1 s3", "s2 s3");
        assertThat(candidates)
                .filteredOn(candidate -> names(candidate.get("left_out")).equals("s1 s3"))
                .allSatisfy(candidate -> {
                    for (String side : List.of("negative", "positive")) {
                        assertThat(names(candidate.at("/subformulas/0/" + side)))
                                .isEqualTo("s4 s5 s6 s7 s8");
                        assertThat(names(candidate.at("/subformulas/1/" + side)))
                                .isEqualTo("sI s2 s4 s5 s6 s7 s8");
                    }
                });
    }

    private static String names(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).collect(Collectors.joining(" "));
    }

    @Test
    void aBadFileDoesNotStopTheOthers() {
        Path bad = edit(ROVER, "\"toState\": \"s4\"", "\"toState\": \"s44\"");
        Run run = Run.of("check", "--json", bad, "missing.json", ROVER);
        assertThat(run.status()).isEqualTo(2);
        List<JsonNode> reports = run.reports();
        assertThat(reports.get(0).at("/error/message").asText()).isEqualTo("unknown state 's44'; did you mean 's4'?");
        assertThat(reports.get(0).at("/error/line").asInt()).isPositive();
        assertThat(reports.get(1).at("/error/message").asText()).contains("no such file");
        assertThat(reports.get(2).get("schema").asInt()).isEqualTo(1);
        assertThat(reports.get(2).get("model").asText()).isEqualTo(ROVER);
        assertThat(reports.get(2).get("reachable_states").textValue()).isEqualTo("11");
        assertThat(reports.get(2).findValuesAsText("verdict")).containsExactly("false", "true", "false");
    }

    @ParameterizedTest
    @CsvSource({
        "check models/rover.json --require-true, 1",
        "check models/safe.ispl --require-true, 0",
        "check models/rover.json --semantics Ir, 2",
        "check models/rover.json --semantics IR --subjective, 2",
        "check models/rover.json --timeout 0, 2",
        "check models/rover.json --memory lots, 2",
        "check models/rover.json --shard 3/2, 2",
        "check models/rover.json --strategy models/rover.json, 2",
        "check models, 2",
        "check, 2",
        "chekc models/rover.json, 2",
        "--version, 0",
        "check --help, 0",
        "info models/rover.json models/safe.ispl, 0"
    })
    void theExitStatusTellsWhatHappened(String line, int status) {
        Run run = Run.of(List.of(line.split(" ")));
        assertThat(run.status()).isEqualTo(status);
        assertThat(status == 2 ? run.err() : run.out()).isNotBlank().doesNotContain("Exception", "\033");
    }

    @Test
    void statesListsWhereAFormulaHolds() {
        JsonNode result = Run.of("check", ROVER, "-f", "E X (pl | pr)", "--states", "--json")
                .report()
                .at("/results/0");
        assertThat(names(result.get("states"))).isEqualTo("s6 s7");
    }

    @Test
    void shardsAndJobsGiveTheOutputOfOneRun() {
        List<String> models = List.of(ROVER, "models/shells.json", "models/rover.ispl", "models/safe.ispl", COUNTER);
        String shards = IntStream.rangeClosed(1, 3)
                .mapToObj(k -> Run.of("check", models, "--shard", k + "/3", "--jobs", 2)
                        .ok()
                        .out())
                .collect(Collectors.joining());
        assertThat(shards).isEqualTo(Run.of("check", models).out());
    }

    @Test
    void aTerminalGetsColour() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), Set.of(Terminal.Stream.OUT), true);
        Main.run(terminal, "check", ROVER);
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("\033[1;32mTRUE\033[0m");
    }
}
