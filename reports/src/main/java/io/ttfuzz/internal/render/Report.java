package io.ttfuzz.internal.render;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.internal.explain.Explanation;
import io.ttfuzz.internal.figure.Panel;
import io.ttfuzz.internal.figure.Panels;
import io.ttfuzz.internal.figure.Scene;
import io.ttfuzz.internal.finding.Finding;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Renders a finding as its page and the files that go beside it. */
public final class Report {
  public static final String PAGE = "report.html";
  public static final String THUMBNAIL = "thumbnail.svg";

  private Report() {}

  /** Returns the contents by file name. A case too large to draw gets no SVG and no TikZ. */
  public static Map<String, String> files(Finding finding, Reproduction reproduction) {
    Explanation explanation = Explanation.of(finding);
    List<Panel> panels = Panels.ofCalls(finding, explanation);
    Map<String, String> files = new LinkedHashMap<>();
    files.put(reproduction.caseFile(), CaseFile.format(finding.source()));
    if (!panels.isEmpty()) {
      files.put("figure.svg", svg(panels, true));
      files.put("figure.tex", Templates.render("figure.tex", Scene.of(panels, true)));
    }
    files.put("figure.dot", Exports.dot(finding, explanation));
    files.put("RegressionTest.java", Exports.regressionTest(finding, reproduction));
    String page =
        new ReportPage(finding, explanation)
            .render(panels, reproduction, List.copyOf(files.keySet()));
    if (!panels.isEmpty()) {
      files.put(THUMBNAIL, svg(panels.subList(0, 1), false));
    }
    files.put(PAGE, page);
    return files;
  }

  static String svg(List<Panel> panels, boolean withCaptions) {
    return Templates.render("figure.svg", Scene.of(panels, withCaptions));
  }
}
