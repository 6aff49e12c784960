package org.blindfold.internal.ispl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.blindfold.internal.bdd.LimitReached;
import org.blindfold.internal.input.ModelFile;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.Tiny;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the modelling language adds to ISPL, and its errors. */
class LanguageTest extends WithFiles {
    private Run check(String text, Object... options) {
        return Run.of("check", write("model", text), List.of(options));
    }

    @Test
    void theExampleHasItsVerdicts() {
        assertThat(Run.of("check", ROBOTS).ok().verdicts()).isEqualTo("TTTTFTF");
    }

    @Test
    void countingTakesAddersAndNoListOfCases() {
        String model = """
                const n = 120;
                Agent P[i in 1..n] Vars: at : {here, there}; end Vars end Agent
                InitStates count(i in 1..n : P[i].at = here) = n / 2; end InitStates
                Formulae count(i in 1..n : P[i].at = there) % 7 = 4; end Formulae
                """;
        assertThat(check(model).ok().out()).contains("96614908840363322603893139521372656 reachable states", "TRUE");
        assertThat(Run.of("export", write("model", model), "--to", "ispl").err())
                .contains("the limit of");
    }

    @Test
    void aBooleanCountsAsZeroOrOne() {
        String model = """
                const n = 2 + (1 < 2);
                Agent P Vars: b[1..n] : boolean; x : 0..5; end Vars Evolution: x = b[1] + 2 * b[2] if true; end Evolution end Agent
                InitStates sum(i in 1..n : P.b[i]) = 2 and P.b[1] * (P.x = 0) = 1; end InitStates
                Formulae P.b[2] + P.b[3] = 1; AX P.x = 3 - 2 * P.b[3]; P.b[1] - P.b[2] = 0; end Formulae
                """;
        assertThat(check(model).ok().out()).contains("4 reachable states");
        assertThat(check(model).verdicts()).isEqualTo("TTF");
        String exported =
                Run.of("export", write("model", model), "--to", "ispl").ok().out();
        assertThat(check(exported).verdicts()).isEqualTo("TTF");
    }

    @Test
    void aWordInAnotherLetterCaseIsBlamedOnlyIfItIsTheCause() {
        String loop = Tiny.model("For i in 1..2\n y[i] : boolean; end for", "", "", "true", "true;");
        assertThat(check(loop).err()).contains(":2:9: letter case matters; did you mean 'for' for 'For'?");
        String name = Tiny.model("For : boolean; x : boolean;", "For = true if x and z;", "", "true", "true;");
        assertThat(check(name).err()).contains("unknown variable 'z'");
        assertThat(Run.of("check", ROVER, "-f", "Not a g sp").err())
                .contains("'not' for 'Not', 'A' for 'a', 'G' for 'g'");
    }

