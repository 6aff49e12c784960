package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.FormulaPrinter;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.model.Variable;
import org.blindfold.internal.strategy.Certificate;

/** Collects the parts of an explanation, and words each in full and in brief. */
final class Parts {
    private static final int LONGEST_SUBJECT = 60;
    private static final int FEW = 6;

    private final PlayWords words;
    private final Model model;
    private final String whole;
    private final List<Evidence> list = new ArrayList<>();

    /** What is said of a formula, such as {@code is lost from s0}, in full and in brief. */
    record Point(String full, String brief) {
        static Point of(String predicate) {
            return new Point(predicate, predicate);
        }
    }

    /** For an explanation of the formula {@code whole}. */
    Parts(Game game, Formula whole) {
        this.words = new PlayWords(game);
        this.model = game.model();
        this.whole = FormulaPrinter.print(whole);
    }

    List<Evidence> list() {
        return list;
    }

    void add(Certificate.Strategy strategy, int depth, Point point, List<Evidence.Play> plays) {
        Formula formula = strategy.formula();
        Set<String> variables = Focus.of(model, formula);
        strategy.controllers().forEach(machine -> variables.addAll(Focus.of(machine)));
        plays.forEach(play -> addIfFew(variables, influences(formula, play)));
        List<List<String>> lines = plays.stream()
                .map(play -> words.brief(play.trace(), variables, members(formula)))
                .toList();
        list.add(new Evidence(
                Evidence.Kind.STRATEGY,
                FormulaPrinter.print(formula),
                depth,
                plays,
                full(formula, point, StrategyWords.of(model, strategy, false), plays),
                new Evidence.Text(heading(formula, point), StrategyWords.of(model, strategy, true), lines),
                variables,
                strategy));
    }

    void add(
            Evidence.Kind kind,
            Formula formula,
            int depth,
            Point point,
            List<String> details,
            List<Evidence.Play> plays) {
        // Plays that are to be compared show the same variables, and all that the members do.
        boolean compared = kind == Evidence.Kind.KNOWLEDGE || kind == Evidence.Kind.INFORMATION;
        List<Integer> members = compared || members(formula).size() <= FEW ? members(formula) : List.of();
        Set<String> variables = compared ? toCompare(formula, plays) : new HashSet<>();
        List<List<String>> lines = new ArrayList<>();
        for (Evidence.Play play : plays) {
            Set<String> shown = compared ? variables : toFollow(formula, play);
            lines.add(words.brief(play.trace(), shown, members));
            variables.addAll(shown);
        }
        list.add(new Evidence(
                kind,
                FormulaPrinter.print(formula),
                depth,
                plays,
                full(formula, point, details, plays),
                new Evidence.Text(heading(formula, point), details, lines),
                variables,
                null));
    }

    /**
     * What varies in the plays, and if that is not much, what the formula reads and what its coalition or knowers see;
     * else what they see that can change.
     */
    private Set<String> toCompare(Formula formula, List<Evidence.Play> plays) {
        Set<String> variables = varying(plays);
        boolean single = variables.isEmpty();
        addIfFew(variables, Focus.of(model, formula));
        List<Integer> observers =
                formula instanceof Formula.Epistemic operator ? Focus.knowers(model, operator) : members(formula);
        Set<String> seen = observers.stream()
                .flatMap(observer -> model.agents().get(observer).sight().variables().stream())
                .map(Variable::name)
                .collect(Collectors.toSet());
        if (seen.size() <= FEW || (single && observers.size() == 1)) {
            variables.addAll(seen);
        } else {
            addIfFew(
                    variables,
                    model.updates().stream()
                            .flatMap(update -> update.lines().stream())
                            .flatMap(line -> line.assignments().stream())
                            .map(assignment -> assignment.target().name())
                            .filter(seen::contains)
                            .collect(Collectors.toSet()));
        }
        return variables;
    }

    /** The influences of a play, and if that is not much, what the formula reads. */
    private Set<String> toFollow(Formula formula, Evidence.Play play) {
        Set<String> variables = influences(formula, play);
        addIfFew(variables, Focus.of(model, formula));
        return variables;
    }

    /** What varies in the play and can influence the formula. */
    private Set<String> influences(Formula formula, Evidence.Play play) {
        Set<String> variables = varying(List.of(play));
        variables.retainAll(Focus.influencing(model, formula));
        return variables;
    }

    private static void addIfFew(Set<String> variables, Set<String> more) {
        if (variables.isEmpty() || more.size() <= FEW) {
            variables.addAll(more);
        }
    }

    private static Set<String> varying(List<Evidence.Play> plays) {
        return Focus.varying(plays.stream()
                .flatMap(play -> play.trace().steps().stream())
                .map(Trace.Step::state)
                .toList());
    }

    private List<Integer> members(Formula formula) {
        return formula instanceof Formula.Strategic strategic ? model.coalition(strategic.names()) : List.of();
    }

    private Evidence.Text full(Formula formula, Point point, List<String> details, List<Evidence.Play> plays) {
        return new Evidence.Text(
                FormulaPrinter.print(formula) + " " + point.full,
                details,
                plays.stream().map(play -> PlayWords.full(model, play.trace())).toList());
    }

    private String heading(Formula formula, Point point) {
        String subject = FormulaPrinter.print(formula);
        if (subject.equals(whole)) {
            return "It " + point.brief;
        }
        boolean fits = subject.length() <= LONGEST_SUBJECT;
        return (fits ? subject : subject.substring(0, subject.offsetByCodePoints(LONGEST_SUBJECT, -1)) + "...") + " "
                + point.brief;
    }
}
