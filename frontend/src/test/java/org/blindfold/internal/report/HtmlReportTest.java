package org.blindfold.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The report's markup, and in a browser its script. */
class HtmlReportTest extends WithFiles {
    private Path report(Object model) {
        Path page = folder.resolve("report.html");
        Run.of("check", model, "--report", page).ok();
        return page;
    }

    @Test
    void thePageHasEveryPartAndLoadsNothing() {
        Document page = Jsoup.parse(read(report(ROVER)));
        assertThat(page.select(".verdict").eachText()).containsExactly("FALSE", "TRUE", "FALSE");
        assertThat(page.select(".result").get(1).select(".state")).hasSize(11);
        assertThat(page.select(".result").get(1).select(".state .badge")).hasSize(3);
        assertThat(page.select(".result").get(1).select(".state.dropped")).hasSize(2);
        assertThat(page.select(".tree")).hasSize(3);
        assertThat(page.select("[src], [href]")).isEmpty();
    }

    @Test
    void namesStayText() {
        String name = "</script><img src=x onerror='1'>";
        Document page = Jsoup.parse(read(report(write("names", read(ROVER).replace("\"sI\"", '"' + name + '"')))));
        assertThat(page.select("img, [onerror]")).isEmpty();
        assertThat(page.select("script")).hasSize(1);
        assertThat(page.select(".play li").first().text()).contains(name);
    }

    @Test
    void aLargeModelShowsThePartThatTheEvidenceTouches() {
        Document page = Jsoup.parse(read(report(write(
                "fleet", Run.of("generate", "rover", "--fleet", "--rovers", 6).out()))));
        assertThat(page.text()).contains("The part of the model that the evidence touches");
        assertThat(page.select(".result").get(1).select(".state").size()).isBetween(2, 150);
    }

    @Test
    @EnabledIfSystemProperty(named = "blindfold.browser", matches = "true")
    void inABrowserTheButtonsChooseAFormulaAndStepThroughItsPlay() throws IOException, InterruptedException {
        String clicks = """
                <script>
                document.querySelectorAll(".verdicts button")[1].click();
                document.querySelector(".result:not([hidden]) .next").click();
                document.querySelector(".result:not([hidden]) .next").click();
                </script></body>""";
        Path file = edit(report(ROVER), "</body>", clicks);
        Path page = Files.move(file, folder.resolve("clicked.html"));
        String[] command = Run.words(
                List.of(
                        ("chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
                                        + "--disable-component-update --disable-sync --dump-dom")
                                .split(" ")),
                System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of(),
                "--user-data-dir=" + folder.resolve("profile"),
                page.toUri());
        Path dump = folder.resolve("dump.html");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dump.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroyForcibly();
        }
        Document shown = Jsoup.parse(read(dump));
        assertThat(shown.select(".result:not([hidden])")).hasSize(1);
        assertThat(shown.select(".result:not([hidden]) .state.now .name").text())
                .isEqualTo("s4");
        assertThat(shown.select(".result:not([hidden]) .edge.on")).isNotEmpty();
    }
}
