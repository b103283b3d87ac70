package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.core.DoubtedCase;
import io.ttfuzz.internal.core.FindingId;
import io.ttfuzz.internal.core.Invocation;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.store.OutputFolder;
import io.ttfuzz.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.Map;

/** Saves a case that is in doubt, so that the user can see what is asked of them. */
final class SavedDoubt {
  private SavedDoubt() {}

  /** Returns the doubt and where its case now is, to follow the search's name. */
  static String save(Subject subject, DoubtedCase doubt, OutputFolder folder) {
    String command = subject.shellLine("replay", doubt.token());
    String caseFile = "case" + subject.extension();
    Map<String, String> files = new LinkedHashMap<>(doubt.evidence());
    files.put(caseFile, doubt.text());
    files.put(
        ReportFiles.EXPLANATION,
        Text.printable(
            "This case is not judged, since " + doubt.words() + "\nReproduce: " + command + "\n"));
    String dir = folder.saveDoubted(FindingId.ofDoubt(subject.name(), doubt), files);
    return Text.format(
        "cannot be judged yet, since %s The case is %s/%s in the output folder, and `%s` repeats it",
        doubt.words(), dir, caseFile, Invocation.localized(command));
  }
}
