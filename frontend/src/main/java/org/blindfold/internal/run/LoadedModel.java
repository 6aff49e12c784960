package org.blindfold.internal.run;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.input.FormulaNames;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.ModelFile;
import org.blindfold.internal.input.Problem;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.ispl.IsplReader;
import org.blindfold.internal.json.JsonModelReader;
import org.blindfold.internal.logic.FormulaReader;
import org.blindfold.internal.model.Model;

/** A model file of either format, told apart by its content. */
public record LoadedModel(SourceText source, ModelFile file) {
    public static LoadedModel read(String path) {
        return read(path, Definitions.NONE);
    }

    public static LoadedModel read(String path, Definitions definitions) {
        return of(SourceText.read(path), definitions);
    }

    public static LoadedModel of(SourceText source) {
        return of(source, Definitions.NONE);
    }

    public static LoadedModel of(SourceText source, Definitions definitions) {
        return Markdown.read(source, bare -> parse(bare, definitions));
    }

    private static LoadedModel parse(SourceText source, Definitions definitions) {
        String text = source.text();
        try {
            if (!isJson(text)) {
                return new LoadedModel(source, IsplReader.read(text, definitions));
            }
            definitions.values(List.of());
            return new LoadedModel(source, JsonModelReader.read(text));
        } catch (InputError e) {
            throw e.quoting(text);
        }
    }

    /** JSON begins with a bracket, perhaps after comments; ISPL never does. */
    static boolean isJson(String text) {
        int i = 0;
        while (i >= 0 && i < text.length()) {
            char c = text.charAt(i);
            if (text.startsWith("//", i)) {
                i = text.indexOf('\n', i);
            } else if (text.startsWith("/*", i)) {
                int end = text.indexOf("*/", i + 2);
                i = end < 0 ? end : end + 2;
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B') {
                i++;
            } else {
                return c == '{' || c == '[';
            }
        }
        return false;
    }

    /** The model as the file defines it. To check formulas, use {@link #modelFor}. */
    public Model model() {
        return file.model();
    }

    /** The model with the conditions and groups that these formulas write in place. */
    public Model modelWith(List<Formula> formulas) {
        return names().define(formulas);
    }

    /** Like {@link #modelWith}. */
    public Model modelFor(List<Query> queries) {
        return modelWith(queries.stream().map(Query::formula).toList());
    }

    /** What resolves the names in formulas about this model. */
    public FormulaNames names() {
        return file.names().get();
    }

    public Map<String, Long> constants() {
        return file.constants();
    }

    /** What was noticed while reading. */
    public List<String> warnings() {
        return Stream.of(source.warnings(), file.warnings(), file.looseness())
                .flatMap(List::stream)
                .toList();
    }

    /** The formulas {@code given} by the user, or if there are none, the file's own. */
    public List<Query> queries(List<String> given, Consumer<String> warn) {
        if (!given.isEmpty()) {
            return given.stream().map(this::query).toList();
        }
        try {
            return file.formulas().read(warn);
        } catch (InputError e) {
            throw e.quoting(source.text());
        }
    }

    public Query query(String text) {
        try {
            return FormulaReader.read(text, names());
        } catch (InputError e) {
            Problem problem = e.quoting(text).problems().get(0);
            throw new InputError(List.of(
                    new Problem(problem.place(), "in the given formula: " + problem.message(), problem.sourceLine())));
        }
    }
}
