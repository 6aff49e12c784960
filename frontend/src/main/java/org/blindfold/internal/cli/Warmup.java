package org.blindfold.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.run.LoadedModel;

/** Shortens the start-up, most of which goes into loading and linking classes. */
public final class Warmup {
    private Warmup() {}

    /** Reads the smallest model and throws it away. Another core can do that while the arguments are parsed. */
    static void loadReaders() {
        LoadedModel.of(SourceText.of("""
        {"states": [{"name": "s", "initial": true}], "agents": [{"name": "a", "actions": ["x"]}],
         "transitions": [], "formula": "<<a>> F (s & s)"}
        """)).queries(List.of(), warning -> {});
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
        String model = file.toString();
        try {
            loadReaders();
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
