package org.blindfold.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.blindfold.internal.testing.Program;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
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
        assertThat(page.select(".result").get(1).select(".graph .node")).hasSize(11);
        assertThat(page.select(".result").get(1).select(".node .badge")).hasSize(3);
        assertThat(page.select(".result").get(1).select(".node.outside")).hasSize(2);
        assertThat(page.select(".result").get(1).select(".controller h2").eachText())
                .containsExactly("rover", "mechanic", "rover");
        assertThat(page.select("figure"))
                .allSatisfy(
                        figure -> assertThat(figure.select("[data-extension]").eachAttr("data-extension"))
                                .containsExactly("svg", "tex", "dot"));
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
    void aLargeModelIsDrawnByItsPlaysInTheNamesOfTheirSteps() {
        Document page = Jsoup.parse(read(report(write(
                "fleet", Run.of("generate", "rover", "--fleet", "--rovers", 6).out()))));
        Element result = page.select(".result").get(1);
        assertThat(result.select(".graph h2").text()).isEqualTo("Plays");
        assertThat(result.select(".graph .node")).hasSize(5);
        assertThat(result.selectFirst(".graph .node").text()).contains("Rover{0..5}.at=start");
        assertThat(result.selectFirst(".play li").text()).contains("Rover{0..5}.at=start");
    }

    /** What a script observes in the report of a model, with the functions of {@code user.js}. */
    private Map<String, String> inBrowser(Object model, String script) throws IOException, InterruptedException {
        String user = "<script>{" + read(RESOURCES + "report/user.js") + script + "}</script></body>";
        Path page = write("used.html", read(report(model)).replace("</body>", user));
        String dump = Program.run(
                folder,
                List.of(("chromium --headless --disable-gpu --disable-quic --no-first-run --window-size=1280,800 "
                                + "--disable-background-networking --disable-component-update --disable-sync --dump-dom")
                        .split(" ")),
                System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of(),
                "--user-data-dir=" + folder.resolve("profile"),
                page.toUri());
        return Jsoup.parse(dump).select("data").stream().collect(Collectors.toMap(Element::id, Element::text));
    }

    @Test
    @EnabledIfSystemProperty(named = "blindfold.browser", matches = "true")
    void inABrowserAStepLightsTheModelTheControllersAndTheSights() throws IOException, InterruptedException {
        assertThat(inBrowser(ROVER, """
                        document.querySelectorAll(".verdicts button")[1].click();
                        press(".next");
                        observe("state", shown(".graph .node.now text").textContent);
                        observe("rules", texts(".controller .line.now"));
                        observe("sights", texts(".sights td"));
                        press(".next", 5);
                        observe("memory", texts(".controllers:not([hidden]) .node.now > text:first-of-type"));
                        press(".back");
                        observe("before", shown(".graph .node.now text").textContent);
                        observe("file", download(".graph [data-extension=tex]"));
                        """))
                .isEqualTo(Map.of(
                        "state", "s1",
                        "rules", "s1|s2|s3 / i s1 / ok",
                        "sights", "rover s1|s2|s3 i mechanic s1 ok",
                        "memory", "1",
                        "before", "s5",
                        "file", "model.tex"));
    }

    @Test
    @EnabledIfSystemProperty(named = "blindfold.browser", matches = "true")
    void inABrowserTheGraphZoomsPansAndFollowsTheStep() throws IOException, InterruptedException {
        Map<String, String> seen = inBrowser(RESOURCES + "ispl/messenger.ispl", """
                const opening = scale();
                observe("opens legibly", opening >= 0.8 && inFrame(".graph .node.now"));
                press(".graph .node.now");
                observe("state", shown(".graph .described").textContent);
                press(".graph .in", 4);
                observe("zooms in", scale() > 2 * opening);
                const left = box(".graph svg").left;
                drag(-60);
                observe("pans", Math.abs(box(".graph svg").left - (left - 60)) < 1);
                drag(100000);
                observe("stays", box(".graph svg").left < box(".graph .canvas").left + 20);
                press(".next");
                observe("follows", scale() > 2 * opening && inFrame(".graph .node.now"));
                const close = scale();
                shown(".graph .canvas").dispatchEvent(new WheelEvent("wheel", { deltaY: 100, cancelable: true }));
                observe("zooms out", scale() < close);
                press(".graph .fit");
                observe("fits", inFrame(".graph svg"));
                press(".graph .enlarge");
                observe("enlarges", box(".graph").width > 1200);
                """);
        assertThat(seen.remove("state")).isEqualTo("weak=unknown, inA=empty, inB=empty, !Ann.att, !Bob.att");
        assertThat(seen).hasSize(8).doesNotContainValue("false");
    }
}
