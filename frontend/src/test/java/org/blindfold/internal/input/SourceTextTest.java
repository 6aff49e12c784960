package org.blindfold.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people save them. */
class SourceTextTest extends WithFiles {
    static Stream<Arguments> savings() {
        return Stream.of(
                Arguments.of("UTF-8", "\uFEFF", "\n", " "),
                Arguments.of("UTF-8", "", "\r\n", "\t"),
                Arguments.of("UTF-8", "", "\r", "\u00A0"),
                Arguments.of("UTF-16LE", "\uFEFF", "\r\n", " "),
                Arguments.of("UTF-16BE", "\uFEFF", "\n", " "),
                Arguments.of("UTF-16LE", "", "\n", " "),
                Arguments.of("UTF-32BE", "\uFEFF", "\n", " "),
                Arguments.of("ISO-8859-1", "", "\n", "\u00A0"),
                Arguments.of("windows-1252", "", "\r\n", " "));
    }

    @ParameterizedTest
    @MethodSource("savings")
    void theVerdictsDoNotDependOnHowAFileWasSaved(String charset, String mark, String lineEnd, String space) {
        Map.of(ROVER, "FTF", "models/rover.ispl", "FTFTT").forEach((model, verdicts) -> {
            String text = read(model)
                    .strip()
                    .replace("Curiosity", "Curiosit\u00E9")
                    .replace("\n", lineEnd)
                    .replace(" ", space);
            Path file = write("a model.TXT", (mark + text).getBytes(Charset.forName(charset)));
            assertThat(Run.of("check", file).ok().verdicts()).isEqualTo(verdicts);
        });
    }

    @Test
    void emptyAndBinaryFilesAreNamedAsSuch() {
        assertThat(Run.of("check", write("empty", " \n")).err()).contains("the file is empty");
        assertThat(Run.of("check", write("binary", new byte[] {'P', 'K', 3, 4, 0, 9, -1, 7, 1}))
                        .err())
                .contains("binary");
    }
}
