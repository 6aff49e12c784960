package org.blindfold.internal.report;

import java.util.List;
import org.blindfold.internal.model.ExplicitModel;

/** Writes an explicit model for Graphviz. Dotted lines join the states that an agent confuses. */
public final class DotWriter {
    private DotWriter() {}

    /** {@code descriptions} gives the tooltips of the first states. */
    public static String write(ExplicitModel model, List<String> descriptions) {
        StringBuilder dot = new StringBuilder(
                "digraph model {\n  label=" + quote("joint actions are " + Captions.agents(model)) + ";\n");
        for (int i = 0; i < model.states().size(); i++) {
            ExplicitModel.State state = model.states().get(i);
            String label =
                    state.labels().isEmpty() ? state.name() : state.name() + "\n" + String.join(", ", state.labels());
            dot.append("  n").append(i).append(" [label=").append(quote(label));
            dot.append(i < descriptions.size() ? ", tooltip=" + quote(descriptions.get(i)) : "");
            dot.append(state.initial() ? ", peripheries=2];\n" : "];\n");
        }
        for (ExplicitModel.Transition transition : model.transitions()) {
            dot.append("  n").append(transition.from()).append(" -> n").append(transition.to());
            dot.append(" [label=")
                    .append(quote(Captions.jointActions(model, transition)))
                    .append("];\n");
        }
        for (ExplicitModel.Actor agent : model.agents()) {
            for (List<Integer> members : agent.confused()) {
                for (int i = 1; i < members.size(); i++) {
                    dot.append("  n").append(members.get(i - 1)).append(" -> n").append(members.get(i));
                    dot.append(" [label=")
                            .append(quote(agent.name()))
                            .append(", style=dotted, dir=none, constraint=false];\n");
                }
            }
        }
        return dot.append("}\n").toString();
    }

    /** Graphviz expands backslash sequences and HTML entities inside quotes, so both are escaped. */
    private static String quote(String text) {
        String escaped = text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("&", "&amp;")
                .replace("\n", "\\n");
        return '"' + escaped.replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
