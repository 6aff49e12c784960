package org.blindfold.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.Tiny;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;

/** Long input works, and absurd input is refused. */
class LimitsTest extends WithFiles {
    private static String repeat(int count, String text, String separator) {
        return String.join(separator, Collections.nCopies(count, text));
    }

    private static String numbered(int count, String pattern, String separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("%d", Integer.toString(i)))
                .collect(Collectors.joining(separator));
    }

    private Run check(String variables, String evolution, String label, String formula) {
        return Run.of(
                "check",
                write("model", Tiny.model(variables, evolution, "p if " + label + ";", "M.n = 0", formula + ";")));
    }

    @Test
    void longFlatInputIsNotNesting() {
        String lines = numbered(50_000, "n = 100000 if n = %d and Action = a;", "\n");
        assertThat(check(
                                "n : 0..100000;",
                                lines,
                                "M.n > 0 and (" + numbered(100_001, "M.n = %d", " or ") + ")",
                                "EF (" + repeat(100_000, "p", " or ") + ")")
                        .ok()
                        .verdicts())
                .isEqualTo("T");
        assertThat(Run.of("check", ROVER, "-f", "E F (" + repeat(100_000, "pl", " | ") + ")")
                        .ok()
                        .verdicts())
                .isEqualTo("T");
    }

    @Test
    void nestingUpToTheLimitWorks() {
        assertThat(Run.of("check", ROVER, "-f", "(".repeat(990) + "sp" + ")".repeat(990))
                        .ok()
                        .verdicts())
                .isEqualTo("T");
        assertThat(check("n : 0..1;", "n = 1 if n = 0;", "(".repeat(9_990) + "M.n = 0" + ")".repeat(9_990), "p")
                        .ok()
                        .verdicts())
                .isEqualTo("T");
    }

    @Test
    void longChainsOfNextWork() {
        for (int length : new int[] {82, 100, 200}) {
            String goal = "ATL* <<g>> " + "X ".repeat(length);
            assertThat(check(
                                    "n : 0..1;",
                                    "n = 1 - n if Action = a or Action = b;",
                                    "M.n = 0",
                                    goal + "p;" + goal + "X p")
                            .ok()
                            .verdicts())
                    .isEqualTo("TF");
        }
    }

    @Test
    void eachLimitHasItsRefusal() {
        String step = "n = 1 if n = 0;";
        String many = numbered(Limits.VARIABLES, "v%d : boolean;", "");
        List<Run> runs = List.of(
                Run.of("check", ROVER, "-f", "!".repeat(100_000) + "sp"),
                Run.of("check", ROVER, "-f", "(".repeat(100_000)),
                Run.of("check", write("deep", "{\"comment\": " + "[".repeat(100_000))),
                check("n : 0..1;", step, "(".repeat(100_000), "p"),
                check("n : 0..1;", step, "M.n = 0", "AX ".repeat(100_000) + "p"),
                check("n : 0..99999999999;", step, "M.n = 0", "p"),
                check("n : 0..1000;", step, repeat(100, "M.n", " * ") + " = 0", "p"),
                check("n : 0..1;", step, "all(i in 1..4000000000 : M.n = 0)", "p"),
                check("n : 0..1;", step, "M.n = 0", "all(i in 1..9999, j in 1..9999 : p)"),
                check("n : 0..1;", step, "M.n = 0", "ATL* all(i in 1..9999 : any(j in 1..9999 : p))"),
                check("n : 0..1;", "for i in 1..9999 for j in 1..9999 end for end for", "M.n = 0", "p"),
                check("n : 0..1; a[1..9999][1..9999] : boolean;", step, "M.n = 0", "p"),
                check("n : 0..1; a[0..99] : 0..99;", step, "M.a[".repeat(9) + "M.n" + "]".repeat(9) + " = 0", "p"),
                check("n : 0..1;", step, "M.n = 0", "ATL* p" + "[(".repeat(100_000)),
                check("n : 0..1;", "for i in 1..1 ".repeat(100_000), "M.n = 0", "p"),
                Run.of("check", ROBOTS, "-D", "n=1..999999999999"),
                check("n : 0..1;" + many, step, "M.n = 0", "p"));
        assertThat(runs).allSatisfy(run -> {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("the limit of");
        });
    }
}
