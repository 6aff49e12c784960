package org.blindfold.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.blindfold.internal.bdd.Backend;
import org.blindfold.internal.bdd.BddManager;
import org.blindfold.internal.check.Checker;
import org.blindfold.internal.evaluate.Settings;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.game.Progress;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.run.LoadedModel;

/** Shortens the start-up, most of which goes into loading and linking classes. */
public final class Warmup implements Runnable {
    private final boolean checking;

    /** Reading ISPL keeps the other core busy with loading BuDDy, so only for JSON is there time to check as well. */
    Warmup(String... arguments) {
        boolean json = false;
        for (String argument : arguments) {
            json |= argument.endsWith(".json");
        }
        checking = json;
    }

    /** Reads a tiny model and throws it away. Another core can do that while the arguments are parsed. */
    @Override
    public void run() {
        LoadedModel loaded = LoadedModel.of(SourceText.of("""
        {"states": [{"name": "s", "initial": true}, {"name": "t"}], "agents": [{"name": "a", "actions": ["x", "y"]}],
         "transitions": [
           {"fromState": "s", "toState": "s", "multipleAgentActions": [{"agent": "a", "actions": ["x"]}]},
           {"fromState": "s", "toState": "t", "multipleAgentActions": [{"agent": "a", "actions": ["y"]}]},
           {"fromState": "t", "toState": "s", "multipleAgentActions": [{"agent": "a", "actions": ["x", "y"]}]}],
         "formula": "<<a>> F (t & <<a>> F (s & F t))"}
        """));
        List<Query> queries = loaded.queries(List.of(), warning -> {});
        if (checking) {
            try (BddManager bdds = Backend.JAVA.open(true, 1 << 20)) {
                new Checker(bdds, loaded.model(), Progress.SILENT)
                        .check(queries.get(0).formula(), Settings.DEFAULT);
            }
        }
    }

    /** Runs the usual commands once, so that the launcher learns which classes to put in its class-data archive. */
    public static void main(String[] arguments) throws IOException {
        Terminal silent = new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                Set.of(),
                false);
        Path file = Files.createTempFile("blindfold", ".txt");
        file.toFile().deleteOnExit();
        String model = file.toString();
        try {
            new Warmup(".json").run();
            Main.run(silent, "generate", "random", "-o", model);
            Main.run(
                    silent,
                    "check",
                    model,
                    "--json",
                    "-f",
                    "<<a0,a1>> (G F p -> G (q -> X F r)) & A F G p & K(a0, E F q)");
            Main.run(silent, "generate", "rover", "-o", model);
            Main.run(silent, "check", model, "--method", "submodels");
            Main.run(silent, "check", model, "--explain", "--json");
            Main.run(silent, "info", model);
            Main.run(silent, "generate", "rover", "--fleet", "--rovers", "2", "-o", model);
            Main.run(silent, "check", model, "--backend", "java");
            Main.run(silent, "check", model, "--backend", "buddy", "--semantics", "IR", "--json");
        } finally {
            Files.delete(file);
        }
    }
}
