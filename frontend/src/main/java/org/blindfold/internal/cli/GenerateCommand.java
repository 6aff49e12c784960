package org.blindfold.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.blindfold.internal.generate.Generated;
import org.blindfold.internal.generate.RoverFleet;
import org.blindfold.internal.generate.RoverMission;
import org.blindfold.internal.input.InputError;

/** The command {@code generate}. */
final class GenerateCommand extends Subcommand {
    private static final int MOST = 3000;

    private final Argument<String> kind = usage.parameter("rover|random", "The kind of model.");
    private final Argument<String> to = usage.optional(
            "--to --format=json|ispl", String.class, "The format (default: by the output's name, else json).");
    private final Argument<Path> output =
            usage.optional("-o --output=FILE", Path.class, "Write here instead of to standard output.");
    private final Argument<Integer> rovers = usage.value("--rovers=N", 1, "Rovers (default: 1).");
    private final Argument<Integer> mechanics =
            usage.optional("--mechanics=N", Integer.class, "Mechanics (default: one for each rover).");
    private final Argument<Integer> sites =
            usage.value("--sites=N", 2, "Sites that a rover can photograph (default: 2).");
    private final Argument<Boolean> fleet =
            usage.flag("--fleet", "The rovers work at once instead of in turn; ISPL only.");
    private final Argument<Integer> hidden =
            usage.value("--hidden=PERCENT", 50, "In a random game, the states that each agent confuses (default: 50).");
    private final GameOptions game = new GameOptions(usage);

    private enum Kind {
        ROVER,
        RANDOM
    }

    private enum Format {
        JSON,
        ISPL
    }

    GenerateCommand(Terminal terminal) {
        super(
                terminal,
                "Write a seeded rover mission or random game, with formulas.",
                "  blindfold generate rover --rovers 27 -o relay.json",
                "  blindfold generate rover --rovers 30 --fleet -o fleet.ispl",
                "  blindfold generate random --states 12 --hidden 50 --seed 7");
    }

    @Override
    Exit run() {
        boolean rover = oneOf("the kind", kind.get(), List.of(Kind.values())) == Kind.ROVER;
        boolean isplByDefault = fleet.get()
                || String.valueOf(output.orNull()).toLowerCase(Locale.ROOT).endsWith(".ispl");
        boolean ispl = to.isGiven() ? oneOf("--to", to.get(), List.of(Format.values())) == Format.ISPL : isplByDefault;
        if (fleet.get() && !(rover && ispl)) {
            throw new InputError("--fleet is for rover missions in ISPL: it has too many states to list");
        }
        RoverMission mission = new RoverMission(
                between("--rovers", rovers.get(), 1, MOST),
                between("--mechanics", Objects.requireNonNullElse(mechanics.orNull(), rovers.get()), 1, MOST),
                between("--sites", sites.get(), 1, MOST),
                game.seed());
        if (fleet.get()) {
            GameOptions.requireWritable(10L * rovers.get() * sites.get());
            deliver(output.orNull(), RoverFleet.ispl(mission));
            return Exit.OK;
        }
        GameOptions.requireWritable(rover ? mission.entries() : 0);
        Generated generated = rover
                ? mission.relay()
                : game.game(between("--hidden", hidden.get(), 0, 100)).generate(game.seed());
        deliver(output.orNull(), ispl ? generated.ispl() : generated.json());
        return Exit.OK;
    }
}
