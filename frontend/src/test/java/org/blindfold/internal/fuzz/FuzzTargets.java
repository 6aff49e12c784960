package org.blindfold.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.blindfold.internal.bdd.Backend;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.export.IsplWriter;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.ModelFile;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.ispl.IsplReader;
import org.blindfold.internal.json.JsonModelReader;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Progress;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.run.Verification;
import org.blindfold.internal.tuning.Tuning;

/** Entry points for Jazzer. Any input must be refused with an {@link InputError}, or else be checked. */
public final class FuzzTargets {
    private static final Resources RESOURCES =
            new Resources(Backend.JAVA, Duration.ofSeconds(1), 32 << 20).tuned(Tuning.DEFAULT.withEffort(0.01));
    private static final Settings SETTINGS =
            new Settings(Settings.Semantics.PERFECT_RECALL, Settings.Method.AUTO, false, true);

    private FuzzTargets() {}

    /** Whether the input was accepted. What is accepted must also survive printing and the ISPL export. */
    static boolean exercise(Supplier<LoadedModel> reader, List<String> given) {
        LoadedModel loaded;
        List<Query> queries;
        IsplWriter.Export export;
        try {
            loaded = reader.get();
            queries = loaded.queries(given, warning -> {});
            export = IsplWriter.write(loaded.modelFor(queries), queries);
        } catch (InputError e) {
            e.problems().forEach(problem -> assertThat(problem.lines("input")).isNotEmpty());
            return false;
        }
        assertThat(LoadedModel.of(SourceText.of(export.text())).queries(List.of(), warning -> {}))
                .hasSameSizeAs(queries.stream().filter(Query::isCheckable).toList());
        Set<Verification.Extra> extras = Set.of(Verification.Extra.EXPLANATION, Verification.Extra.STRATEGIES);
        try (Verification verification =
                new Verification(loaded.modelFor(queries), queries, SETTINGS, RESOURCES, extras, Progress.SILENT)) {
            verification.survey(new ArrayList<>());
            for (Query query : queries) {
                String printed = FormulaPrinter.print(query.formula());
                assertThat(FormulaPrinter.print(loaded.query(printed).formula()))
                        .isEqualTo(printed);
                verification.check(query);
            }
        }
        return true;
    }

    /** The JSON reader. */
    public static final class Json {
        public static void fuzzerTestOneInput(byte[] input) {
            exercise(() -> as(input, JsonModelReader::read), List.of());
        }
    }

    /** The ISPL reader, with its expansion. */
    public static final class Ispl {
        public static void fuzzerTestOneInput(byte[] input) {
            exercise(() -> as(input, IsplReader::read), List.of());
        }
    }

    /** The formula parser, on the rover. */
    public static final class Formulas {
        private static final LoadedModel ROVER = LoadedModel.read("models/rover.json");

        public static void fuzzerTestOneInput(byte[] input) {
            exercise(() -> ROVER, List.of(new String(input, StandardCharsets.UTF_8)));
        }
    }

    /** The formula parser with conditions, indices and quantifiers, on a model with constants. */
    public static final class Conditions {
        private static final LoadedModel ROBOTS = LoadedModel.read("frontend/src/test/resources/ispl/robots.ispl");

        public static void fuzzerTestOneInput(byte[] input) {
            exercise(() -> ROBOTS, List.of(new String(input, StandardCharsets.UTF_8)));
        }
    }

    /** The values after {@code -D}, one a line. */
    public static final class Constants {
        public static void fuzzerTestOneInput(byte[] input) {
            Definitions given = new Definitions(
                    new String(input, StandardCharsets.UTF_8).lines().toList());
            exercise(
                    () -> LoadedModel.read(
                            "models/submarine.ispl", given.sweep().get(0)),
                    List.of());
        }
    }

    private static LoadedModel as(byte[] input, Function<String, ModelFile> reader) {
        SourceText source = SourceText.decode(input);
        try {
            return new LoadedModel(source, reader.apply(source.text()));
        } catch (InputError e) {
            throw e.quoting(source.text());
        }
    }
}
