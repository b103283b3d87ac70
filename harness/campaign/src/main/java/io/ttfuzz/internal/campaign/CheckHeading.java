package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.finding.Outcome;
import io.ttfuzz.internal.finding.Status;
import io.ttfuzz.internal.finding.Symptom;
import io.ttfuzz.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How one search stands with one file: the first line of {@code check}, for any kind of case. */
public record CheckHeading(
    String file, Subject subject, Outcome outcome, long calls, long unjudgedCalls) {
  /** Takes what went wrong in a file, and the reason of each call that is not judged. */
  public static CheckHeading of(
      String file,
      Subject subject,
      List<? extends Symptom> symptoms,
      int calls,
      List<String> unjudged) {
    return new CheckHeading(
        file, subject, Outcome.of(symptoms, calls, unjudged), calls, unjudged.size());
  }

  public Status status() {
    return outcome.under(subject.promise());
  }

  public String text() {
    return Text.format(
        "%s: %s (promise %s): %s\n",
        file, subject.name(), Text.label(subject.promise()), standing());
  }

  /** Returns the fields that the JSON has for it. */
  public Map<String, String> fields() {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("file", file);
    fields.put("search", subject.name());
    fields.put("outcome", status().label());
    if (outcome instanceof Outcome.NotJudged unjudged) {
      fields.put("notJudged", unjudged.reason());
    }
    return fields;
  }

  private String standing() {
    if (outcome instanceof Outcome.Failed failed) {
      return failed.symptoms().get(0).signature()
          + (status() == Status.FAILED ? ", BREAKS ITS PROMISE" : ", expected");
    } else if (outcome instanceof Outcome.NotJudged unjudged) {
      return "not judged, since " + unjudged.reason();
    }
    return unjudgedCalls == 0
        ? "passes"
        : Text.format(
            "passes, but %,d of %s could not be judged", unjudgedCalls, Text.count(calls, "call"));
  }
}
