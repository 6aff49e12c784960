package org.blindfold.internal.ispl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.model.Variable;

/** Writes a model as ISPL that MCMAS 1.3.0 accepts, and that Blindfold reads back with the same verdicts. */
public final class IsplWriter {
    private final Model model;
    private final Set<Variable> actions = new HashSet<>();
    private final StringBuilder text = new StringBuilder();

    /**
     * An exported file.
     *
     * @param visible for each formula, whether MCMAS sees it; the others are comments that only Blindfold reads
     */
    public record Export(String text, List<Boolean> visible, List<String> warnings) {}

    private IsplWriter(Model model) {
        this.model = model;
        model.agents().forEach(agent -> actions.add(agent.action()));
    }

    public static Export write(Model source, List<Formula> formulas) {
        if (!source.isExplicit()) {
            return new IsplWriter(source).write(formulas, false, new ArrayList<>());
        }
        IsplShape shape = new IsplShape(source);
        List<String> warnings = new ArrayList<>();
        if (!shape.changes().isEmpty()) {
            StringJoiner changes = new StringJoiner(", ", "renamed for ISPL: ", "");
            shape.changes().forEach((from, to) -> changes.add(FormulaPrinter.name(from) + " as " + to));
            warnings.add(changes.toString());
        }
        return new IsplWriter(shape.model())
                .write(formulas.stream().map(shape::formula).toList(), true, warnings);
    }

    private Export write(List<Formula> formulas, boolean endless, List<String> warnings) {
        boolean single =
                model.updates().stream().allMatch(update -> update.variables().size() <= 1);
        text.append("Semantics = ")
                .append(single ? "SingleAssignment" : "MultiAssignment")
                .append(";\n\n");
        model.agents().forEach(this::agent);
        ConditionPrinter global = new ConditionPrinter("", actions);
        List<String> labels = new ArrayList<>();
        model.labels().forEach((name, condition) -> {
            if (!name.contains(".")) {
                labels.add(name + " if " + global.print(condition) + ";");
            }
        });
        section("", "Evaluation", labels);
        section("", "InitStates", List.of(global.print(model.initial()) + ";"));
        McmasFormulas printer = new McmasFormulas(model, endless);
        List<String> fairness = model.fairness().stream()
                .map(constraint -> printer.branching(constraint)
                                .orElseThrow(() -> new InputError("ISPL cannot express the fairness constraint "
                                        + FormulaPrinter.print(constraint)))
                        + ";")
                .toList();
        List<String> lines = new ArrayList<>();
        List<Boolean> visible = new ArrayList<>();
        for (Formula formula : formulas) {
            Optional<String> printed = printer.print(formula);
            visible.add(printed.isPresent());
            lines.add(printed.orElse("--blindfold: ATL* " + FormulaPrinter.print(formula)) + ";");
            if (printed.isEmpty()) {
                warnings.add("MCMAS cannot express formula " + lines.size()
                        + ", so it is written as a comment that only Blindfold reads: "
                        + FormulaPrinter.print(formula));
            }
        }
        if (!visible.contains(true)) {
            lines.add(printer.print(new Formula.Constant(true)).orElseThrow()
                    + "; --blindfold: ignore (MCMAS needs one formula)");
        }
        List<String> groups = new ArrayList<>();
        printer.groups().forEach((name, members) -> groups.add(name + " = " + braces(members) + ";"));
        section("", "Groups", groups);
        section("", "Fairness", fairness);
        section("", "Formulae", lines);
        return new Export(text.toString(), visible, warnings);
    }

    private void agent(Agent agent) {
        ConditionPrinter printer = new ConditionPrinter(agent.name(), actions);
        Predicate<Variable> owned = variable -> variable.name().startsWith(agent.name() + ".");
        text.append("Agent ").append(agent.name()).append('\n');
        List<String> observed = agent.sight().variables().stream()
                .filter(owned.negate())
                .map(new ConditionPrinter(Declarations.ENVIRONMENT, actions)::name)
                .toList();
        if (!observed.isEmpty()) {
            text.append("  Lobsvars = ").append(braces(observed)).append(";\n");
        }
        section(
                "  ",
                "Vars:",
                model.variables().stream()
                        .filter(owned)
                        .map(variable -> printer.name(variable) + " : " + type(variable) + ";")
                        .toList());
        Condition red = model.labels().get(Model.redLabel(agent.name()));
        section("  ", "RedStates:", red == null ? List.of() : List.of(printer.print(red) + ";"));
        text.append("  Actions = ").append(braces(agent.action().values())).append(";\n");
        Function<List<Integer>, String> names =
                codes -> braces(codes.stream().map(agent.action().values()::get).toList());
        List<String> protocol = new ArrayList<>();
        agent.protocol()
                .forEach(line -> protocol.add(printer.print(line.guard()) + " : " + names.apply(line.actions()) + ";"));
        if (!agent.otherwise().isEmpty()) {
            protocol.add("Other : " + names.apply(agent.otherwise()) + ";");
        }
        section("  ", "Protocol:", protocol);
        text.append("  Evolution:\n");
        for (Update update : model.updates()) {
            if (update.variables().stream().anyMatch(owned)) {
                for (Update.Line line : update.lines()) {
                    String effect =
                            line.assignments().stream().map(printer::print).collect(Collectors.joining(" and "));
                    text.append("    ")
                            .append(effect)
                            .append(" if ")
                            .append(printer.print(line.guard()))
                            .append(";\n");
                }
            }
        }
        text.append("  end Evolution\nend Agent\n\n");
    }

    private static String type(Variable variable) {
        return switch (variable.type()) {
            case BOOLEAN -> "boolean";
            case ENUMERATION -> braces(variable.values());
            case INTEGER -> variable.low() + " .. " + variable.high();
        };
    }

    private static String braces(List<String> names) {
        return "{" + String.join(", ", names) + "}";
    }

    private void section(String indent, String title, List<String> lines) {
        if (!lines.isEmpty()) {
            text.append(indent).append(title).append('\n');
            lines.forEach(line -> text.append(indent).append("  ").append(line).append('\n'));
            text.append(indent).append("end ").append(title.replace(":", "")).append(indent.isEmpty() ? "\n\n" : "\n");
        }
    }
}
