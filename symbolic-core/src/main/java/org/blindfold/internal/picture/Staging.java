package org.blindfold.internal.picture;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evidence.Evidence;
import org.blindfold.internal.evidence.Focus;
import org.blindfold.internal.evidence.PlayWords;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.strategy.Certificate;
import org.jspecify.annotations.Nullable;

/** Ties the parts of an explanation to the figure of the model, and to those of their controllers. */
record Staging(Game game, Settings settings, ModelFigure figure, Formula formula) {
    private static final int MOST_STEPS = 120;

    Picture.Scene scene(Evidence part, Optional<StrategyPlays> followed) {
        Certificate.Strategy strategy = part.strategy();
        Controllers controllers = strategy == null ? null : new Controllers(game, strategy, followed, settings, "");
        Set<String> steps = new TreeSet<>();
        followed.ifPresent(plays -> {
            for (int from = 0; from < figure.states().size(); from++) {
                for (int to : figure.successors(plays.successors(figure.states().get(from)))) {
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
        PlayWords words = new PlayWords(game);
        List<Trace.Step> steps = trace.steps();
        List<Moment> moments = new ArrayList<>();
        for (int i = 0; i < Math.min(steps.size(), MOST_STEPS); i++) {
            try (Scope scope = game.bdds().scope()) {
                Trace.Step step = steps.get(i);
                Trace.Step next = steps.get(i + 1 < steps.size() ? i + 1 : Math.max(0, trace.loopTo()));
                Bdd state = scope.adopt(words.states(step.state()));
                int from = figure.number(state);
                moments.add(new Moment(
                        step.actions().isEmpty()
                                ? List.of(ModelFigure.key(from))
                                : List.of(
                                        ModelFigure.key(from),
                                        ModelFigure.key(from, figure.number(words.states(next.state())))),
                        controllers == null ? List.of() : controllers.lit(step),
                        Moment.perspectives(game, agents, step, state, variables, informed)));
            }
        }
        return moments;
    }
}
