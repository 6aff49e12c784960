package org.blindfold.internal.draw;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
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
    /**
     * An arrow is cut into a piece for each layer that it crosses, and placing the pieces by network simplex, which is
     * tidiest, can take minutes. Beyond this {@link #span}, they are placed in linear time (Brandes and Koepf, 2001).
     */
    private static final int TIDY_SPAN = 500;

    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final List<ElkNode> nodes = new ArrayList<>();
    private final List<ElkEdge> edges = new ArrayList<>();

    /** How many nodes the arrows pass in the order of the nodes, which estimates the layers that they cross. */
    private int span;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    /** Returns the node's index. Arrows point from earlier nodes to later ones where they can. */
    int addNode(double width, double height) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(width, height);
        nodes.add(node);
        return nodes.size() - 1;
    }

    /** Returns the edge's index. Its label, unless that has no height, lies on the arrow. */
    int addEdge(int from, int to, double labelWidth, double labelHeight) {
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(from), nodes.get(to));
        if (labelHeight > 0) {
            ElkLabel label = ElkGraphUtil.createLabel("label", edge);
            label.setDimensions(labelWidth, labelHeight);
            label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, from != to);
        }
        edges.add(edge);
        span += Math.abs(to - from);
        return edges.size() - 1;
    }

    /** Lays the graph out and returns its bounds. */
    Mark.Rectangle run() {
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
        if (span <= TIDY_SPAN) {
            graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        } else {
            graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.BRANDES_KOEPF);
            graph.setProperty(LayeredOptions.THOROUGHNESS, 2);
        }
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(4));
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 22.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 16.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 8.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 22.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 3.0);
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        return area(graph);
    }

    Mark.Rectangle node(int index) {
        return area(nodes.get(index));
    }

    Mark.Rectangle label(int edge) {
        return area(edges.get(edge).getLabels().get(0));
    }

    /** The corners of an edge, from its start to its end. */
    List<Mark.Point> route(int edge) {
        ElkEdgeSection section = edges.get(edge).getSections().get(0);
        List<Mark.Point> points = new ArrayList<>(List.of(new Mark.Point(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> points.add(new Mark.Point(bend.getX(), bend.getY())));
        points.add(new Mark.Point(section.getEndX(), section.getEndY()));
        return points;
    }

    private static Mark.Rectangle area(ElkShape shape) {
        return new Mark.Rectangle(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
    }
}
