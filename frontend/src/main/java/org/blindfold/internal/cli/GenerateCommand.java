package org.blindfold.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.blindfold.internal.export.IsplWriter;
import org.blindfold.internal.formula.Query;
import org.blindfold.internal.generate.Generated;
import org.blindfold.internal.generate.RoverFleet;
import org.blindfold.internal.generate.RoverMission;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.json.JsonModelWriter;
import org.jspecify.annotations.Nullable;

/** The command {@code generate}. */
final class GenerateCommand extends Subcommand {
    private static final int MOST = 3000;

    private String kind = "";
    private @Nullable String to;
    private @Nullable Path output;
    private int rovers = 1;
    private @Nullable Integer mechanics;
    private int sites = 2;
    private boolean fleet;
    private int hidden = 50;
    private final GameOptions game;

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
                new Usage(
                        "Write a seeded rover mission or random game, with formulas.",
                        "  blindfold generate rover --rovers 27 -o relay.json",
                        "  blindfold generate rover --rovers 30 --fleet -o fleet.ispl",
                        "  blindfold generate random --states 12 --hidden 50 --seed 7"));
        usage.parameter("rover|random", "The kind of model.", value -> kind = value);
        usage.value(
                "--to --format=json|ispl",
                String.class,
                "The format (default: by the output's name, else json).",
                value -> to = value);
        usage.value(
                "-o --output=FILE", Path.class, "Write here instead of to standard output.", value -> output = value);
        usage.value("--rovers=N", Integer.class, "Rovers (default: 1).", value -> rovers = value);
        usage.value(
                "--mechanics=N", Integer.class, "Mechanics (default: one for each rover).", value -> mechanics = value);
        usage.value(
                "--sites=N", Integer.class, "Sites that a rover can photograph (default: 2).", value -> sites = value);
        usage.flag("--fleet", "The rovers work at once instead of in turn; ISPL only.", value -> fleet = value);
        usage.value(
                "--hidden=PERCENT",
                Integer.class,
                "In a random game, the states that each agent confuses (default: 50).",
                value -> hidden = value);
        game = new GameOptions(usage);
    }

    @Override
    Exit run() {
        boolean rover = oneOf("the kind", kind, List.of(Kind.values())) == Kind.ROVER;
        boolean isplByDefault =
                fleet || String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".ispl");
        boolean ispl = to == null ? isplByDefault : oneOf("--to", to, List.of(Format.values())) == Format.ISPL;
        if (fleet && !(rover && ispl)) {
            throw new InputError("--fleet is for rover missions in ISPL: it has too many states to list");
        }
        RoverMission mission = new RoverMission(
                between("--rovers", rovers, 1, MOST),
                between("--mechanics", Objects.requireNonNullElse(mechanics, rovers), 1, MOST),
                between("--sites", sites, 1, MOST),
                game.seed());
        if (fleet) {
            GameOptions.requireWritable(10L * rovers * sites);
            deliver(output, RoverFleet.ispl(mission));
            return Exit.OK;
        }
        GameOptions.requireWritable(rover ? mission.entries() : 0);
        Generated generated = rover
                ? mission.relay()
                : game.game(between("--hidden", hidden, 0, 100)).generate(game.seed());
        deliver(
                output,
                ispl
                        ? IsplWriter.write(
                                        generated.translated(),
                                        generated.formulas().stream()
                                                .map(Query::of)
                                                .toList())
                                .text()
                        : JsonModelWriter.write(generated.model(), generated.formulas()));
        return Exit.OK;
    }
}
