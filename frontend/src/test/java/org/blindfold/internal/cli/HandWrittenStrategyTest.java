package org.blindfold.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Strategy files as people write them. */
class HandWrittenStrategyTest extends WithFiles {
    private static final String MODEL = """
            const n = 2;
            Agent Environment Obsvars: lit : boolean; end Obsvars Vars: x : 0..1; end Vars Actions = {rest}; end Agent
            Agent Peter Vars: x : 0..n; end Vars Actions = {up, stay}; Evolution: x = x + 1 if x < n and Action = up; end Evolution end Agent
            Agent Q Vars: b : boolean; end Vars Actions = {rest}; end Agent
            Evaluation top if Peter.x = n; end Evaluation
            InitStates Peter.x = 0 and Q.b = false and Environment.lit = true; end InitStates
            Groups both = {Peter, Q}; end Groups
            """;
    private static final String UP = "{'agent': 'Peter', 'rules': [{'action': 'up'}]}";
    private static final String GOAL = "<<Peter>> F top";

    private Path model() {
        return write("m.ispl", MODEL);
    }

    private Path strategy(String semantics, String claim, String formula, String controllers) {
        String text =
                "{'version': 1, 'formulas': ['%s'],\n'strategies': [{'formula': '%s', 'controllers': [\n%s]}], 'semantics': '%s'}";
        return write(
                "s.json", text.formatted(claim, formula, controllers, semantics).replace('\'', '"'));
    }

    private Run certify(String semantics, String controller) {
        return Run.of("certify", model(), strategy(semantics, GOAL, GOAL, controller));
    }

    private static String upWhen(String condition) {
        return "{'agent': 'Peter', 'rules': [{'when': {" + condition + "}, 'action': 'up'}, {'action': 'stay'}]}";
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <<Peter>> F Peter.x = 2;                    <<Peter>>F(Peter.x=2);                      0
            <<Peter>> F top;                            <<Peter>> F Peter.x = n;                    0
            <<Peter>> F Peter.x + 1 > 2;                <<Peter>> F 2 < (Peter.x+1);                0
            <<Peter>> F (top & !Q.b & Environment.lit); <<Peter>> F (Q.b=false & (Environment.lit=true & top)); 0
            <<both>> F top;                             <<Q, Peter>> F top;                         0
            <<Peter>> F GK(both, Q.b = false);          <<Peter>> F GK({Q, Peter}, !Q.b);           0
            ![[Peter]] !F Peter.x = 2;                  <<Peter>> F Peter.x=2;                      0
            <<Peter>> F Peter.x + 1 > 3;                <<Peter>> F Peter.x + 1 >= 3;               1
            <<Peter>> F Peter.x + 1 < 1;                <<Peter>> F 1 < Peter.x + 1;                1
            <<Peter>> F (top & Q.b);                    <<Peter>> F (top | Q.b);                    1
            <<Peter>> F Q.b;                            <<Peter>> F Q.b = false;                    1
            """)
    void formulasMatchIfTheySayTheSame(String claim, String formula, int status) {
        String controllers = formula.startsWith("<<Q") ? UP + ", {'agent': 'Q', 'rules': [{'action': 'rest'}]}" : UP;
        Path file = strategy("iR", claim, formula, controllers);
        Run run = Run.of("certify", model(), file);
        assertThat(run.status()).as(run.out() + run.err()).isEqualTo(status);
        if (claim.startsWith("<<")) {
            assertThat(Run.of("export", model(), "--to", "dot", "--strategy", file, "-f", claim)
                            .status())
                    .isEqualTo(2 * status);
        }
    }

    @Test
    void aVariableNeedsItsOwnerOnlyWhereTwoCouldBeMeant() {
        certify("iR", upWhen("'x': '0..1', 'lit': true")).ok();
        assertThat(certify("iR", upWhen("'x': 0")).out()).contains("misses the objective");
        assertThat(certify("iR", upWhen("'b': false")).out()).contains("cannot observe whether Q.b");
        assertThat(certify("iR", upWhen("'x': 0, 'Peter.x': 1")).err()).contains("names Peter.x twice");
        assertThat(certify("IR", upWhen("'x': '0..1'")).err())
                .contains("s.json:3:39", "'x' is ambiguous; write Environment.x or Peter.x");
    }

    @Test
    void aMisspeltAgentIsShownInItsPlace() {
        Run run = certify("iR", UP.replace("Peter", "Petr"));
        assertThat(run.err()).contains("s.json:3:11", "unknown agent 'Petr'; did you mean 'Peter'?");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void aFileWithoutConstantsFitsEverySize() {
        Run run = Run.of("certify", model(), strategy("iR", GOAL, GOAL, UP), "-D", "n=5", "--fail-on-warning");
        assertThat(run.ok().err()).isEmpty();
    }

    @Test
    void aMarkdownFenceIsSkippedOrBlamed() {
        String strategy = read(strategy("iR", GOAL, GOAL, UP));
        Run.of("certify", write("m", "```ispl\n" + MODEL + "```"), write("s", "\n```json\n" + strategy + "\n```\n"))
                .ok();
        assertThat(Run.of("check", write("m", "```json\n" + read(ROVER) + "\n```\n"))
                        .verdicts())
                .isEqualTo("FTF");
        assertThat(Run.of("check", write("m", "\n```json\n{\"states\": 1}\n```"))
                        .err())
                .contains("m:3:12");
        assertThat(Run.of("check", write("m", "Here it is:\n```json\n" + read(ROVER) + "\n```\n"))
                        .err())
                .contains("m:2:1", "Markdown fence");
    }
}
