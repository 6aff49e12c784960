package org.blindfold.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.evidence.Focus;
import org.blindfold.internal.evidence.Names;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.strategy.Certificate;

/** A controller as tables, for one whose memory is variables or whose graph would be too large. */
record ControllerTables(Certificate.Machine machine, Names names) {
    private static final int MOST_ROWS = 120;

    ControllerTables(Model model, Certificate.Machine machine) {
        this(machine, new Names(model, false).within(machine.agent(), Focus.of(machine)));
    }

    /** The rules, and then the updates of its variables, or else the {@code knowledge} in its memory states. */
    Chart draw(Optional<Knowledge> knowledge) {
        List<Chart.Cue> cues = new ArrayList<>();
        machine.rules().forEach(rule -> cues.add(new Chart.Cue(rule, List.of("r" + cues.size()))));
        List<Figure> figures = new ArrayList<>(List.of(rules()));
        if (!machine.variables().isEmpty()) {
            figures.add(updates());
        } else if (machine.memory() > 1) {
            knowledge.flatMap(this::knowledge).ifPresent(figures::add);
        }
        return new Chart(figures, cues);
    }

    private Optional<Figure> knowledge(Knowledge knowledge) {
        List<Figure.Row> rows = new ArrayList<>();
        for (int state = 0; state < Math.min(machine.memory(), MOST_ROWS); state++) {
            List<String> known = knowledge.in(state);
            for (int line = 0; line < known.size(); line++) {
                rows.add(new Figure.Row(
                        Chart.key(state), List.of(line == 0 ? String.valueOf(state) : "", known.get(line))));
            }
        }
        List<String> notes =
                machine.memory() > MOST_ROWS ? List.of("Only the first " + MOST_ROWS + " are listed.") : List.of();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure.Table(": what it knows", List.of("memory", "knows"), rows, notes));
    }

    private Figure rules() {
        boolean states = machine.memory() > 1;
        List<Figure.Row> rows = new ArrayList<>();
        for (Certificate.Rule rule : machine.rules()) {
            String when = names.inWords(rule.when(), ", ", "anything");
            List<String> cells = states
                    ? List.of(memory(rule.memory(), "any"), when, rule.action(), memory(rule.next(), "same"))
                    : List.of(when, rule.action());
            rows.add(new Figure.Row("r" + rows.size(), cells));
        }
        String reads = machine.variables().isEmpty() ? "sees" : "sees and remembers";
        List<String> head = states ? List.of("memory", reads, "does", "next") : List.of(reads, "does");
        return table("", head, rows, "The first row that matches applies.");
    }

    private Figure updates() {
        List<Figure.Row> rows = new ArrayList<>();
        for (Certificate.MemoryVariable variable : machine.variables()) {
            rows.add(new Figure.Row("", List.of(variable.name(), "at the start", "", "", variable.initial())));
            for (Certificate.Update update : variable.updates()) {
                String when = names.inWords(update.when(), ", ", "");
                String sees = names.inWords(update.sees(), ", ", "");
                String did = String.join("|", update.played());
                rows.add(new Figure.Row("", List.of("", when, did, sees, update.value())));
            }
        }
        List<String> head = List.of("variable", "before a step", "did", "then sees", "becomes");
        return table(": what it remembers", head, rows, "A variable keeps its value unless a row matches.");
    }

    private static Figure table(String title, List<String> head, List<Figure.Row> rows, String note) {
        int more = rows.size() - MOST_ROWS;
        List<String> notes = more > 0 ? List.of(note, "The strategy file has " + more + " more rows.") : List.of(note);
        return new Figure.Table(title, head, rows.stream().limit(MOST_ROWS).toList(), notes);
    }

    private static String memory(int state, String any) {
        return state == Certificate.ANY ? any : String.valueOf(state);
    }
}
