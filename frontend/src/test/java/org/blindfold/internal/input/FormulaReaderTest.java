package org.blindfold.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.logic.FormulaReader;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.run.LoadedModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formula syntax. */
class FormulaReaderTest {
    private static final Model MODEL = LoadedModel.of(SourceText.of("""
            {"states": [{"name": "s", "initial": true, "labels": ["p", "q", "r", "F", "two words", "xor", "all", "count", "at[-1]"]}],
             "agents": [{"name": "a", "actions": ["x"]}, {"name": "b", "actions": ["x"]}], "transitions": []}
            """)).model();

    private static Formula parse(String text) {
        return FormulaReader.read(text, new FormulaNames(MODEL)).formula();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <<a>> p U q & r; (<<a>> (p U q)) & r
            !<<a>> F p; !(<<a>> (F p))
            p -> q -> r <-> p; (p -> (q -> r)) <-> p
            p | q && not r; p | (q & (!r))
            A (p U q R r); A (p U (q R r))
            AG EF p; A (G (E (F p)))
            <a> always eventually p; <<a>> G F p
            A[p U q]; A (p U q)
            E[p & q U r | p]; E ((p & q) U (r | p))
            <<a>>[G p]; <<a>> G p
            A [a] X p; A ([[a]] X p)
            A [[]] X p; A ([[]] (X p))
            A (p R [a, b] X q); A (p R ([[a,b]] X q))
            A[]<>p; A G F p
            <<>><>[]p; <<>> F G p
            p xor q & r | p; !(p <-> (q & r)) | p
            p ^ q; p xor q
            xor xor all; !("xor" <-> "all")
            [a] xor U all; [[a]] ("xor" U "all")
            at[ -1 ] & count; "at[-1]" & "count"
            [a] next p implies q; ([[a]] X p) -> q
            \u00AC\u27E8\u27E8a,b\u27E9\u27E9 \u25C7(p \u2227 \u25CBq) \u2192 \u27EAa\u27EB\u25A1(p \u2228 r); !<<a,b>> F (p & X q) -> <<a>> G (p | r)
            """)
    void twoSpellingsGiveOneTree(String text, String spelt) {
        assertThat(parse(text)).isEqualTo(parse(spelt));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            <<a>> F p & G q # 13 # did you mean '<<a>> (F p & G q)'
            <<a>> F pp # 9 # unknown atom 'pp'; did you mean 'p'?
            <<c>> F p # 3 # unknown agent or group 'c'
            A (p U # 7 # the formula ends
            p = q # 1 # need an ISPL model
            K({a, b}, p) # 1 # K takes one agent
            GK({a, c}, p) # 8 # unknown agent or group 'c'
            p q # 3 # expected an operator
            """)
    void anErrorHasItsPlaceAndCause(String text, int column, String message) {
        assertThatThrownBy(() -> parse(text)).isInstanceOfSatisfying(InputError.class, error -> {
            assertThat(error.getMessage()).contains(message);
            assertThat(error.problems().get(0).place()).isEqualTo(new Place(1, column));
        });
    }

    @Property(tries = 500, seed = "1")
    void printingThenParsingGivesAnEqualTree(@ForAll long seed) {
        Formula formula = new Formula.Strategic(List.of(), false, random(new Random(seed), 5));
        assertThat(parse(FormulaPrinter.print(formula))).isEqualTo(formula);
    }

    private static Formula random(Random random, int depth) {
        if (depth == 0) {
            return new Formula.Atom(
                    List.of("p", "q", "F", "two words", "xor", "at[-1]").get(random.nextInt(6)));
        }
        Formula first = random(random, random.nextInt(depth));
        Formula second = random(random, depth - 1);
        return switch (random.nextInt(8)) {
            case 7 ->
                new Formula.Epistemic(
                        Formula.Modality.DK, "{a,b}", List.of("a", "b"), Formula.Quantified.of(true, second));
            case 0 -> new Formula.Not(second);
            case 1 -> new Formula.Connected(Formula.Connective.values()[random.nextInt(4)], List.of(first, second));
            case 2 -> Formula.temporal(Formula.TemporalOperator.values()[random.nextInt(3)], second);
            case 3 -> Formula.temporal(Formula.TemporalOperator.values()[3 + random.nextInt(3)], second, first);
            case 4 -> Formula.Quantified.of(random.nextBoolean(), second);
            case 5 -> new Formula.Epistemic(Formula.Modality.K, "a", Formula.Quantified.of(true, second));
            default -> new Formula.Strategic(List.of("a", "b"), random.nextBoolean(), second);
        };
    }
}
