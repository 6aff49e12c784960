package org.blindfold.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JSON model format: its loose rules and its errors. */
class JsonModelReaderTest extends WithFiles {
    private static final String LOOSE = """
            { // Comments and trailing commas are fine, and so is any order of keys.
              "transitions": [
                {"fromState": "l", "toState": "win", "agentActions": [[{"agent": "a", "action": "x"}, {"agent": "b", "action": "x"}]]},
                {"fromState": "r", "toState": "win", "agentActions": [[{"agent": "a", "action": "y"}, {"agent": "b", "action": "x"}]]},
                {"fromState": "s", "toState": "l", "agentActions": [[{"agent": "a", "action": "x"}, {"agent": "b", "action": "x"}]]},
                {"fromState": "s", "toState": "m", "agentActions": [[{"agent": "a", "action": "x"}, {"agent": "b", "action": "x"}]]},
                {"fromState": "s", "toState": "r", "defaultTransition": true,
                 "multipleAgentActions": [{"agent": "a", "actions": ["x", "y"]}, {"agent": "b", "actions": ["x"]}]},
              ],
              "states": [{"name": "s", "initial": true}, {"name": "l"}, {"name": "m"}, {"name": "r"}, {"name": "win"},],
              "agents": [{"name": "a", "actions": ["x", "y"], "indistinguishableStates": [["l", "m"], ["m", "r"]]},
                         {"name": "b", "actions": ["x"]}],
              "group": {"name": "g", "agents": ["a"]},
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <<g>> X (l | m); T
            <<g>> X l; F
            <<a>> X r; T
            A G (l -> E X l); T
            A G (win -> A X win); T
            A G (l -> K(a, !r)); F
            """)
    void theLooseRulesHold(String formula, String verdict) {
        assertThat(Run.of("check", write("loose", LOOSE), "-f", formula).ok().verdicts())
                .isEqualTo(verdict);
    }

    @Test
    void eachLooseRuleWarnsOnceAndStrictRefuses() {
        Path model = write("loose", LOOSE);
        assertThat(Run.of("check", model, "-f", "s", "--json").report().get("warnings"))
                .hasSize(3);
        assertThat(Run.of("check", model, "-f", "s", "--strict").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            indistinguishableStates # indistinguishablestates # 11 # did you mean 'indistinguishableStates'?
            {"name": "m"} # {"name": "l"} # 10 # duplicate state 'l'
            {"name": "m"} # {"name": "m", "name": "n"} # 10 # duplicate key 'name'
            "initial": true # "initial": false # 10 # no initial state
            "action": "y" # "action": "z" # 4 # unknown action 'z'
            "agents": ["a"] # "agents": ["c"] # 13 # unknown agent 'c'
            "group": # "formula": "<<a>> F wim", "group": # 13 # unknown atom 'wim'; did you mean 'win'?
            "states": [ # "states" [ # 10 # not valid JSON
            """)
    void anErrorHasItsPlaceAndCause(String from, String to, int line, String message) {
        Run run = Run.of("check", edit(write("loose", LOOSE), from, to), "--json");
        JsonNode error = run.report().get("error");
        assertThat(error.get("message").asText()).contains(message);
        assertThat(error.get("line").asInt()).isEqualTo(line);
        assertThat(run.status()).isEqualTo(2);
    }
}
