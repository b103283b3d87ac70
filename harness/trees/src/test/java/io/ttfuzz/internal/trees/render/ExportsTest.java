package io.ttfuzz.internal.trees.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.trees.Explained;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** Hands each export to the program that it is for. */
class ExportsTest {
  /** Has a mate, a capture, a transposition, and names that mean something in every language. */
  private static final Case SOURCE =
      CaseFile.parse(
          """
          a_$ 0 W b"\\ c%{
          b"\\ 1 B d&名
          c%{ 2 B d&名 e'^
          d&名 3 W
          e'^ 0 W
          @mate e'^
          @capture c%{ d&名
          @search a_$ depth=2
          """);

  @TempDir Path temp;

  @BeforeEach
  void writeTheFiles() throws IOException {
    for (Map.Entry<String, String> file :
        Explained.files(
                Explained.builtIn("modern").examiner().evidence(SOURCE),
                Explained.SOURCE,
                "./ttfuzz")
            .entrySet()) {
      Files.writeString(temp.resolve(file.getKey()), file.getValue());
    }
  }

  @Test
  void graphvizReadsEveryNodeAndMove() throws Exception {
    Files.writeString(temp.resolve("trial.dot"), "digraph { a -> b }");
    Path dot = Tools.working(temp, Tools.find("TTFUZZ_DOT", "dot"), "-Tplain", "trial.dot");
    String plain = Tools.output(temp, dot, "-Tplain", "figure.dot");
    assertThat(plain.lines().filter(line -> line.startsWith("node"))).hasSize(5);
    assertThat(
            plain
                .lines()
                .filter(line -> line.startsWith("edge"))
                .map(line -> line.substring(5, 10)))
        .containsExactlyInAnyOrder("n0 n1", "n0 n2", "n1 n3", "n2 n3", "n2 n4");
    assertThat(plain).contains("d&名: 3", "mate", "×1");
  }

  @Test
  void pdflatexMakesOnePage() throws Exception {
    Files.writeString(
        temp.resolve("trial.tex"),
        "\\documentclass[tikz]{standalone}\\begin{document}\\tikz\\node{\\textquotesingle};\\end{document}");
    Path pdflatex =
        Tools.working(
            temp,
            Tools.find("TTFUZZ_PDFLATEX", "pdflatex"),
            "-interaction=nonstopmode",
            "-halt-on-error",
            "trial.tex");
    assertThat(
            Tools.output(
                temp, pdflatex, "-interaction=nonstopmode", "-halt-on-error", "figure.tex"))
        .contains("Output written on figure.pdf (1 page");
  }

  @Test
  void evenWithoutThoseProgramsTheFilesAreSeenToBeWhole() {
    assertThat(temp.resolve("figure.dot")).content(UTF_8).contains("n2 -> n4").endsWith("}\n");
    assertThat(temp.resolve("figure.tex")).content(UTF_8).endsWith("\\end{document}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"figure.svg", "thumbnail.svg"})
  void anXmlParserReadsTheDrawings(String name) throws Exception {
    Element drawing =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(temp.resolve(name).toFile())
            .getDocumentElement();
    assertThat(drawing.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(drawing.getTextContent()).contains("a_$", "b\"\\", "d&名");
  }
}
