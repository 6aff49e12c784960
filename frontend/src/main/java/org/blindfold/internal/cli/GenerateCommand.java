package org.blindfold.internal.cli;

import org.blindfold.internal.generate.Generated;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.ispl.IsplWriter;
import org.blindfold.internal.json.JsonModelWriter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import java.nio.file.Path;
import org.blindfold.internal.generate.RoverFleet;
import org.blindfold.internal.generate.RoverMission;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code generate}. */
@Command(
        name = "generate",
        description = "Write a seeded rover mission or random game, with formulas.",
        footer = {
            "  blindfold generate rover --rovers 27 -o relay.json",
            "  blindfold generate rover --rovers 30 --fleet -o fleet.ispl",
            "  blindfold generate random --states 12 --hidden 50 --seed 7"
        })
final class GenerateCommand extends Subcommand {
    private static final int MOST = 3000;

    @Parameters(paramLabel = "rover|random", description = "The kind of model.")
    private String kind = "";

    @Option(names = {"--to", "--format"}, paramLabel = "json|ispl", description = "The format (default: by the output's name, else json).")
    private @Nullable String to;

    @Option(names = {"-o", "--output"}, paramLabel = "FILE", description = "Write here instead of to standard output.")
    private @Nullable Path output;

    @Option(names = "--rovers", paramLabel = "N", description = "Rovers (default: 1).")
    private int rovers = 1;

    @Option(names = "--mechanics", paramLabel = "N", description = "Mechanics (default: one for each rover).")
    private @Nullable Integer mechanics;

    @Option(names = "--sites", paramLabel = "N", description = "Sites that a rover can photograph (default: 2).")
    private int sites = 2;

    @Option(names = "--fleet", description = "The rovers work at once instead of in turn; ISPL only.")
    private boolean fleet;

    @Option(names = "--hidden", paramLabel = "PERCENT", description = "In a random game, the states that each agent confuses (default: 50).")
    private int hidden = 50;

    @Mixin
    private GameOptions game = new GameOptions();

    private enum Kind {
        ROVER,
        RANDOM
    }

    private enum Format {
        JSON,
        ISPL
    }

    GenerateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() {
        boolean rover = oneOf("the kind", kind, List.of(Kind.values())) == Kind.ROVER;
        boolean isplByDefault = fleet || String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".ispl");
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
        Generated generated = rover ? mission.relay() : game.game(between("--hidden", hidden, 0, 100)).generate(game.seed());
        deliver(output, ispl ? IsplWriter.write(generated.translated(), generated.formulas()).text() : JsonModelWriter.write(generated.model(), generated.formulas()));
        return Exit.OK;
    }
}
