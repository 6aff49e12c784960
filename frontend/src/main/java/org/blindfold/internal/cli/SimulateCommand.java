package org.blindfold.internal.cli;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Place;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.model.Model;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Progress;
import org.blindfold.internal.run.SavedStrategy;
import org.blindfold.internal.run.Session;
import org.blindfold.internal.simulate.Dialogue;
import org.blindfold.internal.strategy.Certificate;
import org.jspecify.annotations.Nullable;

/** The command {@code simulate}. */
final class SimulateCommand extends ModelCommand {
    private static final String PROMPT = "> ";

    private final Argument<String> path = usage.parameter("MODEL", "A model file.");
    private final Argument<String> strategy =
            usage.optional("--strategy=FILE", String.class, "Let a saved strategy play its agents.");
    private final Argument<String> script =
            usage.optional("--script=FILE", String.class, "Take the commands from a file; # starts a comment line.");
    private final Argument<Long> seed =
            usage.value("--seed=N", 0L, "The seed of everything left to chance (default: 0).");
    private final Argument<Integer> steps =
            usage.optional("--steps=N", Integer.class, "Take N steps by chance, and stop.");

    SimulateCommand(Terminal terminal) {
        super(
                terminal,
                "Step through a model, seeing what each agent sees. Type help for the commands.",
                "  blindfold simulate models/rover.json",
                "  blindfold simulate models/rover.json --strategy s.json",
                "  blindfold simulate models/rover.json --seed 7 --steps 10");
    }

    @Override
    Exit run() {
        if (script.isGiven() && steps.isGiven()) {
            throw new InputError("give either --script or --steps");
        }
        return forEachModel(List.of(path.get()), false, file -> {
            LoadedModel loaded = load(file);
            Function<SavedStrategy, Exit> guided = saved -> simulate(saved.model(), saved.certificate());
            return strategy.isGiven()
                    ? withStrategy(strategy.get(), loaded, List.of(), false, guided)
                    : simulate(loaded.model(), null);
        });
    }

    private Exit simulate(Model model, @Nullable Certificate certificate) {
        try (Session session = new Session(model, resources(), Progress.SILENT)) {
            return session.call(
                    checker -> play(new Dialogue(checker.game(), certificate, seed.get(), terminal::println)));
        }
    }

    private Exit play(Dialogue dialogue) {
        if (steps.isGiven()) {
            dialogue.execute("random " + between("--steps", steps.get(), 1, Integer.MAX_VALUE));
            return Exit.OK;
        }
        if (script.isGiven()) {
            return forEach(
                    List.of(script.get()),
                    false,
                    file -> follow(
                            dialogue, SourceText.read(file).text().lines().iterator()));
        }
        Iterator<String> typed = terminal.typed();
        return terminal.isTerminal(Terminal.Stream.IN)
                ? converse(dialogue, typed)
                : forEach(List.of("-"), false, file -> follow(dialogue, typed));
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
