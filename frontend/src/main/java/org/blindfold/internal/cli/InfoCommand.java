package org.blindfold.internal.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.json.JsonObject;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.report.JsonReport;
import org.blindfold.internal.run.Inquiry;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Verification;

/** The command {@code info}. */
final class InfoCommand extends ModelCommand {

    private final Argument<List<String>> models = usage.parameters("MODEL", "A model file, or - for standard input.");
    private final Argument<Boolean> json = usage.flag("--json", "Print one line of JSON for each model.");

    InfoCommand(Terminal terminal) {
        super(
                terminal,
                "Describe models: states, agents, what they see, atoms and formulas.",
                "  blindfold info models/rover.json");
    }

    private record Facts(Verification.Survey survey, BigInteger initial, List<BigInteger> observations) {}

    @Override
    Exit run() {

        return forEachModel(models.get(), json.get(), path -> {
            Inquiry inquiry = inquire(path, List.of());
            LoadedModel loaded = inquiry.loaded();
            List<String> warnings = new ArrayList<>(inquiry.warnings());
            List<String> formulas = inquiry.queries().stream().map(Query::text).toList();
            Facts facts = withChecker(loaded.model(), checker -> {
                Game game = checker.game();
                List<BigInteger> observations =
                        game.everyone().stream().map(game::countObservations).toList();
                return new Facts(
                        Verification.Survey.of(game), game.count(game.encoding().initial()), observations);
            });
            warnings.addAll(facts.survey.warnings());
            warnings.addAll(facts.survey.looseness());
            warnings.forEach(warning -> warn(path, warning));
            if (json.get()) {
                terminal.print(json(path, loaded, facts)
                        .with("formulas", formulas)
                        .with("warnings", warnings)
                        .line());
            } else {
                text(path, loaded, facts, formulas);
            }
            return Exit.OK;
        });
    }

    private static JsonObject json(String path, LoadedModel loaded, Facts facts) {
        Model model = loaded.model();
        List<JsonObject> agents = new ArrayList<>();
        for (Agent agent : model.agents()) {
            agents.add(new JsonObject()
                    .with("name", agent.name())
                    .with("actions", agent.action().values())
                    .with("observations", facts.observations.get(agents.size()).toString()));
        }
        return JsonReport.head(path, loaded.constants())
                .with("format", model.isExplicit() ? "json" : "ispl")
                .with("reachable_states", facts.survey.reachable().toString())
                .with("initial_states", facts.initial.toString())
                .with("variables", model.variables(), Variable::name)
                .with("agents", agents)
                .with("groups", model.groups())
                .with("atoms", model.atoms())
                .with("fairness", model.fairness(), FormulaPrinter::print);
    }

    private void text(String path, LoadedModel loaded, Facts facts, List<String> formulas) {
        Model model = loaded.model();
        String format =
                model.isExplicit() ? "JSON" : "ISPL with " + model.variables().size() + " variables";
        terminal.println(path + ": " + format + ", " + facts.survey.reachable() + " reachable states, " + facts.initial
                + " initial, " + model.agents().size() + " agents");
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
