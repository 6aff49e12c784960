package org.blindfold.internal.rewrite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blindfold.internal.model.Agent;
import org.blindfold.internal.model.Condition;
import org.blindfold.internal.model.Model;

/** Joins the lines of a protocol that enable the same actions. Generated files have thousands, which then form one table. */
final class MergedPermissions implements ModelPass {
    @Override
    public Model apply(Model model) {
        return model.withAgents(
                model.agents().stream().map(MergedPermissions::merged).toList());
    }

    private static Agent merged(Agent agent) {
        Map<List<Integer>, List<Condition>> guards = new LinkedHashMap<>();
        for (Agent.Permission line : agent.protocol()) {
            guards.computeIfAbsent(line.actions(), key -> new ArrayList<>()).add(line.guard());
        }
        List<Agent.Permission> protocol = new ArrayList<>();
        guards.forEach((actions, cases) -> protocol.add(new Agent.Permission(Condition.any(cases), actions)));
        return new Agent(agent.name(), agent.action(), agent.sight(), protocol, agent.otherwise());
    }
}
