package io.ttfuzz.game;

import io.ttfuzz.internal.casefile.CaseParser;
import java.nio.file.Path;

/**
 * Reads and writes case files.
 *
 * <p>Whether an injected entry has a witness is checked when the case is run.
 */
public final class CaseFile {
  private CaseFile() {}

  /**
   * Reads a file in UTF-8, or in the encoding that its byte-order mark names.
   *
   * @throws IllegalArgumentException naming the file, the line and the cause, if the file cannot be
   *     read or is no case
   */
  public static Case read(Path file) {
    return CaseParser.read(file).parsed();
  }

  /**
   * Parses the text of a case file.
   *
   * @throws IllegalArgumentException naming the line and the cause, if the text is no case
   */
  public static Case parse(String text) {
    return CaseParser.parse("case", text).parsed();
  }

  /** Returns the text of a case. The same case always gives the same text. */
  public static String format(Case source) {
    return source.toString();
  }
}
