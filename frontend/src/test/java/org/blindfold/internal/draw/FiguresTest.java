package org.blindfold.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.blindfold.internal.testing.Program;
import org.blindfold.internal.testing.Run;
import org.blindfold.internal.testing.WithFiles;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

/** The pictures that {@code export} writes. */
class FiguresTest extends WithFiles {
    private static final String MESSENGER = RESOURCES + "ispl/messenger.ispl";
    private static final String STORED = RESOURCES + "stored/rover-strategy-v1.json";
    private static final String INVENTORY = RESOURCES + "stored/inventory-strategy-v2.json";
    private static final String ODD = "\\stop}$&#^_~%<b>]]>\u00e9\u4e2d";

    private static Document svg(Object... arguments) {
        String text = Run.of("export", List.of(arguments), "--to", "svg").ok().out();
        return Jsoup.parse(text, Parser.xmlParser());
    }

    private Path strategy(Object model) {
        Path file = folder.resolve("strategy.json");
        Run.of("check", model, "--strategy", file).ok();
        return file;
    }

    /** The arguments for a model and for a controller, in which a state and an action have an odd name. */
    private List<List<Object>> oddFigures() {
        String json = ODD.replace("\\", "\\\\");
        Path model =
                write("odd", read(ROVER).replace("\"sI\"", '"' + json + '"').replace("\"chk\"", "\"!`" + json + '"'));
        return List.of(List.of(model), List.of(model, "--strategy", strategy(model)));
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.attr(attribute));
    }

    @Test
    void aNodeShowsValuesAndAnArrowTheActionsThatDecideIt() {
        Document figure = svg(MESSENGER);
        assertThat(figure.select(".node")).hasSize(19);
        assertThat(figure.select(".node").first().select("text").text())
                .startsWith("weak=unknown inA=empty, inB=empty !Ann.att, !Bob.att");
        assertThat(figure.select(".label").eachText()).contains("Bob=attack");
    }

    @Test
    void onlyTheAgentsOfTheFormulasHaveBadges() {
        assertThat(svg(MESSENGER, "-f", "<<Bob>> F b").select(".badge").eachText())
                .isNotEmpty()
                .allMatch(badge -> badge.startsWith("Bob "));
    }

    @Test
    void aBadgeLiesInsideItsNodeWhereNoArrowEnds() {
        for (Element badge : svg(MESSENGER).select(".badge > rect")) {
            Element node = badge.closest(".node").selectFirst("rect");
            for (List<String> axis : List.of(List.of("x", "width"), List.of("y", "height"))) {
                assertThat(number(badge, axis.get(0)) - number(node, axis.get(0)))
                        .isStrictlyBetween(0.0, number(node, axis.get(1)) - number(badge, axis.get(1)));
            }
        }
    }

    @Test
    void aNodeHasRoomForItsNameInDejaVuSans() {
        Element node = svg(write("wide", read(ROVER).replace("\"sI\"", "\"trim=ritual\"")))
                .selectFirst(".node");
        // These letters take 5,499 thousandths of the font's size in DejaVu Sans, and 4,417 in Helvetica.
        assertThat(node.selectFirst("text").text()).isEqualTo("trim=ritual");
        assertThat(number(node.selectFirst("rect"), "width")).isGreaterThanOrEqualTo(13 * 5.499 + 18 - 0.1);
    }

    @Test
    void aDenseGraphIsDrawnWhole() {
        Document figure = svg(write("dense", """
                Agent P Vars: x : 0..58; end Vars Actions = {a, b};
                  Evolution: x = (x + 1) % 59 if Action = a; x = (x * 7 + 3) % 59 if Action = b; end Evolution
                end Agent
                InitStates P.x = 0; end InitStates
                """));
        assertThat(figure.select(".node")).hasSize(59);
        assertThat(figure.select(".edge")).hasSize(117);
    }

    @Test
    void aSubmodelHasItsSink() {
        Document figure = svg(ROVER, "--submodel", 1, "--positive");
        assertThat(figure.select(".node")).hasSize(10);
        assertThat(figure.select(".outside").text()).contains("sink", "every literal is true");
    }

    @Test
    void aMemoryStateSaysWhatTheObserverKnows() {
        String coin = "models/false-coin.ispl";
        assertThat(svg(coin, "--strategy", strategy(coin))
                        .select(".node > title")
                        .eachText())
                .hasSizeGreaterThan(1)
                .allMatch(title -> title.matches("memory \\d: knows light=.*"));
    }

    @Test
    void aControllerWithTooManyRulesOrWithVariablesIsATable() {
        String vault = "models/vault.ispl";
        assertThat(svg(vault, "--strategy", strategy(vault)).text()).contains("Burglar: what it knows");
        assertThat(svg("models/inventory.ispl", "--strategy", INVENTORY).text()).contains("Clerk: what it remembers");
    }

    @Test
    void aFormulaChoosesAmongTheStrategiesOfAFile() {
        assertThat(svg(ROVER, "--strategy", STORED).text()).contains("mechanic");
        assertThat(svg(ROVER, "--strategy", STORED, "-f", "<<rover>> F ((pl | pr) & F (oc & rm))")
                        .text())
                .contains("rover")
                .doesNotContain("mechanic");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            models/vault.ispl,--to=svg; too many to draw
            models/rover.json,--to=json,--strategy=S; --strategy needs --to svg
            models/rover.json,--to=svg,--strategy=S,-f=<<rover>> F oc; there is no strategy for
            models/shells.json,--to=tikz,--strategy=S; rover
            """)
    void whatCannotBeDrawnIsRefusedAndTheOldFileKept(String arguments, String reason) {
        Path output = write("figure", "old");
        Run run = Run.of("export", List.of(arguments.replace("=S", "=" + STORED).split(",")), "-o", output);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
        assertThat(read(output)).isEqualTo("old");
    }

    @Test
    void namesStayTextInSvg() throws IOException, ParserConfigurationException, SAXException {
        for (List<Object> arguments : oddFigures()) {
            String text = Run.of("export", arguments, "--to", "svg").ok().out();
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
                            .getDocumentElement()
                            .getTextContent())
                    .contains(ODD);
        }
    }

    @Test
    void namesStayTextInTikz() {
        for (List<Object> arguments : oddFigures()) {
            assertThat(Run.of("export", arguments, "--to", "tikz").ok().out())
                    .contains("\\ensuremath{\\backslash}stop", "\\&\\#", "\\%", "\\'{e}[U+4E2D]")
                    .doesNotContain("\\stop", "$");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    @EnabledIfSystemProperty(named = "blindfold.figures", matches = "true")
    void pdflatexAndGraphvizAcceptAModelAControllerAndATable(int which) throws IOException, InterruptedException {
        List<Object> arguments =
                which < 2 ? oddFigures().get(which) : List.of("models/inventory.ispl", "--strategy", INVENTORY);
        Run.of("export", arguments, "--to", "tikz", "-o", folder.resolve("figure.tex"))
                .ok();
        assertThat(Program.run(folder, "pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "figure.tex"))
                .contains("(1 page")
                .doesNotContain("Warning", "Overfull");
        Run.of("export", arguments, "--to", "dot", "-o", folder.resolve("figure.dot"))
                .ok();
        assertThat(Jsoup.parse(Program.run(folder, "dot", "-Tsvg", "figure.dot"), Parser.xmlParser())
                        .select("text")
                        .text())
                .contains(which < 2 ? ODD : "crate[1]");
    }
}
