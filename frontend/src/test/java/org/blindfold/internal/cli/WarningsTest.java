package org.blindfold.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.blindfold.api.GameModel;
import org.blindfold.api.Options;
import org.blindfold.api.Result;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Verdicts that are right but may mislead say so, and their twins that do not mislead say nothing. */
class WarningsTest extends WithFiles {
    private static final String UNFAIR = RESOURCES + "ispl/unfair-win.ispl";
    private static final String MONTY = RESOURCES + "ispl/monty-hall.ispl";
    private static final String OPACITY = RESOURCES + "ispl/opacity.ispl";
    private static final String LAMP = RESOURCES + "ispl/remembered-lamp.ispl";
    private static final String STRICT = "--fail-on-warning";

    @ParameterizedTest
    @ValueSource(strings = {"iR", "IR", "ir"})
    void aWinByPreventingFairPlaysIsCalledThat(String semantics) {
        Path report = folder.resolve("report.html");
        Run run = Run.of("check", UNFAIR, "--semantics", semantics, "--report", report)
                .ok();
        assertThat(run.verdicts()).isEqualTo("T");
        assertThat(run.out()).contains("-- won only by preventing fair plays");
        assertThat(run.err()).contains("<<guard>> G !inside", "MCMAS answers false");
        assertThat(read(report)).contains("MCMAS answers false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"!<<guard>> G !inside", "EF <<guard>> G !inside", "[[guard]] F inside"})
    void soIsOneThatTheVerdictRestsOn(String formula) {
        assertThat(Run.of("check", UNFAIR, "-f", formula).ok().err()).contains("only by preventing fair plays");
    }

    @ParameterizedTest
    @ValueSource(strings = {"iR", "IR", "ir"})
    void aStrategyThatKeepsFairPlaysIsPreferred(String semantics) {
        // Dozing wins too, and comes first.
        Path model = edit(UNFAIR, "Actions = {patrol, doze};", "Actions = {doze, patrol};");
        Path file = folder.resolve("s.json");

        Run run = Run.of(
                "check", model, "--semantics", semantics, "-f", "<<guard>> F G awake", "--strategy", file, STRICT);
        assertThat(run.ok().verdicts()).isEqualTo("T");
        Run.of("certify", model, file, STRICT).ok();
    }

    @Test
    void aWinByAnActionWithoutASuccessorIsCalledThat() {
        Path model = write("m.ispl", """
                Agent P
                  Vars: x : 0..1; end Vars
                  Actions = {up, stay};
                  Protocol: Other : {up, stay}; end Protocol
                  Evolution: x = x + 1 if Action = up; end Evolution
                end Agent
                Evaluation top if P.x = 1; end Evaluation
                InitStates P.x = 1; end InitStates
                """);
        Run run = Run.of("check", model, "-f", "<<P>> X !top", "-f", "<<P>> G top")
                .ok();
        assertThat(run.verdicts()).isEqualTo("TT");
        assertThat(run.err())
                .containsOnlyOnce("only by an action without a successor")
                .contains("<<P>> X !top is won");
    }

    @Test
    void ofLinesThatAssignAlikeOnlyThoseThatOverflowAreNamed() {
        Path model = write("m.ispl", """
                Agent P
                  Vars: x : 0..2; end Vars
                  Actions = {up, leap, stay};
                  Protocol: Other : {up, stay}; end Protocol
                  Evolution:
                    x = x + 1 if Action = up and x < 2;
                    x = x + 1 if Action = leap;
                    x = x + 1 if Action = up and x = 2;
                  end Evolution
                end Agent
                Evaluation top if P.x = 2; end Evaluation
                InitStates P.x = 0; end InitStates
                """);
        assertThat(Run.of("check", model, "-f", "EF top").ok().err())
                .contains("line 8")
                .doesNotContain("line 6", "line 7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--semantics=iR", "--semantics=ir", "--method=submodels"})
    void aWinThatNeedsToKnowTheStartIsCalledThat(String option) {
        Path file = folder.resolve("s.json");
        Run run = Run.of("check", MONTY, option, "--strategy", file).ok();
        assertThat(run.verdicts()).isEqualTo("T");
        assertThat(run.err()).contains("<<Player>> F win needs different strategies", "--subjective");
        assertThat(Run.of("certify", MONTY, file, "--json")
                        .ok()
                        .report()
                        .get("warnings")
                        .toString())
                .contains("--subjective");
        assertThat(Run.of("certify", MONTY, file, STRICT).status()).isEqualTo(1);
    }

    @Test
    void oneStrategyForAllStartsNeedsNoWarning() {
        Run.of("check", MONTY, "--subjective", STRICT).ok();
        Run.of("check", MONTY, "--semantics", "IR", STRICT).ok();
        assertThat(Run.of("check", MONTY, "-f", "<<Player>> F Environment.pick = 2", STRICT)
                        .ok()
                        .verdicts())
                .isEqualTo("T");
    }

    @Test
    void knowledgeThatMemoryWouldGiveIsPointedOut() {
        String goal = "<<Robot>> F K(Robot, found)";
        Result result = GameModel.load(Path.of(LAMP)).check(goal, Options.defaults());
        assertThat(result.verdict()).isEqualTo(Result.Verdict.FALSE);
        assertThat(result.warnings()).singleElement().asString().startsWith("K(Robot, found) has no memory");
        Run.of("check", LAMP, "-f", goal, "--semantics", "ir", STRICT).ok();
        assertThat(Run.of("check", LAMP, "-f", "EF K(Robot, found)", STRICT).status())
                .isEqualTo(1);
        Run.of("check", edit(LAMP, "{lamp}", "{lamp, prize}"), "-f", goal, STRICT)
                .ok();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AG !K(Eve, secret)",
                "secret -> EF GK({Eve}, secret)",
                "AG (DK({Eve}, secret) -> false)",
                "AG (GCK({Eve}, secret) <-> false)",
                "AG K(Environment, !K(Eve, secret))",
                "<<Eve>> G !K(Eve, secret)"
            })
    void aVerdictThatMemoryWouldTurnIsRefused(String formula) {
        for (String size : List.of("n=2", "n=12")) {
            Run run = Run.of("check", OPACITY, "-D", size, "-f", formula, STRICT);
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("has no memory");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AF K(Eve, Environment.t > 0)",
                "EF !K(Eve, secret)",
                "AG K(Eve, secret)",
                "AG (Environment.t = 1 -> !K(Eve, secret))",
                "AG !K(Eve, Environment.t = 0 and secret)"
            })
    void aVerdictThatMemoryLeavesAloneIsNot(String formula) {
        Run.of("check", OPACITY, "-f", formula, STRICT).ok();
    }

    @Test
    void anObservationThatHoldsItsHistoryIsRecognisedAtAnySize() {
        Run.of("check", "models/cryptographers.ispl", "-D", "n=30", STRICT).ok();
    }

    @ParameterizedTest
    @ValueSource(strings = {"opacity", "unfair-win", "monty-hall", "no-initial-state"})
    void aPipelineCanRefuseWarnings(String name) {
        String model = RESOURCES + "ispl/" + name + ".ispl";
        assertThat(Run.of("check", model, "--json", "--require-true")
                        .ok()
                        .report()
                        .get("warnings"))
                .hasSize(1);
        assertThat(Run.of("check", model, STRICT).status()).isEqualTo(1);
    }

    @Test
    void theMemberWhoIsTheObstacleIsBlamed() {
        assertThat(Run.of("check", RESOURCES + "ispl/messenger.ispl", "--semantics", "ir", "--explain")
                        .ok()
                        .out())
                .contains("want of information: Bob cannot tell these apart");
    }

    @Test
    void aLossThatMemoryWouldMendIsNotBlamedOnInformation() {
        assertThat(Run.of("check", LAMP, "--semantics", "ir", "--explain").ok().out())
                .contains("only for want of memory:");
    }

    @Test
    void anUnknownIsShortAndItsOpenStatesAreCountedOnce() {
        JsonNode result = Run.of(
                        "check",
                        RESOURCES + "ispl/messenger.ispl",
                        "--effort",
                        "0.0002",
                        "--explain",
                        "--states",
                        "--json")
                .ok()
                .report()
                .at("/results/0");
        assertThat(result.get("verdict").asText()).isEqualTo("unknown");
        assertThat(result.get("reason").asText()).hasSizeLessThan(80);
        assertThat(result.at("/explanation/0/details").toString())
                .contains("open in " + result.get("unknown_state_count").asText() + " of", "perfect information");
    }

    @Test
    void aReasonCoversNestedCoalitions() {
        assertThat(Run.of("check", ROVER, "--json")
                        .report()
                        .at("/results/1/reason")
                        .asText())
                .contains("without memory; nested: won by a strategy that remembers");
    }

    @Test
    void aWrittenStrategyThatPreventsFairPlaysIsCalledThat() {
        Path file = folder.resolve("s.json");
        Run.of("check", UNFAIR, "--strategy", file).ok();
        assertThat(Run.of("certify", UNFAIR, file).ok().err()).contains("relies on preventing fair plays");
    }
}
