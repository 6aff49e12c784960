package org.blindfold.internal.evidence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blindfold.internal.game.Game;
import org.blindfold.internal.game.Trace;
import org.blindfold.internal.strategy.Cubes;

/** An agent sees and does the same in some plays, by index, up to a step at which their states differ. */
record Confusion(String agent, List<Integer> plays, int step) {
    /** From the last step in which the agent acts back to the first, the groups that are not within a later group. */
    static List<Confusion> among(Game game, int agent, List<Trace> plays) {
        String name = game.model().agents().get(agent).name();
        Cubes cubes = Cubes.ofStates(game);
        List<List<List<Object>>> histories = plays.stream()
                .map(play -> play.steps().stream()
                        .filter(step -> !step.actions().isEmpty())
                        .map(step -> List.<Object>of(
                                game.view(agent).blur(cubes.encode(step.state())),
                                step.actions().getOrDefault(name, "")))
                        .toList())
                .toList();
        List<Confusion> confusions = new ArrayList<>();
        for (int end = histories.stream().mapToInt(List::size).max().orElse(0); end > 0; end--) {
            int step = end - 1;
            Map<List<List<Object>>, List<Integer>> groups = IntStream.range(0, plays.size())
                    .filter(i -> step < histories.get(i).size())
                    .boxed()
                    .collect(Collectors.groupingBy(
                            i -> histories.get(i).subList(0, step + 1), LinkedHashMap::new, Collectors.toList()));
            for (List<Integer> group : groups.values()) {
                Set<Map<String, String>> states = group.stream()
                        .map(i -> plays.get(i).steps().get(step).state())
                        .collect(Collectors.toSet());
                if (states.size() > 1 && confusions.stream().noneMatch(later -> later.plays.containsAll(group))) {
                    confusions.add(new Confusion(name, group, step));
                }
            }
        }
        return confusions;
    }

    String inWords() {
        return agent + " confuses plays "
                + plays.stream().map(index -> String.valueOf(index + 1)).collect(Collectors.joining(", "))
                + " up to step " + step;
    }
}
