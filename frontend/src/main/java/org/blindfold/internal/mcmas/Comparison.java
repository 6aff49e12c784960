package org.blindfold.internal.mcmas;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.export.IsplWriter;
import org.blindfold.internal.formula.Formula;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.input.ModelFile;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.run.FormulaResult;
import org.blindfold.internal.run.Inquiry;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Progress;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.run.Session;
import org.blindfold.internal.run.Verification;
import org.jspecify.annotations.Nullable;

/**
 * Our answers under IR beside those of MCMAS.
 *
 * @param failure why MCMAS gave no answer to some formula that it was asked
 */
public record Comparison(
        List<Row> rows,
        BigInteger states,
        double seconds,
        McmasOutput mcmas,
        boolean countsAgree,
        List<String> notes,
        @Nullable String failure) {
    private static final double SIX_DIGITS = 1e-5;

    /** One formula; {@code theirs} is null if MCMAS cannot express it or did not answer. */
    public record Row(FormulaResult ours, @Nullable Boolean theirs, String note) {
        public boolean differs() {
            return theirs != null && ours.verdict() == (theirs ? Verdict.FALSE : Verdict.TRUE);
        }
    }

    public boolean differs() {
        return !countsAgree || rows.stream().anyMatch(Row::differs);
    }

    /** {@code ownFormulas} if those that are asked are the file's. */
    public static Comparison of(
            Inquiry inquiry, boolean ownFormulas, Peer peer, Resources resources, Progress progress) {
        LoadedModel loaded = inquiry.loaded();
        List<String> notes = new ArrayList<>(inquiry.warnings());
        List<Query> queries = inquiry.queries();
        Model model = inquiry.model();
        boolean asWritten =
                !model.isExplicit() && ownFormulas && !loaded.file().traits().contains(ModelFile.Trait.BEYOND_MCMAS);
        IsplWriter.Export export = asWritten
                ? new IsplWriter.Export(
                        loaded.source().text().replaceAll("[\\p{Zs}\\u200B]", " "),
                        Collections.nCopies(queries.size(), true),
                        List.of())
                : resources.read(() -> IsplWriter.write(model, queries));
        McmasOutput theirs = peer.run(export.text(), List.of()).orElseThrow();
        if (queries.stream().anyMatch(query -> KnownFaults.mishandlesUntil(model, query.formula()))) {
            theirs = rerun(peer, export, List.of("-atlk", "1"), "it mishandles <g>(p U q) otherwise", notes)
                    .orElse(theirs);
        }
        long start = System.nanoTime();
        List<FormulaResult> outcomes;
        BigInteger states;
        Settings settings = Settings.of(Settings.Semantics.PERFECT_INFORMATION, Settings.Method.AUTO);
        try (Verification verification = new Verification(model, queries, settings, resources, Set.of(), progress)) {
            states = verification.survey().reachable();
            outcomes = queries.stream().map(verification::check).toList();
        }
        double seconds = Verification.secondsSince(start);
        List<Row> rows = rows(loaded.file(), outcomes, export.visible(), theirs);
        if (!model.fairness().isEmpty() && rows.stream().anyMatch(Row::differs)) {
            String why = "its cache lets unfair states into some propositions";
            theirs = rerun(peer, export, List.of("-nobddcache"), why, notes).orElse(theirs);
            rows = rows(loaded.file(), outcomes, export.visible(), theirs);
        }
        BigDecimal count = theirs.states();
        boolean countsAgree = count == null || isClose(count, states);
        if (count != null && !countsAgree) {
            try (Session session = new Session(model, resources, progress)) {
                countsAgree = isClose(count, session.call(checker -> KnownFaults.inflatedCount(checker.game())));
            }
            notes.add(
                    countsAgree
                            ? "MCMAS counts bit patterns, and some integer values have two; that accounts for its whole count"
                            : "the state counts differ");
        }
        int asked = Math.max(1, Collections.frequency(export.visible(), true));
        return new Comparison(rows, states, seconds, theirs, countsAgree, notes, failure(loaded.file(), theirs, asked));
    }

    private static Optional<McmasOutput> rerun(
            Peer peer, IsplWriter.Export export, List<String> options, String why, List<String> notes) {
        Optional<McmasOutput> output = peer.run(export.text(), options);
        output.ifPresent(
                run -> notes.add("MCMAS was run again with " + String.join(" ", options) + ", because " + why));
        return output;
    }

    private static List<Row> rows(
            ModelFile file, List<FormulaResult> outcomes, List<Boolean> visible, McmasOutput theirs) {
        Iterator<Boolean> verdicts = theirs.verdicts().iterator();
        List<Row> rows = new ArrayList<>();
        for (FormulaResult outcome : outcomes) {
            if (!visible.get(rows.size())) {
                rows.add(new Row(outcome, null, "MCMAS cannot express this formula"));
                continue;
            }
            Row row = new Row(outcome, verdicts.hasNext() ? verdicts.next() : null, "");
            Formula formula = outcome.query().formula();
            boolean suspect =
                    row.differs() || (row.theirs == null && KnownFaults.mishandlesUntil(file.model(), formula));
            Optional<String> fault = suspect ? KnownFaults.explain(file, formula) : Optional.empty();
            rows.add(fault.isEmpty() ? row : new Row(outcome, row.theirs, "known fault: " + fault.get()));
        }
        return rows;
    }

    private static @Nullable String failure(ModelFile file, McmasOutput theirs, int asked) {
        int answered = theirs.verdicts().size();
        if (answered >= asked) {
            return answered == asked
                    ? null
                    : "the MCMAS output has " + answered + " verdicts for " + asked
                            + " formulas; is it from another model?";
        }
        if (theirs.acceptedModel()) {
            boolean bitNot = file.traits().contains(ModelFile.Trait.BIT_NOT_IN_EVALUATION);
            return "MCMAS crashed or stopped after " + answered + " of " + asked + " formulas"
                    + (bitNot ? "; it is known to crash on ~ in Evaluation" : "");
        }
        String complaints = theirs.complaints();
        return complaints.isEmpty()
                ? "MCMAS crashed before reading the model, or this is not its output"
                : "MCMAS refused the model: " + complaints;
    }

    private static boolean isClose(BigDecimal printed, BigInteger exact) {
        BigDecimal count = new BigDecimal(exact);
        boolean rounded = printed.compareTo(BigDecimal.valueOf(1_000_000)) >= 0;
        return printed.subtract(count).abs().compareTo(count.multiply(BigDecimal.valueOf(rounded ? SIX_DIGITS : 0)))
                <= 0;
    }
}
