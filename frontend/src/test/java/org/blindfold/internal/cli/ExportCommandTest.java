package org.blindfold.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports and generated models are read back with the same meaning. */
class ExportCommandTest extends WithFiles {
    private static final List<List<String>> READINGS = List.of(
            List.of("--semantics=IR"),
            List.of("--semantics=iR"),
            List.of("--semantics=ir"),
            List.of("--subjective"),
            List.of("--method=submodels"));

    private void assertSameMeaning(Object model, String format) {
        Path exported =
                write("exported", Run.of("export", model, "--to", format).ok().out());
        for (List<String> reading : READINGS) {
            List<JsonNode> reports =
                    Run.of("check", "--json", model, exported, reading).ok().reports();
            for (String field : List.of("verdict", "reachable_states")) {
                assertThat(reports.get(1).findValuesAsText(field))
                        .as(reading.toString())
                        .isEqualTo(reports.get(0).findValuesAsText(field));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ROVER,
                "models/shells.json",
                "models/rover.ispl",
                "models/safe.ispl",
                "models/channel.ispl",
                COUNTER,
                ROBOTS,
                "models/coercion.ispl",
                "models/consensus.ispl"
            })
    void anExampleSurvivesBothExports(String model) {
        assertSameMeaning(model, "ispl");
        assertSameMeaning(model, "json");
    }

    @Test
    void aRandomGameAgreesWithItsIsplExport() {
        for (int seed = 0; seed < 40; seed++) {
            assertSameMeaning(
                    write(
                            "game",
                            Run.of("generate", "random", "--states", 6, "--hidden", 70, "--seed", seed)
                                    .ok()
                                    .out()),
                    "ispl");
        }
    }

    @Test
    void keywordsAreEscapedAndNoFormulaIsDroppedSilently() {
        Path model = write(
                "keywords",
                read(ROVER)
                        .replace("\"s4\"", "\"end\"")
                        .replace("\"chk\"", "\"Action\"")
                        .replace("\"s5\"", "\"5 o'clock\""));
        assertSameMeaning(model, "ispl");
        assertThat(Run.of("export", model, "--to", "ispl").err())
                .contains("end as end_", "MCMAS cannot express formula 1");
    }

    @Test
    void someNegativeSubmodelProvesTheRoversSecondFormula() {
        List<String> verdicts = IntStream.rangeClosed(1, 3)
                .mapToObj(number -> Run.of("export", ROVER, "--to", "ispl", "--submodel", number)
                        .ok()
                        .out())
                .map(text -> Run.of("check", write("submodel", text), "--semantics", "IR")
                        .ok()
                        .verdicts())
                .toList();
        assertThat(verdicts).contains("FTF").allMatch(found -> found.matches("F.F"));
    }

    @Test
    void dotKeepsNamesAsText() {
        Path model = write("names", read(ROVER).replace("\"s8\"", "\"\\\"];x[\\\\N&lt;\""));
        assertThat(Run.of("export", model, "--to", "dot").ok().out()).contains("[label=\"\\\"];x[\\\\N&amp;lt;\\n");
    }

    @Test
    void aFleetIsCheckedButNotListed() {
        Path fleet = write(
                "fleet",
                Run.of("generate", "rover", "--fleet", "--rovers", 8).ok().out());
        assertThat(Run.of("check", fleet).verdicts()).isEqualTo("FTF");
        Run run = Run.of("export", fleet, "--to", "json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("too many to list");
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1, json", "9, 9, 2, json", "3, 1, 4, ispl", "2, 5, 3, ispl"})
    void aRelayHasItsSizeAndVerdicts(int rovers, int mechanics, int sites, String format) {
        Path relay = folder.resolve("relay");
        Run.of(
                        "generate",
                        "rover",
                        "--rovers",
                        rovers,
                        "--mechanics",
                        mechanics,
                        "--sites",
                        sites,
                        "--to",
                        format,
                        "-o",
                        relay)
                .ok();
        Run run = Run.of("check", relay, "--strict").ok();
        assertThat(run.verdicts()).isEqualTo("FTF");
        assertThat(run.out()).contains(rovers * (7 + 2 * sites) + " reachable states");
    }

    @Test
    void deeplyNestedEquivalencesAreNotWrittenOut() {
        String formula = "<<rover>> G " + "(oc <-> ".repeat(40) + "oc" + ")".repeat(40);
        assertThat(Run.of("export", ROVER, "--to", "ispl", "-f", formula).ok().out())
                .contains("ATL* " + formula);
    }
}
