package org.blindfold.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blindfold.internal.cli.Main;
import org.blindfold.internal.cli.Terminal;

/** One command line, run in this process. */
public record Run(int status, String out, String err) {
    private static final Pattern VERDICT = Pattern.compile("TRUE|FALSE|UNKNOWN");

    public static Run of(Object... arguments) {
        return typing("", arguments);
    }

    /** {@code input} is what a simulation reads. */
    public static Run typing(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        int status = Main.run(new Terminal(in, out, err, Set.of(), false), words(arguments));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** A list among the arguments stands for its elements. */
    public static String[] words(Object... arguments) {
        return Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .map(String::valueOf)
                .toArray(String[]::new);
    }

    /** The first letters of the verdicts, such as {@code FTF}. */
    public String verdicts() {
        return VERDICT.matcher(out)
                .results()
                .map(match -> match.group().substring(0, 1))
                .collect(Collectors.joining());
    }

    /** The lines of standard output as JSON. */
    public List<JsonNode> reports() {
        return out.lines().map(Run::parse).toList();
    }

    public JsonNode report() {
        assertThat(reports()).hasSize(1);
        return reports().get(0);
    }

    public static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** This run, if it ended with status 0. */
    public Run ok() {
        assertThat(status).as(out + err).isZero();
        return this;
    }
}
