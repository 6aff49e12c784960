package org.blindfold.internal.export;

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
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Update;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.typing.Declarations;

/** Writes a model as ISPL that MCMAS 1.3.0 accepts, and that Blindfold reads back with the same verdicts. */
public final class IsplWriter {
    private final Model model;
    private final Set<Variable> obsvars;
    private final Set<Variable> actions = new HashSet<>();
    private final StringBuilder text = new StringBuilder();

    /**
     * An exported file.
     *
     * @param visible for each formula, whether MCMAS sees it; the others are comments that only Blindfold reads
     */
    public record Export(String text, List<Boolean> visible, List<String> warnings) {}

    private IsplWriter(Model model, Set<Variable> obsvars) {
        this.obsvars = obsvars;
        this.model = model;
        model.agents().forEach(agent -> actions.add(agent.action()));
    }

    /** {@code source} must define the conditions and groups that the formulas write in place. */
    public static Export write(Model source, List<Query> queries) {
        boolean explicit = source.isExplicit();
        Renaming renaming = new Renaming(explicit ? source : CaseSplitting.forMcmas(source));
        Model plain = PlainModel.of(explicit ? IsplShape.of(renaming.model()) : renaming.model());
        return new IsplWriter(plain, explicit ? Set.of() : PlainModel.obsvars(plain))
                .write(queries, renaming, explicit);
    }

    /** Whether every variable moves on its own. */
    static boolean isSingle(Model model) {
        return model.updates().stream().allMatch(update -> update.variables().size() <= 1);
    }

    private Export write(List<Query> queries, Renaming renaming, boolean endless) {
        List<String> warnings = new ArrayList<>();
        if (!renaming.changes().isEmpty()) {
            StringJoiner list = new StringJoiner(", ", "renamed for ISPL: ", "");
            renaming.changes().forEach((from, to) -> list.add(FormulaPrinter.name(from) + " as " + to));
            warnings.add(list.toString());
        }
        text.append(isSingle(model) ? "Semantics = SingleAssignment;\n\n" : "Semantics = MultiAssignment;\n\n");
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
        for (Query query : queries) {
            if (!query.isCheckable()) {
                visible.add(false);
                warnings.add("formula " + visible.size() + " is left out: " + query.obstacle());
                continue;
            }
            Formula formula = renaming.formula(query.formula());
            Optional<String> printed = printer.print(formula);
            visible.add(printed.isPresent());
            lines.add(printed.orElse("--blindfold: ATL* " + FormulaPrinter.print(formula)) + ";");
            if (printed.isEmpty()) {
                warnings.add("MCMAS cannot express formula " + visible.size()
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
        String prefix = agent.name() + ".";
        Predicate<Variable> owned = variable -> variable.name().startsWith(prefix);
        text.append("Agent ").append(agent.name()).append('\n');
        List<String> observed = agent.sight().variables().stream()
                .filter(variable -> !owned.test(variable) && !obsvars.contains(variable))
                .map(new ConditionPrinter(Declarations.ENVIRONMENT, actions)::name)
                .toList();
        if (!observed.isEmpty()) {
            text.append("  Lobsvars = ").append(braces(observed)).append(";\n");
        }
        List<String> shared = new ArrayList<>();
        List<String> own = new ArrayList<>();
        for (Variable variable : model.variables()) {
            if (owned.test(variable)) {
                (obsvars.contains(variable) ? shared : own).add(printer.name(variable) + " : " + type(variable) + ";");
            }
        }
        section("  ", "Obsvars:", shared);
        section("  ", "Vars:", own);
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
                    text.append("    " + effect + " if " + printer.print(line.guard()) + ";\n");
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
