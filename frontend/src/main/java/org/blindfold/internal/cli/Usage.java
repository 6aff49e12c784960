package org.blindfold.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Describes one command to picocli. Annotations would do the same, but reading them takes longer than checking a small
 * model. Names are given as {@code "-f --formula=TEXT"}; the setter is called only if the user gives the argument.
 */
final class Usage {
    private final CommandSpec spec = CommandSpec.create();
    private final List<Runnable> bindings = new ArrayList<>();
    private int positions;

    Usage(String description, String... examples) {
        spec.usageMessage()
                .description(description)
                .footerHeading("%nExamples:%n")
                .footer(examples)
                .sortOptions(false);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    CommandSpec spec() {
        return spec;
    }

    void flag(String names, String description, Consumer<Boolean> setter) {
        add(option(names, description).type(boolean.class).build(), setter);
    }

    <T> void value(String names, Class<T> type, String description, Consumer<T> setter) {
        add(option(names, description).type(type).build(), setter);
    }

    void required(String names, String description, Consumer<String> setter) {
        add(option(names, description).type(String.class).required(true).build(), setter);
    }

    void repeated(String names, String description, Consumer<List<String>> setter) {
        add(
                option(names, description)
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .build(),
                setter);
    }

    void parameter(String label, String description, Consumer<String> setter) {
        add(
                positional(label, description)
                        .index(String.valueOf(positions++))
                        .type(String.class)
                        .build(),
                setter);
    }

    void parameters(String label, String description, Consumer<List<String>> setter) {
        add(
                positional(label, description)
                        .arity("1..*")
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .build(),
                setter);
    }

    /** Passes the parsed values to their setters. */
    void bind() {
        bindings.forEach(Runnable::run);
    }

    private static OptionSpec.Builder option(String names, String description) {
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

    private <T> void add(ArgSpec argument, Consumer<T> setter) {
        spec.add(argument);
        bindings.add(() -> {
            T value = argument.getValue();
            if (value != null) {
                setter.accept(value);
            }
        });
    }
}
