package org.blindfold.internal.cli;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Progress;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.run.SavedStrategy;
import org.blindfold.internal.run.Session;
import org.blindfold.internal.simulate.Dialogue;
import org.blindfold.internal.strategy.Certificate;
import org.jspecify.annotations.Nullable;

/** The command {@code simulate}. */
final class SimulateCommand extends Subcommand {
    private static final String PROMPT = "> ";

    private String path = "";
    private @Nullable String strategy;
    private @Nullable String script;
    private long seed;
    private @Nullable Integer steps;
    private final ConstantOptions constants;
    private final ResourceOptions options;

    SimulateCommand(Terminal terminal) {
        super(
                terminal,
                new Usage(
                        "Step through a model, seeing what each agent sees. Type help for the commands.",
                        "  blindfold simulate models/rover.json",
                        "  blindfold simulate models/rover.json --strategy s.json",
                        "  blindfold simulate models/rover.json --seed 7 --steps 10"));
        usage.parameter("MODEL", "A model file.", value -> path = value);
        usage.value(
                "--strategy=FILE", String.class, "Let a saved strategy play its agents.", value -> strategy = value);
        usage.value(
                "--script=FILE",
                String.class,
                "Take the commands from a file; # starts a comment line.",
                value -> script = value);
        usage.value(
                "--seed=N", Long.class, "The seed of everything left to chance (default: 0).", value -> seed = value);
        usage.value("--steps=N", Integer.class, "Take N steps by chance, and stop.", value -> steps = value);
        constants = new ConstantOptions(usage);
        options = new ResourceOptions(usage);
    }

    @Override
    Exit run() {
        Resources resources = options.resources();
        if (script != null && steps != null) {
            throw new InputError("give either --script or --steps");
        }
        return forEach(List.of(path), false, file -> {
            LoadedModel loaded = constants.read(file, resources);
            loaded.warnings().forEach(warning -> warn(file, warning));
            if (strategy == null) {
                return simulate(loaded.model(), null, resources);
            }
            return forEach(List.of(strategy), false, name -> {
                SavedStrategy saved =
                        constants.read(name, loaded, List.of(), resources, warning -> warn(name, warning));
                return simulate(saved.model(), saved.certificate(), resources);
            });
        });
    }

    private Exit simulate(Model model, @Nullable Certificate certificate, Resources resources) {
        try (Session session = new Session(model, resources, Progress.SILENT)) {
            return session.call(checker -> {
                Dialogue dialogue = new Dialogue(checker.game(), certificate, seed, terminal::println);
                if (steps != null) {
                    dialogue.execute("random " + between("--steps", steps, 1, Integer.MAX_VALUE));
                    return Exit.OK;
                }
                if (script != null) {
                    return forEach(
                            List.of(script),
                            false,
                            file -> follow(
                                    dialogue,
                                    SourceText.read(file).text().lines().iterator()));
                }
                Iterator<String> typed = new BufferedReader(
                                new InputStreamReader(terminal.input(), StandardCharsets.UTF_8))
                        .lines()
                        .iterator();
                return terminal.isTerminal(Terminal.Stream.IN)
                        ? converse(dialogue, typed)
                        : forEach(List.of("-"), false, file -> follow(dialogue, typed));
            });
        }
    }

    /** A script stops at its first mistake. */
    private static Exit follow(Dialogue dialogue, Iterator<String> lines) {
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            try {
                if (!line.isBlank() && !line.strip().startsWith("#") && !dialogue.execute(line)) {
                    break;
                }
            } catch (InputError e) {
                throw new InputError(new Place(number, 1), String.valueOf(e.getMessage()));
            }
        }
        return Exit.OK;
    }

    private Exit converse(Dialogue dialogue, Iterator<String> typed) {
        terminal.println("type AGENT=ACTION for each agent that you play, or help");
        Optional<LineEditor> found =
                terminal.isTerminal(Terminal.Stream.OUT) ? LineEditor.open(dialogue::completions) : Optional.empty();
        if (found.isEmpty()) {
            return converse(dialogue, () -> {
                terminal.print(PROMPT);
                return typed.hasNext() ? Optional.of(typed.next()) : Optional.empty();
            });
        }
        try (LineEditor editor = found.get()) {
            return converse(dialogue, () -> editor.read(PROMPT));
        }
    }

    private Exit converse(Dialogue dialogue, Supplier<Optional<String>> lines) {
        for (boolean going = true; going; ) {
            try {
                going = lines.get().map(dialogue::execute).orElse(false);
            } catch (InputError e) {
                terminal.warn(String.valueOf(e.getMessage()));
            }
        }
        return Exit.OK;
    }
}
