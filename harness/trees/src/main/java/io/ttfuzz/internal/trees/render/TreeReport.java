package io.ttfuzz.internal.trees.render;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Flag;
import io.ttfuzz.internal.core.Page;
import io.ttfuzz.internal.diagnose.Explanation;
import io.ttfuzz.internal.evidence.Claim;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.page.Templates;
import io.ttfuzz.internal.trees.figure.Panel;
import io.ttfuzz.internal.trees.figure.Panels;
import io.ttfuzz.internal.trees.figure.Scene;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Draws a generated game: its page, its figures and its exports. */
public record TreeReport(Explanation explanation, SearchSource searchSource)
    implements Page.Renderer {

  private static final String SVG = "figure.svg";
  private static final String TIKZ = "figure.tex";
  private static final String DOT = "figure.dot";

  /** More would make a file of over 60 MB, which Graphviz could not lay out. */
  private static final int MOST_MOVES_IN_DOT = 2_000_000;

  /** The files that a case too large to draw goes without. */
  public static final List<String> DRAWINGS = List.of(SVG, TIKZ, ReportFiles.THUMBNAIL, DOT);

  @Override
  public Map<String, String> render(Map<String, Object> model) {
    Evidence evidence = explanation.evidence();
    List<Panel> panels = Panels.ofCalls(explanation);
    Map<String, String> files = new LinkedHashMap<>();

    if (!panels.isEmpty()) {
      files.put(SVG, svg(panels, true));
      files.put(TIKZ, Templates.render(TreeReport.class, TIKZ, Scene.of(panels, true)));
    }

    if (FlatGame.frozenCopy(evidence.game()).edgeCount() <= MOST_MOVES_IN_DOT) {
      files.put(DOT, Templates.render(TreeReport.class, DOT, Panels.ofGame(explanation)));
    }
    files.put("RegressionTest.java", RegressionTests.of(evidence, searchSource));
    model.put("files", List.copyOf(files.keySet()));
    String page = new ReportPage(evidence).render(panels, model);
    if (!panels.isEmpty()) {
      files.put(ReportFiles.THUMBNAIL, svg(panels.subList(0, 1), false));
    }
    files.put(ReportFiles.PAGE, page);
    return files;
  }

  /** Draws a small game for nobody, so that the layout and the templates are loaded. */
  public static void preload() {
    svg(
        Panels.ofWitnesses(
            CaseFile.parse("a 0 c d\nc 0\nd 1").game(), new Claim(0, 1, 1, Flag.EXACT, false)),
        true);
  }

  static String svg(List<Panel> panels, boolean withCaptions) {
    return Templates.render(TreeReport.class, SVG, Scene.of(panels, withCaptions));
  }
}
