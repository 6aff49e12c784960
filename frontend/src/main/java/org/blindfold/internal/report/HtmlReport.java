package org.blindfold.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.evidence.Evidence;
import org.blindfold.internal.evidence.Picture;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.run.Outcome;
import org.jspecify.annotations.Nullable;

/** One self-contained page with the verdicts and their evidence. Its script only moves highlights. */
public final class HtmlReport {
    private final Markup page = new Markup();

    /** The results for one model; {@code reachable} is null if it could not be built. */
    public record Section(
            String model, @Nullable BigInteger reachable, List<String> warnings, List<Outcome> outcomes) {}

    private HtmlReport() {}

    public static String of(List<Section> sections, Settings settings) {
        HtmlReport report = new HtmlReport();
        Markup page = report.page;
        page.trusted("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
        page.trusted(
                "<meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        page.element(
                "title",
                "Blindfold: " + sections.stream().map(Section::model).limit(3).collect(Collectors.joining(", ")));
        page.open("style").trusted(resource("report.css")).close().close().open("body");
        page.trusted(resource("markers.svg"));
        sections.forEach(section -> report.section(section, settings));
        return page.open("script")
                        .trusted(resource("report.js"))
                        .close()
                        .close()
                        .close() + "\n";
    }

    private static String resource(String name) {
        try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void section(Section section, Settings settings) {
        page.open("section", "class", "model").element("h1", section.model);
        page.element(
                "p",
                (section.reachable == null ? "" : section.reachable + " reachable states, ") + "semantics "
                        + settings.inWords(),
                "class",
                "facts");
        section.warnings.forEach(warning -> page.element("pre", warning, "class", "warning"));
        page.open("div", "class", "verdicts");
        for (Outcome outcome : section.outcomes) {
            page.open("button", "type", "button")
                    .element("span", outcome.verdict().name(), "class", "verdict " + outcome.word());
            page.element("code", outcome.query().text())
                    .element("span", outcome.reason(), "class", "reason")
                    .close();
        }
        page.close();
        section.outcomes.forEach(outcome -> result(outcome, section.reachable));
        page.close();
    }

    private void result(Outcome outcome, @Nullable BigInteger reachable) {
        Picture picture = outcome.picture();
        page.open("article", "class", "result").open("div", "class", "evidence").element("h2", "Evidence");
        List<String> states = picture == null ? List.of() : picture.descriptions();
        outcome.evidence().forEach(part -> evidence(part, states));
        if (outcome.evidence().isEmpty()) {
            page.element("p", outcome.reason());
        }
        if (picture != null) {
            page.element("h2", "Sub-formulas").open("ul", "class", "tree");
            tree(picture.tree());
            page.close().close().open("div", "class", "picture");
            boolean whole = BigInteger.valueOf(states.size()).equals(reachable);
            page.element("h2", whole ? "Model" : "The part of the model that the evidence touches");
            page.open("div", "class", "stepper").element("button", "Back", "type", "button", "class", "back");
            page.element("button", "Next", "type", "button", "class", "next")
                    .element("output", "")
                    .close();
            new GraphDrawing(picture, page).draw();
        }
        page.close().close();
    }

    private void evidence(Evidence part, List<String> states) {
        String edges = part.steps().stream()
                .map(step -> states.indexOf(step.get(0)) + "-" + states.indexOf(step.get(1)))
                .collect(Collectors.joining(" "));
        page.open("div", "class", part.depth() == 0 ? "part" : "part nested", "data-edges", edges)
                .element("p", part.summary());
        if (!part.details().isEmpty()) {
            page.element("pre", String.join("\n", part.details()));
        }
        for (Evidence.Play play : part.plays()) {
            List<String> lines = play.trace().lines();
            page.element("p", play.caption() + ":", "class", "caption")
                    .open("ol", "class", "play", "data-loop", play.trace().loopTo());
            for (int i = 0; i < play.trace().steps().size(); i++) {
                Trace.Step step = play.trace().steps().get(i);
                String memory = step.memory().isEmpty() ? "" : "; memory " + step.memory();
                page.element(
                        "li",
                        lines.get(i),
                        "tabindex",
                        0,
                        "data-state",
                        states.indexOf(Trace.name(step.state())),
                        "data-full",
                        Trace.name(step.state()) + memory);
            }
            page.close();
            if (play.trace().loopTo() >= 0) {
                page.element("p", lines.get(lines.size() - 1), "class", "caption");
            }
        }
        page.close();
    }

    private void tree(Picture.Node node) {
        page.open("li").element("code", node.formula());
        Picture.Count count = node.count();
        if (count != null) {
            String initially =
                    count.initially() == Verdict.UNKNOWN ? "not decided" : JsonReport.lower(count.initially());
            page.element(
                    "span",
                    initially + " initially; states known true: " + count.holds() + ", false: " + count.fails(),
                    "class",
                    "count");
        }
        if (!node.children().isEmpty()) {
            page.open("ul");
            node.children().forEach(this::tree);
            page.close();
        }
        page.close();
    }
}
