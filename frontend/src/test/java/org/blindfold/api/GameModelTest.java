package org.blindfold.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blindfold.internal.testing.Tiny;
import org.junit.jupiter.api.Test;

/** The public API. Whatever compiles here is a promise. */
class GameModelTest {
    private static final GameModel SHELLS = GameModel.load(Path.of("models/shells.json"));

    @Test
    void constantsCanBeGivenAndRead() {
        Path file = Path.of("models/submarine.ispl");
        GameModel model = GameModel.load(file, Map.of("n", 2));
        assertThat(model.constants()).containsExactly(Map.entry("n", 2L), Map.entry("boats", 3L));
        assertThat(model.check("EF Environment.bay = 2", Options.defaults()).verdict())
                .isEqualTo(Result.Verdict.FALSE);
        assertThat(GameModel.load(file)
                        .check("EF Environment.bay = 2", Options.defaults())
                        .verdict())
                .isEqualTo(Result.Verdict.TRUE);
        assertThatThrownBy(() -> GameModel.parse("const n = 1; Agent M end Agent", Map.of("m", 2L)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("has the constant n");
    }

    @Test
    void optionsChangeTheMeaning() {
        String formula = "<<witness>> F witnessRight";
        Options options = Options.defaults()
                .withLibrary(Options.Library.JAVA)
                .withTimeout(Duration.ofDays(1))
                .withMemory(1 << 26);
        assertThat(SHELLS.check(formula, options).verdict()).isEqualTo(Result.Verdict.TRUE);
        assertThat(SHELLS.check(formula, options.withSubjective(true).withEffort(2))
                        .verdict())
                .isEqualTo(Result.Verdict.TRUE);
        assertThat(SHELLS.check(formula, options.withSemantics(Options.Semantics.MEMORYLESS))
                        .verdict())
                .isEqualTo(Result.Verdict.FALSE);
        assertThat(SHELLS.check(formula, options.withMethod(Options.Method.SUBMODELS))
                        .verdict())
                .isEqualTo(Result.Verdict.UNKNOWN);
    }

    @Test
    void aBuiltModelGivesEvidence() {
        GameModel model = GameModel.builder()
                .state("off", true)
                .state("on", false, "lit")
                .agent("hand", List.of("press", "wait"), List.of())
                .transition("off", "on", Map.of("hand", "press"))
                .transition("off", "off", Map.of("hand", "wait"))
                .build();
        Result result = model.check("<<hand>> F lit", Options.defaults().withEvidence(true));
        assertThat(result.explanation()).anyMatch(line -> line.contains("play press"));
        assertThat(result.strategy().orElseThrow()).contains("\"version\": 1");
        assertThat(result.reason()).isNotBlank();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("leave the state unchanged"));
    }

    @Test
    void aBudgetThatRunsOutGivesUnknown() {
        Result result = GameModel.parse(Tiny.withHardAtom("hard;"))
                .checkAll(Options.defaults().withMemory(1 << 22))
                .get(0);
        assertThat(result.verdict()).isEqualTo(Result.Verdict.UNKNOWN);
        assertThat(result.hitLimit()).isTrue();
    }

    @Test
    void badInputHasItsPlace() {
        assertThatThrownBy(() -> SHELLS.check("<<witness>> F nothing", Options.defaults()))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(List.of(e.line(), e.column())).containsExactly(1, 15));
    }

    @Test
    void threadsMayShareAModel() {
        assertThat(IntStream.range(0, 32)
                        .parallel()
                        .mapToObj(i -> SHELLS.checkAll(Options.defaults()).toString())
                        .distinct())
                .hasSize(1);
    }
}
