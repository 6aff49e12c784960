package org.blindfold.internal.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.blindfold.internal.bdd.Bdd;
import org.blindfold.internal.bdd.Scope;
import org.blindfold.internal.evaluate.Evaluator;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evidence.Alike;
import org.blindfold.internal.evidence.Names;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaKey;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.reason.Reason;
import org.blindfold.internal.strategy.Certificate;
import org.blindfold.internal.strategy.ControlledGame;
import org.blindfold.internal.strategy.Refusal;

/** The figures of one strategy's controllers. Agents whose figures are alike share them. */
public final class Controllers {
    private final Certificate.Strategy strategy;
    private final Map<String, Chart> charts = new HashMap<>();
    private final List<Figure> figures = new ArrayList<>();

    /** For each figure, the agents that it stands for. */
    private final List<List<String>> agents = new ArrayList<>();

    /** Each title ends in {@code suffix}. */
    Controllers(
            Game game, Certificate.Strategy strategy, Optional<StrategyPlays> plays, Settings settings, String suffix) {
        this.strategy = strategy;
        boolean informed = settings.semantics() == Settings.Semantics.PERFECT_INFORMATION;
        Map<String, List<Figure>> byAgent = new LinkedHashMap<>();
        for (Certificate.Machine machine : strategy.controllers()) {
            try (Scope scope = game.bdds().scope()) {
                Chart chart = plays.filter(any -> machine.variables().isEmpty())
                        .flatMap(followed -> new ControllerGraph(followed, machine, informed).draw())
                        .orElseGet(() -> new ControllerTables(game.model(), machine)
                                .draw(plays.filter(any -> !informed)
                                        .map(followed -> new Knowledge(followed, machine.agent()))));
                charts.put(machine.agent(), chart);
                byAgent.put(machine.agent(), chart.figures());
                scope.keepOnly();
            }
        }
        for (Alike<List<Figure>> group : Alike.among(byAgent, 2, false)) {
            for (Figure figure : group.value()) {
                figures.add(figure.titled(group.name() + figure.title() + suffix));
                agents.add(group.members());
            }
        }
    }

    /** The figures of written strategies, which need not win. Throws a {@link Refusal} if one does not fit the model. */
    public static List<Controllers> of(Game game, Certificate certificate, Predicate<Formula> wanted) {
        Settings settings = certificate.settings();
        IdentityHashMap<Certificate.Strategy, Bdd> starts = new IdentityHashMap<>();
        Map<String, Bdd> allStarts = new HashMap<>();
        for (Certificate.Strategy strategy : certificate.strategies()) {
            try (Scope scope = game.bdds().scope()) {
                Bdd from = scope.export(new ControlledGame(game, strategy, settings.semantics()).from());
                starts.put(strategy, from);
                allStarts.merge(FormulaKey.of(strategy.formula()), from, (old, more) -> scope.export(old.or(more)));
            }
        }
        // A nested formula counts as true where the file has a strategy for it.
        Evaluator evaluator = new Evaluator(game, (formula, findings, open, depth, self) -> {
            Bdd given =
                    allStarts.getOrDefault(FormulaKey.of(formula), game.bdds().empty());
            findings.prove(given, Reason.Plain.GIVEN_STRATEGY, null);
            findings.markExamined(game.states(), Evaluator.Depth.BOUNDS);
            findings.markExamined(game.states(), Evaluator.Depth.SEARCH);
        });
        certificate.strategies().forEach(strategy -> evaluator.decide(strategy.formula(), game.states()));
        List<Controllers> all = new ArrayList<>();
        for (Certificate.Strategy strategy : certificate.strategies()) {
            if (wanted.test(strategy.formula())) {
                try (Scope scope = game.bdds().scope()) {
                    Bdd from = Objects.requireNonNull(starts.get(strategy));
                    Bdd shared = allStarts.getOrDefault(FormulaKey.of(strategy.formula()), from);
                    String where = from.equals(shared) || from.isEmpty()
                            ? ""
                            : " (from " + Names.apart(game, from, shared) + ")";
                    all.add(new Controllers(
                            game, strategy, StrategyPlays.of(evaluator, strategy, settings), settings, where));
                    scope.keepOnly();
                }
            }
        }
        return all;
    }

    public Certificate.Strategy strategy() {
        return strategy;
    }

    public List<Figure> figures() {
        return figures;
    }

    /** For each figure, the keys of what its agents are in and do at one step of a play. */
    List<List<String>> lit(Trace.Step step) {
        return agents.stream()
                .map(members -> members.stream()
                        .flatMap(agent -> Objects.requireNonNull(charts.get(agent)).lit(agent, step).stream())
                        .distinct()
                        .toList())
                .toList();
    }
}
