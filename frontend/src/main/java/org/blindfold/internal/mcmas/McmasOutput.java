package org.blindfold.internal.mcmas;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What one run of MCMAS printed.
 *
 * @param verdicts in order, as far as it got
 * @param states its count of reachable states, to six digits
 * @param seconds the time that it reports
 */
public record McmasOutput(
        List<Boolean> verdicts,
        @Nullable BigDecimal states,
        @Nullable Double seconds,
        String text) {
    private static final Pattern VERDICT =
            Pattern.compile("(?m)^\\s*Formula number \\d+: .*, is (TRUE|FALSE) in the model");
    private static final String NUMBER = " = (\\d+(?:\\.\\d+)?(?:e[+-]\\d{1,4})?)";
    private static final int MOST_COMPLAINTS = 3;

    public static McmasOutput parse(String text) {
        List<Boolean> verdicts = VERDICT.matcher(text)
                .results()
                .map(match -> match.group(1).equals("TRUE"))
                .toList();
        BigDecimal seconds = number("execution time", text);
        BigDecimal states = number("number of reachable states", text);
        return new McmasOutput(verdicts, states, seconds == null ? null : seconds.doubleValue(), text);
    }

    private static @Nullable BigDecimal number(String label, String text) {
        Matcher matcher = Pattern.compile(label + NUMBER).matcher(text);
        return matcher.find() ? new BigDecimal(matcher.group(1)) : null;
    }

    /** Whether it got as far as the formulas. */
    boolean acceptedModel() {
        return !verdicts.isEmpty() || text.contains("Encoding BDD parameters");
    }

    /** The lines in which it objects to the model. */
    String complaints() {
        return text.lines()
                .dropWhile(line -> !line.startsWith("Command line:"))
                .skip(1)
                .map(String::strip)
                .filter(line -> line.length() > 1 && !line.endsWith("...") && !line.endsWith("parsed successfully."))
                .limit(MOST_COMPLAINTS)
                .collect(Collectors.joining(" "));
    }
}
