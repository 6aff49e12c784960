package org.blindfold.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The option {@code -D}. */
class ConstantOptionsTest extends WithFiles {
    private static final String COUNTING =
            "const n = 1; Agent P Vars: x : 0..n; end Vars Actions = {a}; end Agent Formulae EF P.x = n; end Formulae";
    private static final String SUBMARINE = "models/submarine.ispl";

    @Test
    void laterConstantsFollowAnOverride() {
        assertThat(Run.of("info", ROBOTS, "-D", "n=3").out()).contains("const last = 5");
    }

    @ParameterizedTest
    @CsvSource({
        "info, Boat[4]",
        "submodels, candidate",
        "export --to ispl, Boat_4",
        "simulate --steps 1, Boat[4]",
        "check, Boat[1..4]"
    })
    void everyCommandTakesIt(String command, String shown) {
        List<String> words = List.of(command.split(" "));
        assertThat(Run.of(words, SUBMARINE, "-D", "boats=4", "-Dn=3").ok().out())
                .contains(shown);
        assertThat(Run.of(words, SUBMARINE, "-D", "ships=4").err()).contains("unknown constant 'ships'");
    }

    @ParameterizedTest
    @CsvSource({
        "n, expected NAME=INTEGER",
        "=3, expected NAME=INTEGER",
        "n=, an integer",
        "n=2.5, an integer",
        "n=99999999999, 32 bits",
        "n=5..2, lower bound",
        "N=2, unknown constant"
    })
    void aMistakeListsTheConstants(String definition, String message) {
        Run run = Run.of("check", SUBMARINE, "-D", definition);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message, "the constants n, boats");
    }

    @Test
    void reportsRecordTheValues() {
        for (String command : List.of("check", "info", "submodels")) {
            assertThat(Run.of(command, ROBOTS, "-D", "n=2", "--json").report().get("constants"))
                    .hasToString("{\"n\":2,\"last\":3}");
        }
        assertThat(Run.of("check", SUBMARINE, "-D", "n=0..1", "--json").reports().stream()
                        .map(report -> report.at("/constants/n").asText()))
                .containsExactly("0", "1");
        assertThat(Run.of("check", ROVER, "--json").report().has("constants")).isFalse();
    }

    @Test
    void aStrategyFileBringsItsConstantsAndItsConditions() {
        Path file = folder.resolve("strategy");
        String formula = "<<Boat[1..boats]>> F (Environment.bay + 1 > 0 & GK({Boat[1..2]}, Environment.found))";
        assertThat(Run.of("check", SUBMARINE, "-D", "n=2", "-D", "boats=2", "-f", formula, "--strategy", file)
                        .ok()
                        .verdicts())
                .isEqualTo("T");
        JsonNode written = Run.parse(read(file));
        assertThat(written.get("version").asInt()).isEqualTo(2);
        assertThat(written.get("constants")).hasToString("{\"n\":2,\"boats\":2}");
        assertThat(Run.of("certify", SUBMARINE, file).ok().out()).contains("with -D n=2 -D boats=2");
        assertThat(Run.of("simulate", SUBMARINE, "--strategy", file, "--steps", 2)
                        .ok()
                        .out())
                .doesNotContain("Boat[3]");

        Run larger = Run.of("certify", SUBMARINE, file, "-D", "n=6");
        assertThat(larger.status()).isEqualTo(1);
        assertThat(larger.err()).contains("another size");
        assertThat(Run.of("certify", SUBMARINE, write("old", read(file).replaceFirst("(\"version\": ?)2", "$11")))
                        .err())
                .contains("need \"version\": 2");
        assertThat(Run.of("certify", SUBMARINE, write("odd", read(file).replaceFirst("(\"n\": ?)2", "$1\"two\"")))
                        .err())
                .contains("must be an integer");
    }

    @Test
    void aStoredStrategyWithConstantsIsStillCertified() {
        assertThat(Run.of("certify", "models/coercion.ispl", RESOURCES + "stored/coercion-strategy-v2.json")
                        .ok()
                        .out())
                .contains("certified under iR with -D n=2");
    }

    @Test
    void otherMisusesAreRefused() {
        assertThat(Run.of("check", ROVER, "-D", "n=1").err()).contains("no constants");
        assertThat(Run.of("check", SUBMARINE, "-D", "n=1", "-D", "n=2").err()).contains("given twice");
        assertThat(Run.of("info", SUBMARINE, "-D", "n=1..2").err()).contains("only check takes a range");
        assertThat(Run.of("check", SUBMARINE, "-D", "n=1..2", "--strategy", folder.resolve("s"))
                        .err())
                .contains("of one size");
    }

    @Test
    void aRangeEndsWithATableAndGoesOnAfterABadSize() {
        Run run = Run.of("check", SUBMARINE, "-D", "n=0..2", "-D", "boats=1..2", "--jobs", 2);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(SUBMARINE + " -D n=0 -D boats=1:");
        assertThat(run.out().replaceAll("(?m) +[\\d.]+$", "")).endsWith("""
                n  boats  states  verdicts  seconds
                0      1       -  -
                0      2       -  -
                1      1       3  T
                1      2       3  T T
                2      1       5  F
                2      2       5  F T
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n=2,4,8        | 2 4 8
            n=10..35:10    | 10 20 30
            n=7, 1..2, 3   | 7 1 2 3
            """)
    void listsAndStepsGiveTheirSizesInOrder(String definition, String sizes) {
        Run run = Run.of("check", write("m", COUNTING), "-D", definition, "--json")
                .ok();
        assertThat(run.reports().stream()
                        .map(report -> report.at("/constants/n").asText()))
                .containsExactly(sizes.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n=5..2    | the range is empty; the lower bound comes first, as in 2..5
            n=2..5:0  | the step must be at least 1
            n=2,m=3   | give each constant a -D of its own
            n=2,      | expected integers
            n=10,000  | expected integers
            n=2...5   | expected integers
            """)
    void aBadSeriesIsRefusedWithItsCause(String definition, String cause) {
        Run run = Run.of("check", write("m", COUNTING), "-D", definition);
        assertThat(run.err()).contains("-D " + definition + ": " + cause);
        assertThat(run.status()).isEqualTo(2);
    }
}
