package io.ttfuzz.internal.render;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Flag;
import io.ttfuzz.internal.diagnose.Explanation;
import io.ttfuzz.internal.explain.Sentences;
import io.ttfuzz.internal.figure.Panel;
import io.ttfuzz.internal.figure.Panels;
import io.ttfuzz.internal.figure.Scene;
import io.ttfuzz.internal.finding.Claim;
import io.ttfuzz.internal.finding.Evidence;
import io.ttfuzz.internal.game.FlatGame;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Renders a finding as its page and the files that go beside it. */
public final class Report {
  public static final String PAGE = "report.html";
  public static final String THUMBNAIL = "thumbnail.svg";
  public static final String EXPLANATION = "explanation.txt";
  private static final String SVG = "figure.svg";
  private static final String TIKZ = "figure.tex";
  private static final String DOT = "figure.dot";

  /** More would make a file of over 60 MB, which Graphviz could not lay out. */
  private static final int MOST_MOVES_IN_DOT = 2_000_000;

  /** The files that a case too large to draw goes without. */
  public static final List<String> DRAWINGS = List.of(SVG, TIKZ, THUMBNAIL, DOT);

  private Report() {}

  /**
   * Returns the contents by file name.
   *
   * @param cause the cause's full name, which {@code --accept} takes
   */
  public static Map<String, String> files(
      Explanation explanation, String cause, Reproduction reproduction) {
    Evidence evidence = explanation.evidence();
    List<Panel> panels = Panels.ofCalls(explanation);
    Map<String, String> files = new LinkedHashMap<>();
    files.put(reproduction.caseFile(), CaseFile.format(evidence.source()));
    if (!panels.isEmpty()) {
      files.put(SVG, svg(panels, true));
      files.put(TIKZ, Templates.render(TIKZ, Scene.of(panels, true)));
    }
    files.put(EXPLANATION, Sentences.asText(explanation));
    if (FlatGame.frozenCopy(evidence.game()).edgeCount() <= MOST_MOVES_IN_DOT) {
      files.put(DOT, Exports.dot(explanation));
    }
    files.put("RegressionTest.java", Exports.regressionTest(evidence, reproduction));
    String page =
        new ReportPage(explanation, cause)
            .render(panels, reproduction, List.copyOf(files.keySet()));
    if (!panels.isEmpty()) {
      files.put(THUMBNAIL, svg(panels.subList(0, 1), false));
    }
    files.put(PAGE, page);
    return files;
  }

  /**
   * Returns the page and the explanation of a failure that was only seen. They are quick to make.
   */
  public static Map<String, String> ofUnshrunk(String headline, String caseText, String command) {
    String advice =
        "The run ended before it could shrink the case or run it again. This command does both:";
    return Map.of(
        EXPLANATION, String.join("\n", headline, advice, command, ""),
        PAGE,
            Templates.render(
                "unshrunk.html",
                Map.of(
                    "title",
                    "A case that is not shrunk",
                    "headline",
                    headline,
                    "advice",
                    advice,
                    "command",
                    command,
                    "case",
                    caseText)));
  }

  /** Draws a small game for nobody, so that the layout and the templates are loaded. */
  public static void preload() {
    svg(
        Panels.ofWitnesses(
            CaseFile.parse("a 0 c d\nc 0\nd 1").game(), new Claim(0, 1, 1, Flag.EXACT, false)),
        true);
  }

  static String svg(List<Panel> panels, boolean withCaptions) {
    return Templates.render(SVG, Scene.of(panels, withCaptions));
  }
}
