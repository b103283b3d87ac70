package io.ttfuzz.internal.kind;

import io.ttfuzz.internal.text.BadInputException;
import java.nio.file.Path;

/**
 * How the store tells that a case file is whole. Each kind of case provides one as a service, so
 * that any folder opens, whatever searches a command has.
 */
public interface CaseKind {
  /** Returns how its files end, such as {@code .case}. */
  String extension();

  /**
   * Returns a file's case as ttfuzz writes it.
   *
   * @throws BadInputException if the file holds none
   */
  String canonical(Path file);
}
