package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.store.CaseFormat;
import io.ttfuzz.internal.uci.script.ScriptReader;
import java.nio.file.Path;

/** Lets the store check files of UCI commands. */
public final class UciFileFormat implements CaseFormat {
  public static final String EXTENSION = ".uci";

  @Override
  public String extension() {
    return EXTENSION;
  }

  @Override
  public String canonical(Path file) {
    return ScriptReader.read(file, note -> {}).toString();
  }
}
