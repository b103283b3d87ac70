package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.store.FindingFolder;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.text.Text;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * A minimized failure, in the terms that every kind of case has.
 *
 * @param minimal the text of the minimal case
 * @param canonical the part of that text that the id stands for
 * @param cause its name without the search's
 * @param command the shell line that reproduces it
 * @param files renders the finding's folder, with its minimal and its original case
 */
public record Dossier(
    Signature signature,
    boolean flaky,
    String minimal,
    String canonical,
    Extent extent,
    String cause,
    FindingRecord.BlamedStore blame,
    Wording explanation,
    String command,
    Supplier<Map<String, String>> files) {
  /** The size of the minimal case, and that in its own words, such as "3 men, 2 calls". */
  public record Extent(int nodes, int steps, int injections, String words) {}

  /** Describes a failure that was only seen, whose case stands in for its minimal one. */
  public static Dossier unshrunk(
      Failure seen,
      String extension,
      String text,
      String canonical,
      Extent extent,
      String command) {
    String headline = "The search failed on this case: " + seen.signature() + ".";
    String name = seen.variety().isEmpty() ? Text.label(seen.signature().kind()) : seen.variety();
    return new Dossier(
        seen.signature(),
        false,
        text,
        canonical,
        extent,
        name + FindingRecord.UNSHRUNK,
        FindingRecord.BlamedStore.NONE,
        Wording.of(headline),
        command,
        () -> {
          Map<String, String> files =
              new TreeMap<>(ReportFiles.ofUnshrunk(headline, text, command));
          files.put(FindingFolder.MINIMAL + extension, text);
          files.put(FindingFolder.ORIGINAL + extension, text);
          return files;
        });
  }
}
