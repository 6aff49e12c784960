package org.blindfold.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands and the Java example that the manual shows, and compares what they print. */
class ManualTest extends WithFiles {
    private static final Pattern BLOCK = Pattern.compile("(?s)([^\\n]*)\\n\\n```(\\w*)\\n(.*?)```");
    private static final Pattern FILE_NAME = Pattern.compile("`([\\w-]+\\.(?:ispl|json))`:$");

    /** A block after a line that ends in a file's name is that file, or a patch for it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/protocols.md",
                "docs/tutorial.md",
                "docs/evidence.md",
                "docs/tuning.md",
                "docs/formats.md",
                "docs/language.md"
            })
    void theCommandsPrintWhatThePageShows(String page) {
        int commands = 0;
        for (Matcher block = BLOCK.matcher(read(page)); block.find(); ) {
            Matcher name = FILE_NAME.matcher(block.group(1));
            String body = block.group(3);
            if (block.group(2).equals("console")) {
                for (String session : body.substring(2).split("(?m)^\\$ ")) {
                    run(session);
                    commands++;
                }
            } else if (name.find()) {
                write(name.group(1), block.group(2).equals("diff") ? patched(name.group(1), body) : body);
            }
        }
        assertThat(commands).isPositive();
    }

    @Test
    void everySourceThatACommentCitesIsInTheBibliography() throws IOException {
        Pattern citation = Pattern.compile("(\\p{Lu}[\\p{L}-]+)(?: and others)?(?:, | \\()((?:19|20)\\d\\d)[);]");
        List<String> entries = read("docs/bibliography.md").lines().toList();
        List<MatchResult> cited = new ArrayList<>();
        for (String module : List.of("symbolic-core", "native", "frontend")) {
            try (Stream<Path> files = Files.walk(Path.of(module, "src/main/java"))) {
                files.filter(Files::isRegularFile)
                        .forEach(file -> citation.matcher(read(file).replaceAll("\\s*\\n\\s*\\*", ""))
                                .results()
                                .forEach(cited::add));
            }
        }
        assertThat(cited)
                .isNotEmpty()
                .map(found -> List.of(found.group(1), "(" + found.group(2) + ")"))
                .allMatch(words ->
                        entries.stream().anyMatch(entry -> words.stream().allMatch(entry::contains)));
    }

    @Test
    void theReadmeShowsTheModelThatItChecks() {
        assertThat(read("README.md"))
                .contains("```\n" + read("models/link.ispl").replaceAll("(?m)^--.*\n", "") + "```");
    }

    private String patched(String name, String diff) {
        String before = diff.replaceAll("(?m)^\\+.*\\n", "").replaceAll("(?m)^.", "");
        String after = diff.replaceAll("(?m)^-.*\\n", "").replaceAll("(?m)^.", "");
        return read(edit(folder.resolve(name), before, after));
    }

    /** A line of three dots stands for any lines. */
    private void run(String session) {
        List<String> lines = session.lines().toList();
        List<String> words = Pattern.compile("'([^']*)'|\\S+")
                .matcher(lines.get(0))
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .map(word -> word.matches("[\\w-]+\\.(ispl|json|html|svg)")
                        ? folder.resolve(word).toString()
                        : word)
                .toList();
        assertThat(words.get(0)).endsWith("blindfold");
        Run run = Run.of(words.subList(1, words.size()));
        String expected = lines.stream()
                .skip(1)
                .map(line -> line.strip().equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
                .collect(Collectors.joining());
        assertThat((run.err() + run.out()).replace(folder + File.separator, ""))
                .as(lines.get(0))
                .matches(expected);
    }

    @Test
    void theJavaExampleCompilesAndPrintsWhatThePageShows() throws IOException, ReflectiveOperationException {
        Matcher example =
                Pattern.compile("(?s)```java\\n(.*?)```.*?```text\\n(.*?)```").matcher(read("README.md"));
        assertThat(example.find()).isTrue();
        String source = write("Example.java", example.group(1)).toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", "frontend/target/classes", source))
                .isZero();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = System.out;
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            loader.loadClass("Example").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(out);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEqualToNormalizingNewlines(example.group(2));
    }
}
