package org.blindfold.internal.experiment;

import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.blindfold.internal.draw.Markup;

/** The share of games that each method decided, for each share of imperfect information. */
public final class Summary {
    private static final double LEFT = 60;
    private static final double TOP = 20;
    private static final double WIDTH = 500;
    private static final double HEIGHT = 300;

    private final SortedMap<Integer, Totals> rows = new TreeMap<>();

    private record Totals(long models, long submodels, long auto) {
        Totals plus(Totals other) {
            return new Totals(models + other.models, submodels + other.submodels, auto + other.auto);
        }

        double percent(boolean ofAuto) {
            return 100.0 * (ofAuto ? auto : submodels) / models;
        }

        String csv() {
            return String.format(
                    Locale.ROOT, "%d,%d,%d,%.2f,%.2f", models, submodels, auto, percent(false), percent(true));
        }
    }

    public Summary(List<Design.Tally> tallies) {
        tallies.forEach(tally -> rows.merge(
                tally.block().percent(),
                new Totals(tally.block().size(), tally.submodels(), tally.auto()),
                Totals::plus));
    }

    public String csv() {
        StringBuilder csv = new StringBuilder(
                "hidden_percent,models,decided_by_submodels,decided_by_auto,submodels_percent,auto_percent\n");
        rows.forEach((percent, totals) -> csv.append(percent + "," + totals.csv() + "\n"));
        return csv.toString();
    }

    public String svg() {
        Markup svg = new Markup().open("svg", "xmlns", "http://www.w3.org/2000/svg", "viewBox", "0 0 660 370");
        svg.with("font-family", "sans-serif", "font-size", 13);
        svg.element("rect", "", "width", "100%", "height", "100%", "fill", "white");
        for (int tick = 0; tick <= 100; tick += 20) {
            svg.element("line", "", "x1", x(0), "x2", x(100), "y1", y(tick), "y2", y(tick), "stroke", "#ddd");
            svg.element("text", tick + "%", "x", LEFT - 8, "y", y(tick) + 4, "text-anchor", "end");
            svg.element("text", tick + "%", "x", x(tick), "y", y(0) + 18, "text-anchor", "middle");
        }
        svg.element("text", "states that each agent confuses with another")
                .with("x", x(50), "y", y(0) + 40, "text-anchor", "middle");
        svg.element("text", "games decided")
                .with("transform", "translate(14 " + Markup.number(y(50)) + ") rotate(-90)", "text-anchor", "middle");
        curve(svg, false, "submodels", "#c2570c", 16);
        curve(svg, true, "auto", "#1d4ed8", 0);
        return svg.close() + "\n";
    }

    private void curve(Markup svg, boolean ofAuto, String name, String colour, double labelOffset) {
        StringJoiner points = new StringJoiner(" ");
        rows.forEach((percent, totals) -> {
            double y = y(totals.percent(ofAuto));
            points.add(Markup.number(x(percent)) + "," + Markup.number(y));
            svg.element("circle", "", "cx", x(percent), "cy", y, "r", 3, "fill", colour);
            if (percent.equals(rows.lastKey())) {
                svg.element("text", name, "x", x(percent) + 10, "y", y + labelOffset, "fill", colour);
            }
        });
        svg.element("polyline", "", "points", points, "fill", "none", "stroke", colour, "stroke-width", 2);
    }

    private static double x(double percent) {
        return LEFT + WIDTH * percent / 100;
    }

    private static double y(double percent) {
        return TOP + HEIGHT * (1 - percent / 100);
    }
}
