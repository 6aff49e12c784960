package org.blindfold.internal.cli;

import org.blindfold.internal.run.DeepStack;
import org.blindfold.internal.input.InputError;
import java.util.List;
import java.util.Objects;
import org.blindfold.internal.run.OutputError;
import org.blindfold.internal.input.Suggestions;

import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The entry point: picks the command, and turns every failure into a message and an exit status. */
public final class Main {
    private static final List<String> COMMANDS =
            List.of("check", "certify", "info", "submodels", "export", "compare", "simulate", "generate", "experiment");
    private static final int HELP_WIDTH = 100;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Terminal.system(), arguments));
    }

    /** Runs one command line and returns its exit status. */
    public static int run(Terminal terminal, String... arguments) {
        Exit exit;
        try {
            exit = DeepStack.call(() -> dispatch(terminal, arguments));
        } catch (OutputError e) {
            terminal.warn("blindfold: " + e.getMessage());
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
            return dispatch(terminal, arguments.length > 1 ? new String[] {arguments[1], "--help"} : new String[] {"--help"});
        }
        if (!first.isEmpty() && !first.startsWith("-") && !COMMANDS.contains(first)) {
            throw new InputError(Suggestions.unknown("command", first, COMMANDS) + "\nTry 'blindfold --help'.");
        }
        // Describing a command to picocli is slow, so only the one that is named is described.
        CommandLine root = commandLine(terminal, COMMANDS.contains(first) ? List.of(first) : COMMANDS);
        List<CommandLine> parsed;
        try {
            parsed = root.parseArgs(arguments).asCommandLineList();
        } catch (CommandLine.ParameterException e) {
            List<String> near = e instanceof CommandLine.UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
            throw new InputError(e.getMessage() + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?")
                    + "\nTry '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        }
        CommandLine chosen = parsed.get(parsed.size() - 1);
        if (root.isVersionHelpRequested()) {
            terminal.println("blindfold " + version());
            return Exit.OK;
        }
        if (chosen.getCommand() instanceof Subcommand command && !chosen.isUsageHelpRequested()) {
            return command.run();
        }
        if (!chosen.isUsageHelpRequested()) {
            terminal.warn(chosen.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Exit.BAD_INPUT;
        }
        terminal.print(chosen.getUsageMessage(terminal.hasColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
        return Exit.OK;
    }

    /** The whole command line, for the generators of the manual page and the completion script. */
    static CommandLine commandLine(Terminal terminal) {
        return commandLine(terminal, COMMANDS);
    }

    private static CommandLine commandLine(Terminal terminal, List<String> commands) {
        CommandSpec spec = CommandSpec.create().name("blindfold");
        spec.addOption(OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
        spec.addOption(OptionSpec.builder("-V", "--version").versionHelp(true).description("Show the version.").build());
        spec.usageMessage()
                .description("Verifies ATL* under imperfect information and perfect recall, on JSON and ISPL models.")
                .footer(
                        "  blindfold check models/rover.json",
                        "  blindfold check --help",
                        "",
                        "Exit status: 0 all was checked; 1 a formula is not true (with --require-true), a strategy is",
                        "refused or MCMAS differs; 2 bad input or usage; 3 time or memory ran out; 4 a fault in Blindfold.");
        CommandLine root = new CommandLine(spec);
        for (String name : commands) {
            root.addSubcommand(name, create(name, terminal));
        }
        spec.usageMessage().footerHeading("%nExamples:%n");
        for (CommandLine command : root.getSubcommands().values()) {
            command.getCommandSpec().usageMessage().footerHeading("%nExamples:%n").abbreviateSynopsis(true).sortOptions(false).longOptionsMaxWidth(HELP_WIDTH / 3);
        }
        return root.setExpandAtFiles(false).setUsageHelpWidth(HELP_WIDTH);
    }

    private static Subcommand create(String name, Terminal terminal) {
        return switch (name) {
            case "check" -> new CheckCommand(terminal);
            case "certify" -> new CertifyCommand(terminal);
            case "info" -> new InfoCommand(terminal);
            case "submodels" -> new SubmodelsCommand(terminal);
            case "export" -> new ExportCommand(terminal);
            case "compare" -> new CompareCommand(terminal);
            case "simulate" -> new SimulateCommand(terminal);
            case "generate" -> new GenerateCommand(terminal);
            default -> new ExperimentCommand(terminal);
        };
    }

    static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
