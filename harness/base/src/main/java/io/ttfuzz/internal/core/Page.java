package io.ttfuzz.internal.core;

import io.ttfuzz.internal.page.Acceptance;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The frame that every report has: its head, its explanation, its case and how to run that.
 *
 * @param caseFile the name of the case's file beside the page
 * @param command the shell line that reproduces it
 */
public record Page(Subject subject, String caseFile, String caseText, String command) {
  private static final int LONGEST_SHOWN_CASE = 100_000;

  /** Draws what only one kind of case has. */
  @FunctionalInterface
  public interface Renderer {
    /** Returns the page and any drawings by file name. It may add to the frame's model. */
    Map<String, String> render(Map<String, Object> model);
  }

  /** Returns the report's files by name. */
  public Map<String, String> of(Finding finding) {
    boolean isExpected = finding.failure().signature().isExpectedUnder(subject.promise());
    Map<String, Object> model =
        model(
            finding.cause().replace('-', ' '),
            isExpected ? "Expected under" : "Breaks",
            !isExpected,
            finding.size());
    if (!isExpected) {
      finding
          .failure()
          .signature()
          .kind()
          .fault()
          .ifPresent(fault -> model.put("standing", "It " + fault));
    }
    model.put("flaky", finding.repeat() == Repeat.FLAKY);
    model.put(
        "accept",
        isExpected
            ? List.of()
            : List.of(
                new Acceptance(
                    FindingId.ofCause(subject.name(), finding.cause()),
                    !finding.wording().bug().isEmpty())));
    return files(finding.renderer(), model, finding.wording());
  }

  /** Returns those of a run in which nothing failed. */
  public Map<String, String> of(Outcome<?> outcome) {
    Outcome.Drawing drawing = outcome.drawing().get();
    return files(
        drawing.renderer(),
        outcome.whyNotJudged().isPresent()
            ? model("not judged", "Says nothing of", true, drawing.size())
            : model("no finding", "Keeps", false, drawing.size()),
        outcome.withoutFailure());
  }

  private Map<String, Object> model(String about, String verb, boolean isBroken, CaseSize size) {
    Map<String, Object> model = new HashMap<>(Map.of("flaky", false, "accept", List.of()));
    model.put("about", about);
    model.put("title", subject.name() + ": " + about);
    model.put("standing", verb + " its promise, " + Text.label(subject.promise()));
    model.put("broken", isBroken);
    model.put("size", size.words());
    model.put("caseFile", caseFile);
    model.put("case", Text.shorten(caseText, LONGEST_SHOWN_CASE));
    model.put("command", command);
    return model;
  }

  private Map<String, String> files(Renderer renderer, Map<String, Object> model, Wording wording) {
    model.put("wording", wording);
    Map<String, String> files = new LinkedHashMap<>(renderer.render(model));
    files.put(caseFile, caseText);
    files.put(ReportFiles.EXPLANATION, wording.text());
    return files;
  }
}