    @Test
    void anInterruptedReaderStops() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> IsplReader.read("Agent P Actions = {a[1..1900000]}; end Agent"))
                    .isInstanceOf(LimitReached.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void noNewWordIsReserved() {
        String model = """
                Agent const
                  Vars: for : {in, xor}; in : boolean; count : 0..1; all : boolean; const : boolean; end Vars
                  Actions = {any, sum};
                  Protocol: for = xor : {any}; Other : {sum}; end Protocol
                  Evolution: const = all and count = 1 if for = xor and Action = any; end Evolution
                end Agent
                Evaluation xor if const.count = 1; LDL if const.in = true; Tr if const.all = true; end Evaluation
                InitStates const.for = xor and const.count = 0 and const.in = true and const.all = false; end InitStates
                Groups for = {const}; end Groups
                Formulae <for>F xor; LDL; A (LDL U xor); xor or Tr; end Formulae
                """;
        assertThat(check(model).ok().verdicts()).isEqualTo("TTTF");
        assertThat(IsplReader.read(model).traits()).isEmpty();
    }

    @Test
    void everySectionMayBeLeftOutOrEmpty() {
        assertThat(check("Agent M end Agent", "-f", "<<M>> G true").ok().out()).contains("1 reachable state,", "TRUE");
        assertThat(check("""
                Agent Environment Obsvars: x : boolean; end Obsvars Evolution: x = true if M.Action = b; end Evolution end Agent
                Agent M Lobsvars = {}; Vars: end Vars Actions = {a, b}; Protocol: end Protocol Evolution: end Evolution end Agent
                Evaluation end Evaluation InitStates end InitStates Groups end Groups Formulae end Formulae
                """, "-f", "<<M>> X Environment.x", "-f", "AX Environment.x")
                        .ok()
                        .verdicts())
                .isEqualTo("TF");
    }

    @Test
    void aTemplateMayHaveSeveralIndicesThatDependOnEachOther() {
        assertThat(Run.of(
                                "info",
                                write(
                                        "model",
                                        "const n = 3; Agent P[i in 1..n, j in i + 1..n] end Agent Agent Q[k in -1..-1][l in 0..0] end Agent"),
                                "--json")
                        .report()
                        .get("agents")
                        .findValuesAsText("name"))
                .containsExactly("P[1][2]", "P[1][3]", "P[2][3]", "Q[-1][0]");
    }

    @Test
    void anIndexOutOfRangeFailsAComparisonAndOverflowsAnAssignment() {
        String model = Tiny.model(
                "a[1..2] : boolean; i : 1..3;",
                "a[i] = true and i = i % 3 + 1 if true;",
                "p if M.i = 3;",
                "M.i = 1 and !M.a[1] and !M.a[2]",
                "EF (p and !(M.a[M.i] = true) and !(M.a[M.i] != true)); AG (p -> AX false);");
        Run run = check(model).ok();
        assertThat(run.verdicts()).isEqualTo("TT");
        assertThat(run.err()).contains("overflow at line 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            2 * n - 1; # 2 * m - 1; # 3 # unknown constant 'm'
            2 * n - 1; # (n + 1) / 2; # 3 # this is 3/2, not a whole number
            2 * n - 1; # n / (n - 2); # 3 # divides by zero
            const last # const n # 3 # duplicate constant 'n'
            mark[2 * t] # mark[4 * t] # 16 # unknown variable 'mark[4]'; there are mark[0] to mark[3] (where t = 1)
            i = 1 or R[i - 1] # R[i - 1] # 41 # unknown agent 'R[0]'; there are R[1] to R[2] (where i = 1)
            at = 2 * t : {paint[t]} # at = t : {paint[t + i]} # 35 # unknown action 'paint[2]'; there are paint[0] to paint[1] (where i = 1, t = 1)
            at = at + 1 and # at = last + i and # 40 # 4 is outside the range 0..3 of R[1].at (where i = 1)
            mark[0..last], heat # mark[0..1], heat # 40 # R[1] cannot see Environment.mark[2]
            mark[at + 1] # mark[at + 9] # 40 # always out of range
            mark[at + 1] # mark[1..2] # 40 # a range stands only in a declaration or a list
            count : 0..2; # n : 0..2; # 25 # 'n' is already a constant
            all(t in 0..last # all(n in 0..last # 54 # 'n' is already a constant
            turn % n + 1 # turn % (n - 2) # 14 # a positive divisor
            home[i] if # home[1..i] if # 49 # this line defines one name
            home[i + 1]))) # home[i + 2]))) # 67 # unknown atom 'home[3]'; there are home[1] to home[2] (where i = 1)
            <before[2]>F home[2]; # ATL* all(i in 1..3 : R[i].for); # 70 # unknown agent 'R[3]'; there are R[1] to R[2] (where i = 3)
            const last # Const last # 3 # did you mean 'const' for 'Const'?
            all(t in 0..last # ALL(t in 0..last # 54 # did you mean 'all' for 'ALL'?
            all(t in 0..last # All(t IN 0..last # 54 # did you mean 'all' for 'All', 'in' for 'IN'?
            at = at + 1 and # at = at + 1 AND # 40 # did you mean 'and' for 'AND'?
            wet : boolean # wet : Boolean # 11 # did you mean 'boolean' for 'Boolean'?
            <before[2]>F home[2]; # ag ef home[2]; # 70 # did you mean 'AG' for 'ag', 'EF' for 'ef'?
            <before[2]>F home[2]; # ATL* <<Watcher>> Eventually home[2]; # 70 # 'eventually' for 'Eventually'?
            <before[2]>F home[2]; # AF True; # 70 # did you mean 'true' for 'True'?
            count : 0..2; # count : 0..at; # 25 # 'at' is a variable, but the bounds of a range must be constants
            all(t in 0..last # all(t in 0..Environment.turn # 54 # 'Environment.turn' is a variable, but the bounds
            at = 2 * t : {paint[t]} # at = t : {paint[at + 1]} # 35 # 'at' is a variable, but the index of an action
            wet : boolean # wet : bool # 11 # a type is 'boolean'
            R[i in 1..n] # R[1..n] # 20 # a range is written 'i in 1..n'
            sum(r in 1..n : # sum( # 53 # write sum(i in 1..n : ...)
            const n = 2; # const n = 2 # 2 # expected ';' at the end of this line
            Agent Watcher # const k = 1; Agent Watcher # 44 # constants stand before the first agent
            Agent Watcher # Agent Watcher StrType = ir; # 44 # MCMAS-ACGS
            Lobsvars = {}; # InitState x = 1; end InitState # 45 # each agent has its own initial states
            <before[2]>F home[2]; # LDL <a;b>c; # 70 # linear dynamic logic
            <before[2]>F home[2]; # LDL <a>c; # 70 # linear dynamic logic
            <before[2]>F home[2]; # AG Tr(Watcher, Watcher, a, b); # 70 # MCMAS-T
            """)
    void anErrorPointsAtTheWrittenLineOnceAndGivesTheLoopsValues(String from, String to, int line, String message) {
        JsonNode report = Run.of("check", edit(ROBOTS, from, to), "--json").report();
        assertThat(report.get("error").get("message").asText()).contains(message);
        assertThat(report.get("error").get("line").asInt()).isEqualTo(line);
        assertThat(report.has("errors")).as(report.toString()).isFalse();
    }

    /** {@code compare} hands MCMAS the file itself unless it has this trait. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            tired = false : # !tired :
            tired = false : # tired != true :
            tired = false : # 1 = 1 :
            tired = false : # tired = false and true :
            tired = false : # tired = false -> tired = true :
            n > -1 # n > -n
            n > -1 # n > true - 1
            n > -1 # n + odd > -1
            -1 .. 3 # -1 .. 1 + 2
            odd ^ true # (n = 1)
            odd ^ true # odd if true; odd = odd
            Environment.n = 0 and # Environment.n < 1 and
            Environment.n = 0 and # Environment.n = 0;
            g = {Pusher}; # g = {Pusher}; h = {};
            <g>F top # <Pusher>F top
            <g>F top # <g>F Environment.odd
            <g>F top # <g>F Environment.n = 1
            <g>F top # <g>F (top & low)
            <g>F top # GK(Pusher, top)
            <g>F top # GK({Pusher}, top)
            <g>F top # E<> top
            <g>F top # true
            """)
    void whatMcmasWouldRefuseIsNoticed(String from, String to) {
        assertThat(IsplReader.read(read(COUNTER)).traits()).doesNotContain(ModelFile.Trait.BEYOND_MCMAS);
        assertThat(IsplReader.read(read(edit(COUNTER, from, to))).traits()).contains(ModelFile.Trait.BEYOND_MCMAS);
    }

    @Test
    void theExportReadsOnlyObsvarsInAssignments() {
        String exported = Run.of("export", ROBOTS, "--to", "ispl").ok().out();
        assertThat(exported).contains("Obsvars:\n    turn : 1 .. 2;", "Agent R_2", "mark_3 : {clean, by_1, by_2};");
        assertThat(exported.lines()
                        .filter(line -> line.contains(" if "))
                        .map(line -> line.substring(0, line.indexOf(" if "))))
                .isNotEmpty()
                .noneMatch(assignments -> assignments.contains("Environment."));
        assertThat(IsplReader.read(exported).traits()).isEmpty();
    }
}
