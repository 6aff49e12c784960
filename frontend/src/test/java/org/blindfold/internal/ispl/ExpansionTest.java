package org.blindfold.internal.ispl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.blindfold.internal.bdd.Backend;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.export.IsplWriter;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.input.ModelFile;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Progress;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.run.Verification;

/** Compares random models, and their exports as plain ISPL, with an interpreter that lists the states. */
class ExpansionTest {
    private static final Resources RESOURCES = new Resources(Backend.JAVA, null, 64 << 20);
    private static final Settings INFORMED = Settings.of(Settings.Semantics.PERFECT_INFORMATION, Settings.Method.AUTO);
    private static final List<List<Integer>> STATES = RandomModel.states();

    private static LoadedModel exported(LoadedModel loaded) {
        List<Query> queries = loaded.queries(List.of(), warning -> {});
        LoadedModel plain = LoadedModel.of(SourceText.of(
                IsplWriter.write(loaded.modelFor(queries), queries).text()));
        assertThat(plain.file().traits()).as(plain.source().text()).doesNotContain(ModelFile.Trait.BEYOND_MCMAS);
        return plain;
    }

    /** The number of reachable states, and for each formula the number of those where it holds. */
    private static List<Integer> counts(LoadedModel loaded, String... formulas) {
        List<Query> queries = loaded.queries(List.of(formulas), warning -> {});
        try (Verification verification = new Verification(
                loaded.modelFor(queries),
                queries,
                INFORMED,
                RESOURCES,
                Set.of(Verification.Extra.STATES),
                Progress.SILENT)) {
            List<Integer> counts =
                    new ArrayList<>(List.of(verification.survey().reachable().intValue()));
            queries.forEach(query -> counts.add(verification
                    .check(query)
                    .findings()
                    .states()
                    .holds()
                    .count()
                    .intValue()));
            return counts;
        }
    }

    @Property(tries = 80, seed = "14", shrinking = ShrinkingMode.OFF)
    void aConditionHoldsInTheSameStatesWhereverItIsWritten(@ForAll long seed) {
        RandomModel.Piece<Boolean> condition = new RandomModel(new Random(seed), "M.").condition(3);
        int expected = (int) STATES.stream().filter(condition::at).count();
        LoadedModel initially = LoadedModel.of(SourceText.of(RandomModel.text("MA", "", condition.text(), "true;")));
        assertThat(counts(initially)).as(condition.text()).containsExactly(expected, expected);
        assertThat(counts(exported(initially))).as(condition.text()).containsExactly(expected, expected);

        LoadedModel asked = LoadedModel.of(SourceText.of(RandomModel.text("MA", "", "true", condition.text() + ";")));
        String printed = FormulaPrinter.print(asked.query(condition.text()).formula());
        assertThat(List.of(
                        counts(asked),
                        counts(exported(asked)),
                        counts(asked, condition.text()),
                        counts(asked, printed)))
                .as(condition.text())
                .containsOnly(List.of(STATES.size(), expected));
    }

    @Property(tries = 80, seed = "14", shrinking = ShrinkingMode.OFF)
    void anEvolutionReachesTheSameStates(@ForAll long seed, @ForAll boolean single) {
        RandomModel.Drawn drawn = new RandomModel(new Random(seed), "").model(single);
        LoadedModel loaded = LoadedModel.of(SourceText.of(drawn.text()));
        List<List<Integer>> sample = drawn.reachable().stream().limit(50).toList();
        String listed = sample.stream().map(RandomModel::describe).collect(Collectors.joining(" or "));
        assertThat(counts(loaded, listed))
                .as(drawn.text())
                .containsExactly(drawn.reachable().size(), sample.size());
        assertThat(counts(exported(loaded))).as(drawn.text()).isEqualTo(counts(loaded));
    }
}
