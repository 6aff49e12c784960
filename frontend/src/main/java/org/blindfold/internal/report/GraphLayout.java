package org.blindfold.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places boxes and routes labelled arrows, with the layered algorithm of the Eclipse Layout Kernel. */
final class GraphLayout {
    private static final double SPACING = 22;

    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final List<ElkNode> nodes = new ArrayList<>();
    private final List<ElkEdge> edges = new ArrayList<>();

    /** A rectangle by its top left corner. */
    record Box(double x, double y, double width, double height) {
        static Box of(ElkShape shape) {
            return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
        }
    }

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    void addNode(double width, double height) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(width, height);
        nodes.add(node);
    }

    void addEdge(int from, int to, double labelWidth, double labelHeight) {
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(from), nodes.get(to));
        ElkLabel label = ElkGraphUtil.createLabel("label", edge);
        label.setDimensions(labelWidth, labelHeight);
        edges.add(edge);
    }

    /** Lays the graph out and returns its bounds. */
    Box run() {
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, SPACING);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, SPACING);
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        return Box.of(graph);
    }

    Box node(int index) {
        return Box.of(nodes.get(index));
    }

    Box label(int edge) {
        return Box.of(edges.get(edge).getLabels().get(0));
    }

    /** The route of an edge, as the points of an SVG polyline. */
    String route(int edge) {
        ElkEdgeSection section = edges.get(edge).getSections().get(0);
        StringJoiner points = new StringJoiner(" ").add(point(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> points.add(point(bend.getX(), bend.getY())));
        return points.add(point(section.getEndX(), section.getEndY())).toString();
    }

    private static String point(double x, double y) {
        return Markup.number(x) + "," + Markup.number(y);
    }
}
