package org.blindfold.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blindfold.internal.input.SourceText;
import org.blindfold.internal.run.LoadedModel;
import org.blindfold.internal.run.Progress;
import org.blindfold.internal.run.Resources;
import org.blindfold.internal.run.Session;
import org.blindfold.internal.simulate.Dialogue;
import org.jline.terminal.Size;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;

/** Keys typed at the simulator of the rover. */
class LineEditorTest {
    private static List<String> linesOf(String keys) {
        try (Session session = new Session(
                LoadedModel.of(SourceText.read("models/rover.json")).model(), Resources.DEFAULT, Progress.SILENT)) {
            return session.call(checker -> type(keys, new Dialogue(checker.game(), null, 1, line -> {})));
        }
    }

    private static List<String> type(String keys, Dialogue dialogue) {
        List<String> lines = new ArrayList<>();
        try (LineEditor editor = new LineEditor(console(keys), dialogue::completions)) {
            for (Optional<String> line = editor.read("> "); line.isPresent(); line = editor.read("> ")) {
                lines.add(line.get().strip());
                dialogue.execute(line.get());
            }
        }
        return lines;
    }

    private static DumbTerminal console(String keys) {
        try {
            DumbTerminal console = new DumbTerminal(
                    "test",
                    "xterm",
                    new ByteArrayInputStream(keys.getBytes(StandardCharsets.UTF_8)),
                    OutputStream.nullOutputStream(),
                    StandardCharsets.UTF_8);
            console.setSize(new Size(80, 24));
            return console;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void tabCompletesCommandsAndTheActionsThatAreEnabledNow() {
        assertThat(linesOf("rover=c\tmechanic=cw\rmechanic=n\t\rund\t\r"))
                .containsExactly("rover=chk mechanic=cw", "mechanic=nok", "undo");
    }

    @Test
    void aLineCanBeEditedAndRecalled() {
        String home = "\u0001";
        String previous = "\u0010";
        assertThat(linesOf("elp" + home + "h\rpick\r" + previous + previous + "\r"))
                .containsExactly("help", "pick", "help");
    }
}
