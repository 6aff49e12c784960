package org.blindfold.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.blindfold.internal.evidence.Picture;
import org.blindfold.internal.model.ExplicitModel;

/** Draws a {@link Picture} as SVG. States that an agent confuses carry the same coloured badge. */
final class GraphDrawing {
    private static final double LETTER = 7.3;
    private static final double SMALL_LETTER = 6.1;
    private static final double LINE = 13;
    private static final double BADGE = 17;
    private static final int LONGEST_TEXT = 24;
    private static final int MOST_BADGES = 5;
    private static final int COLOURS = 6;

    private final Picture picture;
    private final ExplicitModel model;
    private final Markup page;
    private final GraphLayout layout = new GraphLayout();
    private final List<List<Badge>> badges = new ArrayList<>();
    private final List<Badge> legend = new ArrayList<>();

    private record Badge(String agent, int colour, int number) {}

    GraphDrawing(Picture picture, Markup page) {
        this.picture = picture;
        this.model = picture.part();
        this.page = page;
        model.states().forEach(state -> badges.add(new ArrayList<>()));
        for (ExplicitModel.Actor agent : model.agents()) {
            if (!agent.confused().isEmpty() && legend.size() < MOST_BADGES) {
                for (int i = 0; i < agent.confused().size(); i++) {
                    Badge badge = new Badge(agent.name(), legend.size() % COLOURS, i + 1);
                    agent.confused().get(i).forEach(state -> badges.get(state).add(badge));
                }
                legend.add(new Badge(agent.name(), legend.size() % COLOURS, 1));
            }
        }
    }

    void draw() {
        for (int i = 0; i < model.states().size(); i++) {
            ExplicitModel.State state = model.states().get(i);
            double text = Math.max(
                    LETTER * cut(state.name()).length(),
                    SMALL_LETTER * labels(state).length());
            layout.addNode(
                    Math.max(Math.max(44, text + 20), BADGE * badges.get(i).size() + 16), 40);
        }
        for (ExplicitModel.Transition transition : model.transitions()) {
            List<String> lines = caption(transition);
            layout.addEdge(
                    transition.from(),
                    transition.to(),
                    SMALL_LETTER * lines.stream().mapToInt(String::length).max().orElse(0),
                    LINE * lines.size());
        }
        GraphLayout.Box bounds = layout.run();
        page.open("div", "class", "canvas");
        page.open(
                "svg",
                "class",
                "graph",
                "role",
                "img",
                "aria-label",
                "The model",
                "width",
                bounds.width(),
                "viewBox",
                "0 0 " + Markup.number(bounds.width()) + " " + Markup.number(bounds.height()));
        IntStream.range(0, model.transitions().size()).forEach(this::edge);
        IntStream.range(0, model.states().size()).forEach(this::state);
        page.close().close();
        page.open("ul", "class", "legend");
        page.element(
                "li",
                "A thick border marks an initial state. Joint actions are "
                        + cut(Captions.agents(model), 2 * LONGEST_TEXT) + ".");
        for (Badge badge : legend) {
            page.open("li")
                    .element("span", "n", "class", "badge c" + badge.colour)
                    .text(" " + badge.agent + " cannot tell apart the states with the same number.")
                    .close();
        }
        if (picture.candidate() != null) {
            page.element(
                    "li",
                    "The deciding sub-model keeps the states with a solid border and leaves out the dashed ones.");
        }
        page.close();
    }

    private void edge(int index) {
        ExplicitModel.Transition transition = model.transitions().get(index);
        page.open("g", "class", "edge", "data-edge", transition.from() + "-" + transition.to());
        page.element("title", Captions.jointActions(model, transition));
        page.element("polyline", "", "points", layout.route(index));
        GraphLayout.Box box = layout.label(index);
        List<String> lines = caption(transition);
        for (int i = 0; i < lines.size(); i++) {
            page.element("text", lines.get(i), "x", box.x(), "y", box.y() + LINE * (i + 1) - 3);
        }
        page.close();
    }

    private void state(int index) {
        ExplicitModel.State state = model.states().get(index);
        GraphLayout.Box box = layout.node(index);
        Set<Integer> candidate = picture.candidate();
        String classes = "state" + (state.initial() ? " initial" : "")
                + (candidate != null && !candidate.contains(index) ? " dropped" : "");
        page.open("g", "class", classes, "data-state", index);
        page.element("title", picture.descriptions().get(index) + "\n" + String.join(", ", state.labels()));
        page.element("rect", "", "x", box.x(), "y", box.y(), "width", box.width(), "height", box.height(), "rx", 8);
        double middle = box.x() + box.width() / 2;
        page.element(
                "text",
                cut(state.name()),
                "class",
                "name",
                "x",
                middle,
                "y",
                box.y() + (state.labels().isEmpty() ? 24 : 18));
        page.element("text", labels(state), "class", "labels", "x", middle, "y", box.y() + 32);
        double x = box.x() + box.width();
        for (Badge badge : badges.get(index)) {
            page.open("g", "class", "badge c" + badge.colour).element("circle", "", "cx", x, "cy", box.y(), "r", 8);
            page.element("text", String.valueOf(badge.number), "x", x, "y", box.y() + 3.5)
                    .close();
            x -= BADGE;
        }
        page.close();
    }

    private List<String> caption(ExplicitModel.Transition transition) {
        return Captions.jointActions(model, transition)
                .lines()
                .map(GraphDrawing::cut)
                .toList();
    }

    private static String labels(ExplicitModel.State state) {
        return cut(String.join(", ", state.labels()));
    }

    private static String cut(String text) {
        return cut(text, LONGEST_TEXT);
    }

    private static String cut(String text, int limit) {
        return text.length() <= limit ? text : text.substring(0, limit - 1) + "\u2026";
    }
}
