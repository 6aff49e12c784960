package org.blindfold.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Run by the build: writes the completion script and the manual page from the commands' own descriptions. */
public final class DistributionFiles {
    private DistributionFiles() {}

    /** The arguments are the folder to write into and the version. */
    public static void main(String[] arguments) throws IOException {
        CommandLine root = Main.commandLine(Terminal.system());
        Path folder = Path.of(arguments[0]);
        Path completions = Files.createDirectories(folder.resolve("bash-completion/completions"));
        Files.writeString(completions.resolve("blindfold"), AutoComplete.bash("blindfold", root));
        Path pages = Files.createDirectories(folder.resolve("man/man1"));
        Files.writeString(pages.resolve("blindfold.1"), manual(root.getCommandSpec(), arguments[1]));
    }

    private static String manual(CommandSpec root, String version) {
        StringBuilder page = new StringBuilder(".TH BLINDFOLD 1 \"\" \"Blindfold " + version + "\"\n");
        page.append(".SH NAME\nblindfold \\- a symbolic model checker for multi-agent systems\n");
        page.append(".SH SYNOPSIS\n.B blindfold\n.I COMMAND\n[OPTIONS] ARGUMENTS\n");
        page.append(".SH DESCRIPTION\n" + text(root.usageMessage().description()) + examples(root));
        page.append(".SH COMMANDS\n");
        for (CommandLine command : root.subcommands().values()) {
            CommandSpec spec = command.getCommandSpec();
            page.append(".SS " + spec.name() + "\n" + text(spec.usageMessage().description()));
            for (ArgSpec argument : spec.args()) {
                String label = argument.arity().max() > 0 ? argument.paramLabel() : "";
                String names = argument instanceof OptionSpec option ? String.join(", ", option.names()) + " " : "";
                page.append(".TP\n.B ").append(text((names + label).strip())).append(text(argument.description()));
            }
            page.append(examples(spec));
        }
        return page.append(
                        ".SH ENVIRONMENT\nJAVA_HOME picks the runtime, BLINDFOLD_OPTS adds options for it, and NO_COLOR turns colour off.\n")
                .toString();
    }

    private static String examples(CommandSpec spec) {
        return ".PP\n.nf\n" + text(spec.usageMessage().footer()) + ".fi\n";
    }

    private static String text(String... lines) {
        return Arrays.stream(lines)
                .map(line ->
                        "\\&" + line.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq") + "\n")
                .collect(Collectors.joining());
    }
}
