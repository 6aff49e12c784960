package org.blindfold.internal.bench;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blindfold.internal.evaluate.Verdict;
import org.blindfold.internal.generate.RoverFleet;
import org.blindfold.internal.generate.RoverMission;
import org.blindfold.internal.input.SourceText;

/** Scalable ISPL models, whose verdicts under IR are known by construction. */
final class Families {
    private Families() {}

    /** A model with the verdicts of its formulas; none if they are not known. */
    record Sample(String text, List<Verdict> expected) {}

    /** {@code fleet-N}, {@code diners-N}, {@code trains-N}, or else the path of a model file. */
    static Sample named(String name) {
        Matcher family = Pattern.compile("(fleet|diners|trains)-(\\d+)").matcher(name);
        if (!family.matches()) {
            return new Sample(SourceText.read(name).text(), List.of());
        }
        int size = Integer.parseInt(family.group(2));
        String text =
                switch (family.group(1)) {
                    case "fleet" -> RoverFleet.ispl(new RoverMission(size, size, 2, 1));
                    case "diners" -> diners(size);
                    default -> trains(size);
                };
        return new Sample(text, List.of(Verdict.FALSE, Verdict.TRUE, Verdict.FALSE));
    }

    /** Philosophers round a table take the left fork and then the right one; a contested fork goes to nobody. */
    private static String diners(int size) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < size; i++) {
            int left = (i + size - 1) % size;
            int right = (i + 1) % size;
            text.append("""
                    Agent P%d
                      Vars: forks : 0 .. 2; end Vars
                      Actions = {think, reach, hold, grab, eat};
                      Protocol:
                        forks = 0 : {think, reach};
                        forks = 1 : {hold, grab};
                        Other : {eat};
                      end Protocol
                      Evolution:
                        forks = 1 if Action = reach and P%d.Action <> grab and P%d.Action <> eat;
                        forks = 2 if Action = grab and P%d.Action = think;
                        forks = 0 if Action = eat;
                      end Evolution
                    end Agent
                    """.formatted(i, left, left, right));
        }
        return text + """
                Evaluation
                  fed if P0.forks = 2;
                  clash if P0.forks = 2 and P1.forks = 2;
                end Evaluation
                InitStates %s; end InitStates
                Groups first = {P0}; end Groups
                Formulae
                  <first>F fed;
                  AG !clash;
                  AG EF fed;
                end Formulae
                """.formatted(each(size, "P#.forks = 0", " and "));
    }

    /** A signal lets one train at a time into a tunnel. */
    private static String trains(int size) {
        String signal = """
                Agent Environment
                  Vars: busy : boolean; end Vars
                  Actions = {red, %s};
                  Protocol:
                    busy = false : {red, %s};
                    Other : {red};
                  end Protocol
                  Evolution:
                    busy = true if %s;
                    busy = false if %s;
                  end Evolution
                end Agent
                """.formatted(
                        each(size, "green#", ", "),
                        each(size, "green#", ", "),
                        each(size, "(Action = green# and T#.Action = enter)", " or "),
                        each(size, "T#.Action = leave", " or "));
        String train = """
                Agent T#
                  Vars: at : {away, waiting, tunnel}; end Vars
                  Actions = {stay, arrive, enter, leave};
                  Protocol:
                    at = away : {stay, arrive};
                    at = waiting : {enter};
                    Other : {stay, leave};
                  end Protocol
                  Evolution:
                    at = waiting if Action = arrive;
                    at = tunnel if Action = enter and Environment.Action = green#;
                    at = away if Action = leave;
                  end Evolution
                end Agent
                """;
        return signal + each(size, train, "") + """
                Evaluation
                  first if T0.at = tunnel;
                  second if T1.at = tunnel;
                end Evaluation
                InitStates Environment.busy = false and %s; end InitStates
                Groups train = {T0}; pair = {Environment, T0}; end Groups
                Formulae
                  <train>F first;
                  AG (first -> K(T0, !second));
                  AG <pair>F first;
                end Formulae
                """.formatted(each(size, "T#.at = away", " and "));
    }

    private static String each(int count, String pattern, String separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", String.valueOf(i)))
                .collect(Collectors.joining(separator));
    }
}
