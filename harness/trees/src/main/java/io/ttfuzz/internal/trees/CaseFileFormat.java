package io.ttfuzz.internal.trees;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.internal.store.CaseFormat;
import java.nio.file.Path;

/** Lets the store check case files. */
public final class CaseFileFormat implements CaseFormat {
  static final String EXTENSION = ".case";

  @Override
  public String extension() {
    return EXTENSION;
  }

  @Override
  public String canonical(Path file) {
    return CaseFile.format(CaseFile.read(file));
  }
}
