package io.ttfuzz.internal.store;

import io.ttfuzz.internal.kind.CaseKind;
import io.ttfuzz.internal.text.TextFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A kind that only knows some causes. */
public final class TestKind implements CaseKind {
  @Override
  public String extension() {
    return ".test";
  }

  @Override
  public String canonical(Path file) {
    return TextFile.read(file);
  }

  @Override
  public Map<String, String> bugs() {
    return Map.of("b", "b", "b-store", "b", "b-lookup", "b", "c", "c");
  }

  @Override
  public Optional<String> warning(Set<String> causes, boolean anyIsUnsound) {
    return Optional.of("it is more than unstable")
        .filter(any -> anyIsUnsound && causes.contains("instability"));
  }
}
