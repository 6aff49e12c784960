package org.blindfold.internal.ispl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.blindfold.internal.expand.Expander;
import org.blindfold.internal.expand.Expansion;
import org.blindfold.internal.expand.Faults;
import org.blindfold.internal.expand.Repeats;
import org.blindfold.internal.expand.Sections;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.grammar.IsplLexer;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.input.FormulaNames;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.ModelFile;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.logic.FormulaReader;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.syntax.Dialects;
import org.blindfold.internal.syntax.IsplSyntax;
import org.blindfold.internal.syntax.LetterCase;
import org.blindfold.internal.syntax.Scanner;
import org.blindfold.internal.syntax.Tokens;
import org.blindfold.internal.typing.TypeChecker;
import org.jspecify.annotations.Nullable;

/** Takes an ISPL file through all the steps of reading. */
public final class IsplReader {
    private IsplReader() {}

    public static ModelFile read(String text) {
        return read(text, Definitions.NONE);
    }

    public static ModelFile read(String text, Definitions definitions) {
        Consumer<String> again = other ->
                read(other, definitions, UnaryOperator.identity()).formulas().read(warning -> {});
        return read(text, definitions, error -> LetterCase.explain(text, error, again));
    }

    /** Every error passes through {@code explainer}, unless the file is of another dialect. */
    static ModelFile read(String text, Definitions definitions, UnaryOperator<InputError> explainer) {
        Tokens tokens = Scanner.scan(text);
        UnaryOperator<InputError> explained = error -> explainer.apply(Dialects.explain(tokens, error));
        try {
            IsplSyntax.Parsed parsed = IsplSyntax.parse(tokens, true);
            Repeats repeats = new Repeats(tokens);
            try {
                return read(parsed, definitions, repeats, explained);
            } catch (InputError e) {
                if (!repeats.mayMisplace(e)) {
                    throw e;
                }
                return read(parsed, definitions, null, explained);
            }
        } catch (InputError e) {
            throw explained.apply(e);
        }
    }

    /**
     * With {@code repeats}, repeated text is read once. That changes nothing but the speed and the places of errors. The
     * formulas are read later, and their errors pass through {@code explainer}.
     */
    static ModelFile read(
            IsplSyntax.Parsed parsed,
            Definitions definitions,
            @Nullable Repeats repeats,
            UnaryOperator<InputError> explainer) {
        Expansion expansion = new Expansion();
        Faults faults = new Faults(expansion);
        Sections file = Expander.expand(parsed, definitions, repeats, faults);
        TypeChecker checker = new TypeChecker(file, faults);
        Model unfair = checker.model(McmasTraits.mentions(parsed.file(), IsplLexer.ENVIRONMENT));
        Model model = withFairness(file.fairness(), checker.names(unfair).apply(expansion), faults);
        Function<Expansion, FormulaNames> names = checker.names(model);
        List<Sections.FormulaLine> lines = file.formulas();
        if (faults.any()) {
            formulas(lines, names.apply(expansion), faults, warning -> {});
        }
        ModelFile.Formulas formulas = warn -> {
            Expansion budget = new Expansion();
            try {
                return formulas(lines, names.apply(budget), new Faults(budget), warn);
            } catch (InputError e) {
                throw explainer.apply(e);
            }
        };
        return new ModelFile(
                model,
                formulas,
                () -> names.apply(new Expansion()),
                file.constants().constants(),
                faults.warnings(),
                List.of(),
                McmasTraits.of(parsed.file(), file, model, parsed.extended() || expansion.isBeyondMcmas()));
    }

    private static List<Query> formulas(
            List<Sections.FormulaLine> lines, FormulaNames names, Faults found, Consumer<String> warn) {
        List<Query> queries = new ArrayList<>();
        for (Sections.FormulaLine line : lines) {
            found.attempt(
                    line.site(),
                    () -> queries.add(
                            FormulaReader.read(line.text(), names, line.site().scope(), warn)));
        }
        found.throwIfAny();
        return queries;
    }

    private static Model withFairness(List<Sections.FormulaLine> lines, FormulaNames names, Faults faults) {
        if (lines.isEmpty()) {
            return names.model();
        }
        List<Formula> constraints = new ArrayList<>();
        for (Sections.FormulaLine line : lines) {
            Site site = line.site();
            faults.attempt(site, () -> {
                Query constraint = FormulaReader.read(line.text(), names, site.scope(), warning -> {});
                if (line.text().logic != null
                        || line.text().own != null
                        || !constraint.isCheckable()
                        || constraint.formula().contains(part -> part instanceof Formula.Strategic)) {
                    throw site.error("a fairness constraint must be a CTL formula, without coalitions");
                }
                constraints.add(constraint.formula());
            });
        }
        return names.define(constraints).withFairness(constraints);
    }
}
