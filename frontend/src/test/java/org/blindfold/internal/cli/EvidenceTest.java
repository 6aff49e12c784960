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
import org.junit.jupiter.params.provider.ValueSource;

/** Explanations, strategy files and the simulator. */
class EvidenceTest extends WithFiles {
    private static final String STORED = RESOURCES + "stored/rover-strategy-v1.json";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            rover.json; <<rover,mechanic>> F (oc & <<rover>> F (pl & F oc)); strategy; rover uses memory
            rover.json; A G !pl; path; fails on this path
            rover.json; E G F pr; path; and again from step
            rover.json; <<rover>> F oc; opponents; mechanic alone can prevent it
            rover.json; <<rover>> F (oc & ip); opponents; no play meets the objective
            shells.json; <<gambler>> F gamblerRight; information; gambler cannot tell these apart
            shells.json; K(gambler, left); knowledge; left itself is false
            shells.json; A G (left -> K(gambler, left)); knowledge; also thinks the second state possible
            """)
    void eachKindOfVerdictIsExplained(String model, String formula, String kind, String words) {
        List<String> line = List.of("check", "models/" + model, "-f", formula, "--explain");
        assertThat(Run.of(line).ok().out()).contains(words);
        assertThat(Run.of(line, "--json").report().findValuesAsText("kind")).contains(kind);
    }

    private static String explained(String model, String... options) {
        return Run.of(List.of("check", RESOURCES + "ispl/" + model + ".ispl", "--explain"), List.of(options))
                .ok()
                .out()
                .replaceAll("\\s+", " ");
    }

    @Test
    void aDilemmaLeavesNoCellThatIsSafeAfterBothHistories() {
        assertThat(explained("mines", "-D", "m=2", "--subjective"))
                .contains(
                        "no way of playing on wins",
                        "play dig[2][3] or dig[3][1] after",
                        "play dig[1][3] or dig[3][2] after");
    }

    @Test
    void twoBoatsAreShownThreeBays() {
        assertThat(Run.of("check", "models/submarine.ispl", "-f", "<<Boat[1..2]>> F Environment.found", "--explain-all")
                        .ok()
                        .out())
                .contains("the team cannot tell these apart")
                .containsPattern("(?s)(an informed team would play.*){3}");
    }

    @Test
    void aSecretIsShownWhereItIsTrueAndHasBeenSpokenOf() {
        assertThat(explained("russian-cards", "-f", "AG !K(Cath, Environment.ha[0])"))
                .contains("unlike in the first", "msg=", " ha[0]", "!ha[0]")
                .doesNotContain("msg=-1", "itself is false");
    }

    @Test
    void aLongStrategyIsShownAtWork() {
        assertThat(explained("hanabi"))
                .contains("goes by its own history", "play hint[", "top=4", "P[2] uses memory")
                .doesNotContain("all-seeing");
    }

    @Test
    void controllersThatAgreeBecomeOne() {
        String model = RESOURCES + "ispl/split-strategy.ispl";
        String file = folder.resolve("one.json").toString();
        assertThat(explained("split-strategy", "--strategy", file))
                .contains("from every initial state", "who can tell all states apart")
                .doesNotContain("won with perfect");
        assertThat(Run.of("export", model, "--strategy", file, "--to", "dot")
                        .ok()
                        .out())
                .doesNotContain("(from");
        Run.of("certify", model, file, "--fail-on-warning").ok();
    }

    @Test
    void controllersThatDisagreeSayWhereTheyApply() {
        String file = folder.resolve("two.json").toString();
        assertThat(explained("monty-hall", "--strategy", file))
                .contains("starts with car=1 like", "starts with car=2..3 like");
        assertThat(Run.of("export", RESOURCES + "ispl/monty-hall.ispl", "--strategy", file, "--to", "dot")
                        .ok()
                        .out())
                .contains("Player (from car=1)", "Player (from car=2..3)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GK({}, secret)", "DK({}, secret)", "GCK({}, secret)", "secret -> !DK({}, secret)"})
    void anEmptyGroupIsExplainedToo(String formula) {
        assertThat(explained("opacity", "-f", formula, "--fail-on-warning")).containsAnyOf(" holds", " fails");
    }

    @Test
    void anUnknownNamesTheOpenFormulaAndWhatToTry() {
        JsonNode result = Run.of("check", "models/shells.json", "--effort", "0.000001", "--explain", "--json")
                .report()
                .at("/results/0");
        assertThat(result.get("verdict").asText()).isEqualTo("unknown");
        assertThat(result.get("reason").asText()).contains("--effort", "--explain");
        assertThat(result.at("/explanation/0/summary").asText())
                .startsWith("<<witness>> F witnessRight is not decided");
        assertThat(result.at("/explanation/0/kind").asText()).isEqualTo("open");
    }

    @ParameterizedTest
    @CsvSource({
        "rover.json, --method=auto",
        "rover.json, --method=submodels",
        "shells.json, --semantics=iR",
        "shells.json, --semantics=IR",
        "rover.ispl, --semantics=ir",
        "safe.ispl, --subjective",
        "channel.ispl, --semantics=iR"
    })
    void aWrittenStrategyIsCertified(String model, String option) {
        Path file = folder.resolve("s.json");
        Run.of("check", "models/" + model, option, "--strategy", file).ok();
        assertThat(Run.of("certify", "models/" + model, file).ok().out()).contains("certified under");
    }

    @Test
    void aStrategyOfVersionOneStillOpens() {
        assertThat(Run.of("certify", ROVER, STORED, "--json")
                        .ok()
                        .report()
                        .get("certified")
                        .asBoolean())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            "action":"ok"; "action":"nok"; 1; this play misses the objective
            "action":"chk"; "action":"mp"; 1; where it is not enabled
            "action":"chk"; "action":"fly"; 1; has no action 'fly'
            "state":["sI"]; "state":["sI","s1"]; 1; cannot observe
            "version": 1; "version": 3; 2; up to version 2
            "semantics": "iR"; "semantics": "ir"; 1; has memory
            """)
    void aDamagedStrategyIsRefused(String from, String to, int status, String reason) {
        Run run = Run.of("certify", ROVER, edit(STORED, from, to));
        assertThat(run.out() + run.err()).contains(reason);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void aStrategyIsRefusedOnAModelThatItLoses() {
        Run run = Run.of("certify", edit(ROVER, "\"s1\", \"toState\": \"s4\"", "\"s1\", \"toState\": \"e1\""), STORED);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("refused", "0: ");
    }

    @Test
    void theSimulatorStepsShowsWhatAgentsSeeAndUndoes() {
        String out = Run.typing("rover=chk mechanic=cw\nok\nundo\nnok\n", "simulate", ROVER)
                .ok()
                .out();
        assertThat(out)
                .containsSubsequence(
                        "step 0: sI",
                        "step 1: s2",
                        "rover sees s1 or s2 or s3",
                        "step 2: s4",
                        "step 1: s2",
                        "step 2: e1");
        assertThat(Run.typing("rover=mp\n", "simulate", ROVER).err()).contains("not enabled");
    }

    @Test
    void aSeedRepeatsAndAStrategyPlaysItsAgents() {
        List<Object> line = List.of("simulate", ROVER, "--seed", 7, "--steps", 12);
        assertThat(Run.of(line).ok().out()).isEqualTo(Run.of(line).out()).contains("step 12");
        assertThat(Run.of(line, "--strategy", STORED).ok().out()).contains("following the strategy", "step 2: s4");
    }
}
