package org.blindfold.internal.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.blindfold.internal.draw.Markup;
import org.blindfold.internal.draw.Sheet;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.evidence.Evidence;
import org.blindfold.internal.picture.Figure;
import org.blindfold.internal.picture.Moment;
import org.blindfold.internal.picture.Picture;
import org.blindfold.internal.run.FormulaResult;

/** The part of the report for one formula: its evidence on the left, and the figures that follow a play on the right. */
record ResultPage(Markup page, FormulaResult outcome) {
    private static final int MOST_CONTROLLERS = 12;
    private static final Picture.Scene NO_SCENE = new Picture.Scene(List.of(), Set.of(), List.of());

    void write() {
        List<Evidence> parts = outcome.findings().evidence();
        Picture picture = outcome.findings().picture();
        List<Picture.Scene> scenes = picture == null ? List.of() : picture.scenes();
        page.open("article", "class", "result").open("div", "class", "side");
        page.open("div", "class", "stepper").open("div", "class", "bar");
        page.element("button", "Back", "type", "button", "class", "back");
        page.element("button", "Next", "type", "button", "class", "next");
        page.element("output", "").close().element("div", "", "class", "sights").close();
        page.open("div", "class", "evidence");
        for (int i = 0; i < parts.size(); i++) {
            evidence(parts.get(i), i, i < scenes.size() ? scenes.get(i) : NO_SCENE);
        }
        if (parts.isEmpty()) {
            page.element("p", outcome.reason());
        }
        if (picture != null) {
            page.open("details").element("summary", "Sub-formulas").open("ul", "class", "tree");
            tree(picture.tree());
            page.close().close();
        }
        page.close().close().open("div", "class", "stage");
        for (int i = 0; i < scenes.size(); i++) {
            controllers(scenes.get(i).controllers(), i);
        }
        if (picture != null) {
            figure(picture.model(), "graph");
        }
        page.close().close();
    }

    private void controllers(List<Figure> figures, int part) {
        if (figures.isEmpty()) {
            return;
        }
        page.open("div", "class", "controllers", "data-part", part);
        figures.stream().limit(MOST_CONTROLLERS).forEach(figure -> figure(figure, "controller"));
        if (figures.size() > MOST_CONTROLLERS) {
            String more = "and " + (figures.size() - MOST_CONTROLLERS) + " more; export --strategy draws them all";
            page.element("p", more, "class", "caption");
        }
        page.close();
    }

    private void figure(Figure figure, String role) {
        page.open("figure", "class", role).open("div", "class", "bar").element("h2", figure.title());
        page.open("span", "class", "tools");
        Sheet sheet = Sheet.of(figure);
        boolean fits = Sheet.fits(figure);
        if (fits) {
            page.element("button", "\u2212", "type", "button", "class", "out", "aria-label", "Zoom out");
            page.element("button", "+", "type", "button", "class", "in", "aria-label", "Zoom in");
            page.element("button", "Fit", "type", "button", "class", "fit", "title", "Show all of it");
            if (role.equals("graph")) {
                page.element("button", "Enlarge", "type", "button", "class", "enlarge");
            }
            download("SVG", "svg", sheet.svg());
            download("TikZ", "tex", sheet.tikz());
        }
        download("DOT", "dot", sheet.dot());
        page.close().close().open("div", "class", "canvas");
        if (fits) {
            sheet.embed(page);
        } else {
            page.element("p", "There are too many arrows to draw here. Graphviz can lay out the DOT file.");
        }
        page.close().element("output", "", "class", "described");
        page.element("figcaption", String.join(" ", Sheet.notes(figure))).close();
    }

    private void download(String format, String extension, String content) {
        page.open("button", "type", "button", "data-extension", extension, "title", "Download as " + format)
                .text(format)
                .element("template", content)
                .close();
    }

    private void evidence(Evidence part, int index, Picture.Scene scene) {
        page.open("div", "class", part.depth() == 0 ? "part" : "part nested")
                .with("data-part", index, "data-steps", String.join(" ", scene.steps()));
        page.element("p", part.brief().heading(), "class", "point");
        boolean drawn = !scene.controllers().isEmpty();
        if (!drawn && !part.details().isEmpty()) {
            page.element("pre", String.join("\n", part.details()));
        }
        for (int i = 0; i < part.plays().size(); i++) {
            List<Moment> moments = i < scene.plays().size() ? scene.plays().get(i) : List.of();
            play(part.plays().get(i), part.brief().plays().get(i), moments);
        }
        if (drawn) {
            page.open("details").element("summary", "The rules in words");
            page.element("pre", String.join("\n", part.details())).close();
        }
        page.close();
    }

    private void play(Evidence.Play play, List<String> lines, List<Moment> moments) {
        page.element("p", play.caption() + ":", "class", "caption")
                .open("ol", "class", "play", "data-loop", play.trace().loopTo());
        for (int i = 0; i < play.trace().steps().size(); i++) {
            Moment moment = i < moments.size() ? moments.get(i) : new Moment(List.of(), List.of(), List.of());
            String controllers = moment.controllers().stream()
                    .map(keys -> String.join(" ", keys))
                    .collect(Collectors.joining(","));
            page.open("li", "tabindex", 0, "data-model", String.join(" ", moment.model()))
                    .with("data-controllers", controllers);
            page.text(lines.get(i)).open("template");
            sights(moment.perspectives());
            page.close().close();
        }
        page.close();
        if (play.trace().loopTo() >= 0) {
            page.element("p", lines.get(lines.size() - 1), "class", "caption");
        }
    }

    private void sights(List<Moment.Perspective> sights) {
        if (sights.isEmpty()) {
            return;
        }
        boolean remember = sights.stream().anyMatch(sight -> !sight.remembers().isEmpty());
        page.open("table");
        row("th", new Moment.Perspective("agent", "sees", "memory", "does"), remember);
        sights.forEach(sight -> row("td", sight, remember));
        page.close();
    }

    private void row(String cell, Moment.Perspective sight, boolean remember) {
        page.open("tr").element(cell, sight.agent()).element(cell, sight.sees());
        if (remember) {
            page.element(cell, sight.remembers());
        }
        page.element(cell, sight.does()).close();
    }

    private void tree(Picture.Node node) {
        page.open("li").element("code", node.formula());
        Picture.Count count = node.count();
        if (count != null) {
            String initially =
                    count.initially() == Verdict.UNKNOWN ? "not decided" : JsonReport.lower(count.initially());
            String states = "states known true: " + count.holds() + ", false: " + count.fails();
            page.element("span", initially + " initially; " + states, "class", "count");
        }
        if (!node.children().isEmpty()) {
            page.open("ul");
            node.children().forEach(this::tree);
            page.close();
        }
        page.close();
    }
}
