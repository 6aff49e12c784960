package org.blindfold.internal.generate;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blindfold.internal.input.InputError;

/** A {@link RoverMission} whose rovers all work at once, in ISPL. The verdicts are false, true, false. */
public final class RoverFleet {
    private RoverFleet() {}

    /** Each rover needs a mechanic of its own here, or the formulas could not hold. */
    public static String ispl(RoverMission mission) {
        if (mission.mechanics() < mission.rovers()) {
            throw new InputError("rovers that work at once need at least one mechanic each");
        }
        StringBuilder text = new StringBuilder();
        int[] passing = mission.passingParts();
        for (int rover = 0; rover < mission.rovers(); rover++) {
            text.append(rover(mission, rover, RoverMission.PARTS.get(passing[rover])));
            for (int mechanic : mission.crewOf(rover)) {
                text.append(mechanic(mechanic, rover));
            }
        }
        String rovers = each(mission.rovers(), "Rover#", ", ");
        return text
                + """
                Evaluation
                  home if %s;
                  pictured if %s;
                  failed if Rover0.at = lost;
                end Evaluation
                InitStates
                  %s and %s;
                end InitStates
                Groups
                  rovers = {%s};
                  everyone = {%s, %s};
                end Groups
                Formulae
                  <rovers>F home;
                  <everyone>F (home and <rovers>F (pictured and <rovers>F home));
                  <everyone>F (failed and <rovers>F pictured);
                end Formulae
                """.formatted(
                                each(mission.rovers(), "Rover#.at = ready", " and "),
                                IntStream.range(0, mission.rovers())
                                        .mapToObj(rover -> "("
                                                + each(mission.sites(), "Rover" + rover + ".at = shot#", " or ") + ")")
                                        .collect(Collectors.joining(" and ")),
                                each(mission.rovers(), "Rover#.at = start", " and "),
                                each(mission.mechanics(), "Mechanic#.job = waiting", " and "),
                                rovers,
                                rovers,
                                each(mission.mechanics(), "Mechanic#", ", "));
    }

    private static String rover(RoverMission mission, int rover, String passing) {
        List<Integer> crew = mission.crewOf(rover);
        String lead = "Mechanic" + crew.get(0) + ".Action";
        String approved = crew.stream()
                .map(mechanic -> "Mechanic" + mechanic + ".Action = ok")
                .collect(Collectors.joining(" and "));
        int sites = mission.sites();
        return """
                Agent Rover%s
                  Vars:
                    at : {start, checking, ready, declined, lost, %s};
                    sound : boolean;
                  end Vars
                  Actions = {idle, check, shoot, back, %s};
                  Protocol:
                    at = start : {idle, check};
                    at = ready : {idle, %s};
                %s
                    Other : {idle};
                  end Protocol
                  Evolution:
                    at = checking and sound = true if Action = check and %s = %s;
                    at = checking and sound = false if Action = check and !(%s = %s);
                    at = ready and sound = false if at = checking and sound = true and %s;
                    at = lost if at = checking and sound = false and %s;
                    at = declined and sound = false if at = checking and !(%s);
                    at = ready if Action = back;
                %s
                  end Evolution
                end Agent
                """.formatted(
                        rover,
                        each(sites, "site#, shot#", ", "),
                        each(sites, "go#", ", "),
                        each(sites, "go#", ", "),
                        each(sites, "    at = site# : {go#, shoot, back};", "\n"),
                        lead,
                        passing,
                        lead,
                        passing,
                        approved,
                        approved,
                        approved,
                        each(sites, """
                                    at = site# if (at = ready and Action = go#) or at = shot#;
                                    at = lost if at = site# and Action = go#;
                                    at = shot# if at = site# and Action = shoot;\
                                """, "\n"));
    }

    private static String mechanic(int mechanic, int rover) {
        return """
                Agent Mechanic%s
                  Vars:
                    job : {waiting, checking, done};
                  end Vars
                  Actions = {idle, ok, nok, arm, mast, wheels};
                  Protocol:
                    job = waiting : {arm, mast, wheels};
                    job = checking : {ok, nok};
                    Other : {idle};
                  end Protocol
                  Evolution:
                    job = checking if Rover%s.Action = check;
                    job = done if job = checking;
                  end Evolution
                end Agent
                """.formatted(mechanic, rover);
    }

    /** {@code pattern} once for each number below {@code count}, which stands where it has a #. */
    private static String each(int count, String pattern, String separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", String.valueOf(i)))
                .collect(Collectors.joining(separator));
    }
}
