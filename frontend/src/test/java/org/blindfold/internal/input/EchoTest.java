package org.blindfold.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any formula that is printed can be given to --formula, and means the same. */
class EchoTest extends WithFiles {
    private static final String FILE = RESOURCES + "ispl/same-text-two-verdicts.ispl";

    @Test
    void twoReadingsOfOneTextAreShownDifferently() {
        assertThat(Run.of("check", FILE).out()).contains("TRUE    A ((q | p) U r)");
        assertThat(Run.of("check", FILE, "-f", "A(q or p U r)").out()).contains("FALSE   A (q | (p U r))");
    }

    @ParameterizedTest
    @CsvSource({
        "<<P>> F p & q, (<<P>> F p) & q",
        "A(!p U q), A ((!p) U q)",
        "A(p U q U r), A (p U (q U r))",
        "AG(p -> AF q), AG(p -> AF q)",
        "AF p and EG q, AF p and EG q",
        "LTL G p, LTL G p",
        "CTL* A (G p -> F q), A (G p -> F q)"
    })
    void onlyWhatCouldBeMisreadIsRewritten(String given, String shown) {
        assertThat(LoadedModel.read(FILE).query(given).text()).isEqualTo(shown);
    }

    private static String text(Random random, List<String> prefixes, int depth) {
        int choice = depth == 0 ? 0 : random.nextInt(6);
        return switch (choice) {
            case 0 -> List.of("p", "q", "r").get(random.nextInt(3));
            case 1 -> "(" + text(random, prefixes, depth - 1) + ")";
            case 2, 3 -> prefixes.get(random.nextInt(prefixes.size())) + text(random, prefixes, depth - 1);
            default ->
                text(random, prefixes, depth - 1)
                        + List.of(" and ", " or ", " -> ", " U ").get(random.nextInt(4))
                        + text(random, prefixes, depth - 1);
        };
    }

    @ParameterizedTest
    @CsvSource({
        "'', A(%s), !;~;AG ;EX ;<P>F ",
        "LTL, %s, !;X ;F ;G ",
        "CTL*, E(%s), !;X ;G ;A ;E ",
        "'', <<P>> (%s), !;X ;G "
    })
    void everyLineOfAFileReadsBack(String logic, String frame, String prefixes) {
        Random random = new Random(7);
        List<String> words =
                Stream.of(prefixes.split(";")).map(word -> word.strip() + " ").toList();
        String model = read(FILE);
        int accepted = 0;
        for (int i = 0; i < 400; i++) {
            String line = logic + " "
                    + frame.replace(
                            "%s", text(random, words, 3) + (logic.isEmpty() ? " U " + text(random, words, 2) : ""));
            LoadedModel loaded = LoadedModel.of(SourceText.of(model.replace("A(q or p U r);", line + ";")));
            Optional<Query> query = first(loaded);
            if (query.isPresent()) {
                accepted++;
                Formula formula = query.get().formula();
                assertThat(loaded.query(query.get().text()).formula()).as(line).isEqualTo(formula);
                assertThat(loaded.query(FormulaPrinter.print(formula)).formula())
                        .as(line)
                        .isEqualTo(formula);
            }
        }
        assertThat(accepted).isGreaterThan(100);
    }

    private static Optional<Query> first(LoadedModel loaded) {
        try {
            return loaded.queries(List.of(), warning -> {}).stream().findFirst();
        } catch (InputError notOfThisLogic) {
            return Optional.empty();
        }
    }
}
