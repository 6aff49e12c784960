package org.blindfold.internal.draw;

import java.util.ArrayList;
import java.util.List;

/** Turns the corners of a route into a line with round bends and an arrowhead. */
final class Arrows {
    private static final double RADIUS = 12;
    private static final double HEAD_LENGTH = 8;
    private static final double HEAD_WIDTH = 3.2;

    private Arrows() {}

    static List<Mark> along(List<Mark.Point> route) {
        List<Mark.Point> corners = new ArrayList<>();
        for (Mark.Point point : route) {
            if (corners.isEmpty() || distance(corners.get(corners.size() - 1), point) > 0.5) {
                corners.add(point);
            }
        }
        int last = corners.size() - 1;
        if (last < 1) {
            return List.of();
        }
        List<Mark> marks = new ArrayList<>();
        Mark.Point tip = corners.get(last);
        Mark.Point base = towards(tip, corners.get(last - 1), HEAD_LENGTH);
        double dx = (tip.y() - base.y()) * HEAD_WIDTH / HEAD_LENGTH;
        double dy = (base.x() - tip.x()) * HEAD_WIDTH / HEAD_LENGTH;
        marks.add(new Mark.Arrowhead(List.of(tip, base.plus(dx, dy), base.plus(-dx, -dy))));
        corners.set(last, towards(tip, corners.get(last - 1), HEAD_LENGTH - 2));
        List<Mark.Point> points = new ArrayList<>(List.of(corners.get(0)));
        for (int i = 1; i < last; i++) {
            Mark.Point corner = corners.get(i);
            Mark.Point before = corners.get(i - 1);
            Mark.Point after = corners.get(i + 1);
            Mark.Point in = towards(corner, before, Math.min(RADIUS, distance(corner, before) / 2));
            Mark.Point out = towards(corner, after, Math.min(RADIUS, distance(corner, after) / 2));
            points.addAll(List.of(in, corner, out));
        }
        points.add(corners.get(last));
        marks.add(0, new Mark.Curve(points));
        return marks;
    }

    private static double distance(Mark.Point from, Mark.Point to) {
        return Math.hypot(to.x() - from.x(), to.y() - from.y());
    }

    private static Mark.Point towards(Mark.Point from, Mark.Point to, double length) {
        double share = length / Math.max(distance(from, to), 0.01);
        return from.plus(share * (to.x() - from.x()), share * (to.y() - from.y()));
    }
}
