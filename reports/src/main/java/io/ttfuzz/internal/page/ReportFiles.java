package io.ttfuzz.internal.page;

/** The files that a report of any kind of case has. */
public final class ReportFiles {
  public static final String PAGE = "report.html";
  public static final String THUMBNAIL = "thumbnail.svg";
  public static final String EXPLANATION = "explanation.txt";

  private ReportFiles() {}
}
