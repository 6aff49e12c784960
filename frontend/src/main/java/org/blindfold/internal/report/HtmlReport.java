package org.blindfold.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.blindfold.internal.draw.Markup;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.run.FormulaResult;
import org.jspecify.annotations.Nullable;

/** One self-contained page with the verdicts and their evidence. Its script only moves highlights and views. */
public final class HtmlReport {

    /** The results for one model; {@code reachable} is null if it could not be built. */
    public record Section(
            String model, @Nullable BigInteger reachable, List<String> warnings, List<FormulaResult> outcomes) {}

    private HtmlReport() {}

    public static String of(List<Section> sections, Settings settings) {
        Markup page = new Markup();
        page.trusted("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
        page.trusted(
                "<meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        String models = sections.stream().map(Section::model).limit(3).collect(Collectors.joining(", "));
        page.element("title", "Blindfold: " + models);
        page.open("style").trusted(resource("report.css")).close().close().open("body");
        sections.forEach(section -> section(page, section, settings));
        page.open("script").trusted(resource("report.js")).close();
        return page.close().close() + "\n";
    }

    private static String resource(String name) {
        try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void section(Markup page, Section section, Settings settings) {
        page.open("section", "class", "model").open("header").element("h1", section.model);
        String states = section.reachable == null ? "" : section.reachable + " reachable states, ";
        page.element("p", states + "semantics " + settings.inWords(), "class", "facts")
                .close();
        section.warnings.forEach(warning -> page.element("pre", warning, "class", "warning"));
        page.open("div", "class", "verdicts");
        for (FormulaResult outcome : section.outcomes) {
            page.open("button", "type", "button")
                    .element("span", outcome.verdict().name(), "class", "verdict " + outcome.word());
            page.element("code", outcome.query().text())
                    .element("span", outcome.reason(), "class", "reason")
                    .close();
        }
        page.close();
        section.outcomes.forEach(outcome -> new ResultPage(page, outcome).write());
        page.close();
    }
}
