package org.blindfold.internal.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.blindfold.internal.input.InputError;
import org.blindfold.internal.input.Suggestions;
import org.blindfold.internal.run.DeepStack;
import org.blindfold.internal.run.OutputError;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point: picks the command, and turns every failure into a message and an exit status. */
public final class Main {
    private static final int HELP_WIDTH = 100;
    private static final Map<String, Function<Terminal, Subcommand>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("check", CheckCommand::new);
        COMMANDS.put("certify", CertifyCommand::new);
        COMMANDS.put("info", InfoCommand::new);
        COMMANDS.put("submodels", SubmodelsCommand::new);
        COMMANDS.put("export", ExportCommand::new);
        COMMANDS.put("compare", CompareCommand::new);
        COMMANDS.put("simulate", SimulateCommand::new);
        COMMANDS.put("generate", GenerateCommand::new);
        COMMANDS.put("experiment", ExperimentCommand::new);
        COMMANDS.put("tuning", TuningCommand::new);
    }

    private Main() {}

    public static void main(String[] arguments) {
        // Picocli would otherwise look for Groovy and load the SQL and time classes.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.exit(run(Terminal.system(), arguments));
    }

    /** Runs one command line and returns its exit status. */
    public static int run(Terminal terminal, String... arguments) {
        Exit exit;
        try {
            exit = DeepStack.call(() -> dispatch(terminal, arguments));
        } catch (OutputError e) {
            terminal.complain(e);
            exit = Exit.BAD_INPUT;
        } catch (RuntimeException | VirtualMachineError e) {
            Failure failure = Failure.of(e);
            terminal.warn(failure.text("blindfold"));
            exit = failure.exit();
        }
        terminal.status("");
        return exit.status;
    }

    private static Exit dispatch(Terminal terminal, String[] arguments) {
        String first = arguments.length == 0 ? "" : arguments[0];
        if (first.equals("help")) {
            return dispatch(
                    terminal, arguments.length > 1 ? new String[] {arguments[1], "--help"} : new String[] {"--help"});
        }
        if (!first.isEmpty() && !first.startsWith("-") && !COMMANDS.containsKey(first)) {
            throw new InputError(
                    Suggestions.unknown("command", first, COMMANDS.keySet()) + "\nTry 'blindfold --help'.");
        }
        // Describing a command to picocli is slow, so one that is named is described alone.
        Subcommand command = COMMANDS.containsKey(first) ? COMMANDS.get(first).apply(terminal) : null;
        CommandLine line = command == null ? commandLine(terminal) : commandLine(command, "blindfold " + first);
        try {
            line.parseArgs(command == null ? arguments : Arrays.copyOfRange(arguments, 1, arguments.length));
        } catch (CommandLine.ParameterException e) {
            List<String> near = e instanceof CommandLine.UnmatchedArgumentException unmatched
                    ? unmatched.getSuggestions()
                    : List.of();
            throw new InputError(
                    e.getMessage() + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?")
                            + "\nTry '" + line.getCommandName() + " --help'.");
        }
        if (line.isVersionHelpRequested()) {
            String version = Main.class.getPackage().getImplementationVersion();
            terminal.println("blindfold " + Objects.requireNonNullElse(version, "(not packaged)"));
        } else if (line.isUsageHelpRequested()) {
            terminal.print(
                    line.getUsageMessage(terminal.hasColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
        } else if (command == null) {
            terminal.warn(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Exit.BAD_INPUT;
        } else {

            return command.run();
        }
        return Exit.OK;
    }

    /** The whole command line, with every command. */
    static CommandLine commandLine(Terminal terminal) {
        CommandSpec spec = Usage.of(
                        "Verifies ATL* under imperfect information and perfect recall, on JSON and ISPL models.",
                        "  blindfold check models/rover.json",
                        "  blindfold check --help",
                        "",
                        "Exit status: 0 all was checked; 1 a formula is not true (with --require-true), there is a warning",
                        "(with --fail-on-warning), a strategy is refused or MCMAS differs; 2 bad input or usage; 3 time or",
                        "memory ran out; 4 Java cannot start, or a fault in Blindfold; 130 interrupted.")
                .spec;
        spec.addOption(Usage.option("-V --version", "Show the version.")
                .versionHelp(true)
                .build());
        CommandLine root = new CommandLine(spec.name("blindfold"));
        COMMANDS.forEach((name, command) -> root.addSubcommand(name, commandLine(command.apply(terminal), name)));
        return root.setExpandAtFiles(false).setUsageHelpWidth(HELP_WIDTH);
    }

    private static CommandLine commandLine(Subcommand command, String name) {
        CommandSpec spec = command.spec().name(name);
        spec.usageMessage().width(HELP_WIDTH).abbreviateSynopsis(true).longOptionsMaxWidth(HELP_WIDTH / 3);
        return new CommandLine(spec).setExpandAtFiles(false);
    }
}
