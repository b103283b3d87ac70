package io.ttfuzz.internal.page;

import java.util.Map;

/** The files that a report of any kind of case has. */
public final class ReportFiles {
  public static final String PAGE = "report.html";
  public static final String THUMBNAIL = "thumbnail.svg";
  public static final String EXPLANATION = "explanation.txt";

  private ReportFiles() {}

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
                ReportFiles.class,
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
}
