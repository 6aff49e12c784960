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
import org.blindfold.internal.strategy.Certificate;
import org.jspecify.annotations.Nullable;

/** Collects the parts of an explanation, and words each in full and in brief. */
final class Parts {
    private static final int LONGEST_SUBJECT = 60;
    private static final int FEW = 6;

    private final Game game;
    private final Model model;
    private final String whole;
    private final List<Evidence> list = new ArrayList<>();

    /** What is said of a formula, such as {@code is lost from s0}, in full and in brief. */
    record Point(Evidence.Kind kind, String full, String brief, List<String> details, List<Evidence.Play> plays) {
        static Point of(Evidence.Kind kind, String predicate) {
            return new Point(kind, predicate, predicate, List.of(), List.of());
        }

        Point with(List<String> moreDetails, List<Evidence.Play> shown) {
            return new Point(kind, full, brief, moreDetails, shown);
        }
    }

    /** For an explanation of the formula {@code whole}. */
    Parts(Game game, Formula whole) {
        this.game = game;
        this.model = game.model();
        this.whole = FormulaPrinter.print(whole);
    }

    List<Evidence> list() {
        return list;
    }

    /** A {@code strategy} supplies the details. */
    void add(Formula formula, int depth, Point point, Certificate.@Nullable Strategy strategy) {
        // Plays of a strategy, and those that are to be compared, show the same variables and all that the members do.
        boolean compared = point.kind == Evidence.Kind.KNOWLEDGE || point.kind == Evidence.Kind.INFORMATION;
        boolean alike = compared || strategy != null;
        List<Integer> members = alike || members(formula).size() <= FEW ? members(formula) : List.of();
        Set<String> variables = compared
                ? toCompare(formula, point.plays)
                : strategy == null ? new HashSet<>() : toPlay(strategy, point.plays);
        List<List<String>> fullLines = new ArrayList<>();
        List<List<String>> briefLines = new ArrayList<>();
        for (Evidence.Play play : point.plays) {
            Set<String> shown = alike ? variables : toFollow(formula, play);
            fullLines.add(PlayWords.full(model, play.trace()));
            briefLines.add(PlayWords.brief(game, play.trace(), shown, members));
            variables.addAll(shown);
        }
        List<String> details = strategy == null ? point.details : StrategyWords.of(model, strategy, false);
        List<String> terse = strategy == null ? details : StrategyWords.of(model, strategy, true);
        String subject = FormulaPrinter.print(formula);
        Evidence.Text full = new Evidence.Text(subject + " " + point.full, details, fullLines);
        Evidence.Text brief = new Evidence.Text(shortened(subject) + " " + point.brief, terse, briefLines);
        list.add(new Evidence(point.kind, subject, depth, point.plays, full, brief, variables, strategy));
    }

    /** What the formula and the controllers read, and if they are few, the influences of the plays. */
    private Set<String> toPlay(Certificate.Strategy strategy, List<Evidence.Play> plays) {
        Set<String> variables = Focus.of(model, strategy.formula());
        strategy.controllers().forEach(machine -> variables.addAll(Focus.of(machine)));
        plays.forEach(play -> addIfFew(variables, influences(strategy.formula(), play)));
        return variables;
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
        Set<String> seen = Focus.seen(model, observers);
        if (seen.size() <= FEW || (single && observers.size() == 1)) {
            variables.addAll(seen);
        } else {
            Set<String> changing = model.updates().stream()
                    .flatMap(update -> update.lines().stream())
                    .flatMap(line -> line.assignments().stream())
                    .map(assignment -> assignment.target().name())
                    .filter(seen::contains)
                    .collect(Collectors.toSet());
            addIfFew(variables, changing);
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

    private String shortened(String subject) {
        if (subject.equals(whole)) {
            return "It";
        }
        boolean fits = subject.length() <= LONGEST_SUBJECT;
        return fits ? subject : subject.substring(0, subject.offsetByCodePoints(LONGEST_SUBJECT, -1)) + "...";
    }
}
