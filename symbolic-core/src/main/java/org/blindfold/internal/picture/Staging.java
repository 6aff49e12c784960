package org.blindfold.internal.picture;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evidence.Alike;
import org.blindfold.internal.evidence.Evidence;
import org.blindfold.internal.evidence.Focus;
import org.blindfold.internal.evidence.Listing;
import org.blindfold.internal.evidence.Names;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.picture.Moment.Perspective;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.Cube;
import org.blindfold.internal.strategy.Cubes;
import org.jspecify.annotations.Nullable;

/** Ties the parts of an explanation to the figure of the model, and to those of their controllers. */
record Staging(Game game, Settings settings, ModelFigure figure, Formula formula) {
    private static final int MOST_STEPS = 120;
    private static final int MOST_PERSPECTIVES = 8;
    private static final int MOST_CONFUSED = 6;
    private static final int ROOM = 90;

    Picture.Scene scene(Evidence part, Optional<StrategyPlays> followed) {
        Certificate.Strategy strategy = part.strategy();
        Controllers controllers = strategy == null ? null : new Controllers(game, strategy, followed, settings, "");
        Set<String> steps = new TreeSet<>();
        followed.ifPresent(plays -> {
            Listing listing = figure.listing();
            for (int from = 0; from < listing.states().size(); from++) {
                for (int to : listing.numbers(plays.successors(listing.states().get(from)))) {
                    steps.add(ModelFigure.key(from, to));
                }
            }
        });
        Set<String> variables = new HashSet<>(part.variables());
        variables.addAll(Focus.varying(figure.values()));
        return new Picture.Scene(
                controllers == null ? List.of() : controllers.figures(),
                steps,
                part.plays().stream()
                        .map(play -> moments(play.trace(), controllers, variables, part.kind()))
                        .toList());
    }

    private List<Moment> moments(
            Trace trace, @Nullable Controllers controllers, Set<String> variables, Evidence.Kind kind) {
        List<Integer> named = ModelFigure.agents(
                game,
                List.of(controllers == null ? formula : controllers.strategy().formula()));
        List<Integer> agents = named.isEmpty() ? game.everyone() : named;
        boolean informed =
                settings.semantics() == Settings.Semantics.PERFECT_INFORMATION && kind != Evidence.Kind.KNOWLEDGE;
        List<Moment> moments = new ArrayList<>();
        for (Trace.Step step : trace.steps().stream().limit(MOST_STEPS).toList()) {
            try (Scope scope = game.bdds().scope()) {
                moments.add(new Moment(
                        figure.keys(trace, moments.size()),
                        controllers == null ? List.of() : controllers.lit(step),
                        perspectives(agents, step, variables, informed)));
                scope.keepOnly();
            }
        }
        return moments;
    }

    /** The perspectives of {@code agents} at a step, of which only {@code variables} are told. */
    private List<Perspective> perspectives(
            List<Integer> agents, Trace.Step step, Set<String> variables, boolean informed) {
        Names names = new Names(game.model(), true);
        Map<String, Perspective> byAgent = new LinkedHashMap<>();
        for (int index : agents) {
            String agent = game.model().agents().get(index).name();
            List<String> memory = new ArrayList<>(names.assignments(Moment.remembered(step, agent)));
            if (step.memory().containsKey(agent)) {
                memory.add(0, String.valueOf(step.memory().get(agent)));
            }
            String sees = informed ? "everything" : sees(index, step, variables);
            String does = step.actions().getOrDefault(agent, "");
            byAgent.put(agent, new Perspective("", sees, Names.list(memory, ROOM), does));
        }
        List<Perspective> perspectives = new ArrayList<>();
        int more = 0;
        for (Alike<Perspective> group : Alike.among(byAgent, 3, true)) {
            Perspective each = group.value();
            if (perspectives.size() < MOST_PERSPECTIVES) {
                perspectives.add(new Perspective(group.name(), each.sees(), each.remembers(), each.does()));
            } else {
                more += group.members().size();
            }
        }
        if (more > 0) {
            perspectives.add(new Perspective("and " + more + " more", "", "", ""));
        }
        return perspectives;
    }

    private String sees(int agent, Trace.Step step, Set<String> variables) {
        Model model = game.model();
        if (model.isExplicit()) {
            Bdd confused = game.view(agent).blur(Cubes.ofStates(game).encode(step.state()));
            Variable listed = model.variables().get(0);
            List<String> states = game.field(listed).listValues(confused.and(game.reachable())).stream()
                    .map(listed::valueName)
                    .toList();
            return String.join("|", NodeText.cut(states, MOST_CONFUSED));
        }
        Map<String, String> seen = new LinkedHashMap<>();
        Focus.seen(model, List.of(agent)).stream()
                .filter(variables::contains)
                .forEach(name -> seen.put(name, step.state().getOrDefault(name, "")));
        Names names = new Names(model, true).within(model.agents().get(agent).name(), seen.keySet());
        return seen.isEmpty() ? "no change" : Names.list(names.condition(Cube.of(seen)), ROOM);
    }
}
