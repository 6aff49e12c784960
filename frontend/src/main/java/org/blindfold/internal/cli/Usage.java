package org.blindfold.internal.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Describes one command to picocli. Annotations would do the same, but reading them takes longer than checking a small
 * model. Names are given as {@code "-f --formula=TEXT"}, and the help lists the arguments in the order of the calls.
 */
final class Usage {
    final CommandSpec spec = CommandSpec.create();

    static Usage of(String description, String... examples) {
        Usage usage = new Usage();
        usage.spec
                .usageMessage()
                .description(description)
                .footerHeading("%nExamples:%n")
                .footer(examples)
                .sortOptions(false);
        usage.spec.addOption(
                option("-h --help", "Show this help.").usageHelp(true).build());
        return usage;
    }

    Argument<Boolean> flag(String names, String description) {
        return add(option(names, description).type(boolean.class).build(), false);
    }

    <T> Argument<T> value(String names, T preset, String description) {
        return add(option(names, description).type(preset.getClass()).build(), preset);
    }

    <T> Argument<T> optional(String names, Class<T> type, String description) {
        return add(option(names, description).type(type).build(), null);
    }

    Argument<String> required(String names, String description) {
        return add(option(names, description).type(String.class).required(true).build(), null);
    }

    Argument<List<String>> repeated(String names, String description) {
        OptionSpec.Builder option = option(names, description);
        return add(option.type(List.class).auxiliaryTypes(String.class).build(), List.of());
    }

    Argument<String> parameter(String label, String description) {
        String index = String.valueOf(spec.positionalParameters().size());
        return add(
                positional(label, description).index(index).type(String.class).build(), null);
    }

    Argument<List<String>> parameters(String label, String description) {
        PositionalParamSpec.Builder all = positional(label, description).arity("1..*");
        return add(all.type(List.class).auxiliaryTypes(String.class).build(), null);
    }

    static OptionSpec.Builder option(String names, String description) {
        int label = names.indexOf('=');
        OptionSpec.Builder option = OptionSpec.builder((label < 0 ? names : names.substring(0, label)).split(" ", -1));
        return (label < 0 ? option : option.paramLabel(names.substring(label + 1))).description(description);
    }

    private static PositionalParamSpec.Builder positional(String label, String description) {
        return PositionalParamSpec.builder()
                .paramLabel(label)
                .description(description)
                .required(true);
    }

    private <T> Argument<T> add(ArgSpec argument, @Nullable T preset) {
        spec.add(argument);
        return new Argument<>(argument, preset);
    }
}
