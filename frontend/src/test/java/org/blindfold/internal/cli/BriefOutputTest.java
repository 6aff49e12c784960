package org.blindfold.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blindfold.internal.evidence.Brief;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code --explain} and {@code --quiet} leave out. */
class BriefOutputTest extends WithFiles {
    /** The explanation of each formula, which must fit a screen. */
    private static List<String> explanations(Object... arguments) {
        List<String> blocks = Stream.of(Run.of("check", List.of(arguments), "--explain")
                        .ok()
                        .out()
                        .split("(?m)^\\d+\\. .*\\n"))
                .skip(1)
                .toList();
        assertThat(blocks)
                .isNotEmpty()
                .allSatisfy(block -> assertThat(block.lines())
                        .hasSizeBetween(1, Brief.HEIGHT)
                        .allMatch(line -> line.length() <= Brief.WIDTH));
        return blocks;
    }

    @ParameterizedTest
    @ValueSource(strings = {"vault", "inventory", "consensus", "voting", "scheduler", "castles", "trains"})
    void anExplanationFitsAScreen(String model) {
        explanations("models/" + model + ".ispl");
    }

    @Test
    void aVeryLongNameIsBroken() {
        Path model = write("long", read(ROVER).replace("\"s1\"", '"' + "\uD835\uDD38".repeat(300) + '"'));
        assertThat(explanations(model).get(0)).contains("\uD835\uDD38", "--explain-all");
    }

    @Test
    void aFleetIsExplainedByOneMechanicAndOneRuleForAll() {
        List<String> blocks = explanations(write(
                "fleet", Run.of("generate", "rover", "--fleet", "--rovers", 12).out()));
        assertThat(blocks.get(0)).contains("Mechanic0 alone can prevent it", "Mechanic0=nok");
        assertThat(blocks.get(0)).doesNotContain("Rover1", "sound");
        assertThat(blocks.get(1)).contains("each of Rover{0..11} needs no memory");
    }

    @Test
    void noOpponentIsBlamedWhoCannotWinAlone() {
        assertThat(explanations("models/castles.ispl").get(1))
                .contains("the opponents have an answer")
                .doesNotContain("alone");
    }

    @Test
    void whatATeamConfusesEvenTogetherIsShownAsADilemma() {
        assertThat(explanations("models/prisoners.ispl").get(1)).contains("must play sayWhite", "must play sayBlack");
    }

    @Test
    void theRestComesOnRequest() {
        String brief = explanations("models/vault.ispl").get(0);
        String all = Run.of("check", "models/vault.ispl", "--explain-all").ok().out();
        assertThat(brief).contains("--explain-all shows the rest").doesNotContain("stuck");
        assertThat(all).contains("one of its plays", "stuck").doesNotContain("--explain-all");
    }

    @Test
    void quietKeepsTheVerdictsAndTheWarningsThatDecideTheStatus() {
        List<String> line = List.of("check", "models/safe.ispl", "--quiet");
        Run run = Run.of(line).ok();
        assertThat(run.verdicts()).isEqualTo("TT");
        assertThat(run.out()).contains("semantics iR").doesNotContain("--");
        assertThat(run.err()).isEmpty();
        assertThat(Run.of(line, "--json").report().get("warnings")).hasSize(1);
        assertThat(Run.of(line, "--fail-on-warning").err()).contains("needs different strategies");
        assertThat(Run.of("check", "missing.ispl", "--quiet").err()).contains("missing.ispl");
    }
}
