package org.blindfold.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Runs the usual commands once, so that the launcher learns which classes to put in its class-data archive. */
public final class Warmup {
    private Warmup() {}

    public static void main(String[] arguments) throws IOException {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal silent = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, Set.of(), false);
        Path file = Files.createTempFile("blindfold", ".txt");
        file.toFile().deleteOnExit();
        String model = file.toString();
        try {
            Main.run(silent, "generate", "random", "-o", model);
            String formula = "<<a0,a1>> (G F p -> G (q -> X F r)) & A F G p & K(a0, E F q)";
            Main.run(silent, "check", model, "--json", "-f", formula);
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
