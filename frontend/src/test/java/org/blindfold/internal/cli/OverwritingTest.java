package org.blindfold.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No output destroys a model or an input. */
@DisabledOnOs(OS.WINDOWS)
class OverwritingTest extends WithFiles {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "check --report",
                "check --strategy",
                "export --to svg -o",
                "export --to tikz -o",
                "export --to dot -o"
            })
    void aForgottenNameCostsNoModel(String command) throws IOException {
        List<Path> models = List.of(
                write("a.ispl", "const n = 3; -- just begun"),
                write("b.json", read(ROVER)),
                write("broken.json", read(ROVER).substring(0, 200)),
                write("broken.txt", read(COUNTER).replace(";", "")),
                write("wide", read(COUNTER).getBytes(StandardCharsets.UTF_16)),
                Files.createSymbolicLink(folder.resolve("link.html"), write("target", read(COUNTER))));
        for (Path model : models) {
            byte[] before = Files.readAllBytes(model);
            Run run = Run.of(List.of(command.split(" ", -1)), model, ROVER);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains(model + " would overwrite a model");
            assertThat(model).hasBinaryContent(before);
        }
    }

    @Test
    void earlierOutputIsReplaced() {
        Path file = write("out.json", "notes");
        for (String command : List.of(
                "check --report",
                "check --strategy",
                "export --to svg -o",
                "export --to tikz -o",
                "export --to dot -o",
                "export --to ispl -o",
                "export --to json -o")) {
            String before = read(file);
            Run.of(List.of(command.split(" ", -1)), file, ROVER).ok();
            assertThat(read(file)).isNotEqualTo(before);
        }
        Run.of("generate", "random", "-o", file).ok();
    }

    @Test
    void anInputIsKeptUnderAnyName() throws IOException {
        Path model = write("m.json", read(ROVER));
        Path link = Files.createLink(folder.resolve("link"), model);
        assertThat(Run.of("export", model, "--to", "ispl", "-o", link).err()).contains("would overwrite " + model);
        Run twice = Run.of("check", model, "--report", folder.resolve("new"), "--strategy", folder + "/./new");
        assertThat(twice.err()).contains("would overwrite");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("m.json", "link");
    }

    @Test
    void anExperimentKeepsAModelInItsFolder() {
        Path model = write("summary.csv", read(COUNTER));
        assertThat(Run.of("experiment", "--models", 1, "--out", folder).status())
                .isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("summary.csv");
        assertThat(read(model)).isEqualTo(read(COUNTER));
    }
}
