package org.blindfold.internal.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.input.Definitions;
import org.blindfold.internal.input.SourceText;

/** The scalable models in {@code models/} whose verdicts under IR are the same in every size. */
final class Families {
    private Families() {}

    /** A model with the verdicts of its formulas; none if they are not known. */
    record Sample(String text, Definitions size, List<Verdict> expected) {}

    /** {@code fleet-N}, {@code philosophers-N}, {@code trains-N}, or else the path of a model file. */
    static Sample named(String name) {
        Matcher family = Pattern.compile("(fleet|philosophers|trains)-(\\d+)").matcher(name);
        if (!family.matches()) {
            return new Sample(SourceText.read(name).text(), Definitions.NONE, List.of());
        }
        Path file = Path.of(System.getProperty("blindfold.models", "models"), family.group(1) + ".ispl");
        return new Sample(
                SourceText.read(file).text(),
                new Definitions(List.of("n=" + family.group(2))),
                List.of(Verdict.FALSE, Verdict.TRUE, Verdict.FALSE));
    }
}
