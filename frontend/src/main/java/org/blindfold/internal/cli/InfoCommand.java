package org.blindfold.internal.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.json.JsonOutput;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.report.JsonReport;
import org.blindfold.internal.run.Inquiry;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.run.Verification;

/** The command {@code info}. */
final class InfoCommand extends Subcommand {
    private List<String> models = List.of();
    private boolean json;
    private final ConstantOptions constants;
    private final ResourceOptions options;

    InfoCommand(Terminal terminal) {
        super(
                terminal,
                new Usage(
                        "Describe models: states, agents, what they see, atoms and formulas.",
                        "  blindfold info models/rover.json"));
        usage.parameters("MODEL", "A model file, or - for standard input.", value -> models = value);
        usage.flag("--json", "Print one line of JSON for each model.", value -> json = value);
        constants = new ConstantOptions(usage);
        options = new ResourceOptions(usage);
    }

    private record Facts(Verification.Survey survey, BigInteger initial, List<BigInteger> observations) {}

    @Override
    Exit run() {
        Resources resources = options.resources();
        return forEach(models, json, path -> {
            Inquiry inquiry = constants.read(path, List.of(), resources);
            LoadedModel loaded = inquiry.loaded();
            List<String> warnings = new ArrayList<>(inquiry.warnings());
            List<String> formulas = inquiry.queries().stream().map(Query::text).toList();
            Facts facts = withChecker(loaded.model(), resources, checker -> {
                Game game = checker.game();
                List<BigInteger> observations =
                        game.everyone().stream().map(game::countObservations).toList();
                return new Facts(
                        Verification.Survey.of(game), game.count(game.encoding().initial()), observations);
            });
            warnings.addAll(facts.survey.warnings());
            warnings.addAll(facts.survey.looseness());
            warnings.forEach(warning -> warn(path, warning));
            if (json) {
                terminal.print(json(path, loaded, facts, formulas, warnings) + "\n");
            } else {
                text(path, loaded, facts, formulas);
            }
            return Exit.OK;
        });
    }

    private static String json(
            String path, LoadedModel loaded, Facts facts, List<String> formulas, List<String> warnings) {
        Model model = loaded.model();
        List<Object> agents = new ArrayList<>();
        for (Agent agent : model.agents()) {
            agents.add(JsonOutput.object(
                    "name",
                    agent.name(),
                    "actions",
                    agent.action().values(),
                    "observations",
                    facts.observations.get(agents.size()).toString()));
        }
        Map<String, Object> report = JsonReport.head(path, loaded.constants());
        report.putAll(JsonOutput.object(
                "format", model.isExplicit() ? "json" : "ispl",
                "reachable_states", facts.survey.reachable().toString(),
                "initial_states", facts.initial.toString(),
                "variables", model.variables().stream().map(Variable::name).toList(),
                "agents", agents,
                "groups", model.groups(),
                "atoms", model.atoms(),
                "fairness", model.fairness().stream().map(FormulaPrinter::print).toList(),
                "formulas", formulas,
                "warnings", warnings));
        return JsonOutput.line(report);
    }

    private void text(String path, LoadedModel loaded, Facts facts, List<String> formulas) {
        Model model = loaded.model();
        terminal.println(path + ": "
                + (model.isExplicit()
                        ? "JSON"
                        : "ISPL with " + model.variables().size() + " variables") + ", " + facts.survey.reachable()
                + " reachable states, " + facts.initial + " initial, "
                + model.agents().size() + " agents");
        loaded.constants().forEach((name, value) -> terminal.println("const " + name + " = " + value));
        for (int i = 0; i < model.agents().size(); i++) {
            Agent agent = model.agents().get(i);
            String sight = facts.observations.get(i).equals(facts.survey.reachable())
                    ? "sees everything"
                    : "has " + facts.observations.get(i) + " observations";
            terminal.println("agent " + agent.name() + " " + sight + "; actions: "
                    + String.join(", ", agent.action().values()));
        }
        model.groups()
                .forEach((name, members) -> terminal.println("group " + name + ": " + String.join(", ", members)));
        terminal.println("atoms: " + String.join(", ", model.atoms()));
        model.fairness().forEach(constraint -> terminal.println("fairness: " + FormulaPrinter.print(constraint)));
        formulas.forEach(formula -> terminal.println("formula: " + formula));
    }
}
