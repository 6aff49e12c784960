package org.blindfold.internal.expand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Limits;
import org.blindfold.internal.input.Problem;
import org.blindfold.internal.input.Site;
import org.blindfold.internal.model.Variable;

/** Collects the errors and warnings of one file, so that several are reported at once. */
public final class Faults {
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> spoilt = new HashSet<>();
    private final Set<String> messages = new HashSet<>();
    private final Set<Integer> failed = new HashSet<>();
    private final Set<Integer> warned = new HashSet<>();
    private final Expansion expansion;

    public Faults(Expansion expansion) {
        this.expansion = expansion;
    }

    public Expansion expansion() {
        return expansion;
    }

    /** Ends a statement that uses something already reported. */
    static final class AlreadyReported extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Runs the check of a statement that a loop may repeat. Once it has failed, its later rounds are left out. */
    public boolean attempt(Site site, Runnable statement) {
        if (!failed.isEmpty() && failed.contains(site.token().getStartIndex())) {
            return false;
        }
        boolean passed = attempt(statement);
        if (!passed) {
            failed.add(site.token().getStartIndex());
        }
        return passed;
    }

    /** Runs the check of one statement, and returns whether it passed. The same message is kept only once. */
    public boolean attempt(Runnable statement) {
        Limits.stopIfInterrupted();
        try {
            statement.run();
            return true;
        } catch (InputError e) {
            e.problems().stream()
                    .filter(problem -> messages.add(problem.message()))
                    .forEach(problems::add);
        } catch (AlreadyReported e) {
            return false;
        }
        if (problems.size() >= Limits.PROBLEMS || expansion.isExhausted()) {
            throwIfAny();
        }
        return false;
    }

    public void require(boolean condition, Site site, String message) {
        if (!condition) {
            attempt(site, () -> {
                throw site.error(message);
            });
        }
    }

    public void warn(Site site, String message) {
        if (warned.add(site.token().getStartIndex())) {
            warnings.add("line " + site.line() + ": " + message + site.scope().where());
        }
    }

    public void spoil(String variable) {
        spoilt.add(variable);
    }

    public Variable usable(Variable variable) {
        if (spoilt.contains(variable.name())) {
            throw new AlreadyReported();
        }
        return variable;
    }

    public List<String> warnings() {
        return warnings;
    }

    public boolean any() {
        return !problems.isEmpty();
    }

    public void throwIfAny() {
        if (any()) {
            problems.sort(Comparator.comparingInt(problem -> problem.place().line()));
            throw new InputError(problems);
        }
    }
}
