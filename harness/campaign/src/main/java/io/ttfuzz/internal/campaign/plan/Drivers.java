package io.ttfuzz.internal.campaign.plan;

import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.kind.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A driver for each search of a run. */
public final class Drivers implements AutoCloseable {
  private final List<Driver<?, ?>> started = new ArrayList<>();

  /** Starts every search, so that one that cannot start is refused before any work. */
  public Drivers start(Targets targets) {
    for (Target target : targets.all()) {
      for (int search = 0; search < target.subjects().size(); search++) {
        started.add(Driver.of(target.tester(search)));
      }
    }
    return this;
  }

  public Driver<?, ?> of(Subject subject) {
    return started.stream()
        .filter(driver -> driver.subject().name().equals(subject.name()))
        .findFirst()
        .orElseThrow();
  }

  /** Returns those that play a file. If its name ends as no kind's does, the first kind tries. */
  public List<Driver<?, ?>> of(Path file) {
    String extension =
        started.stream()
            .map(driver -> driver.subject().extension())
            .filter(file.toString().toLowerCase(Locale.ROOT)::endsWith)
            .findFirst()
            .orElse(started.get(0).subject().extension());
    return started.stream()
        .filter(driver -> driver.subject().extension().equals(extension))
        .toList();
  }

  public List<String> warnings() {
    return started.stream().flatMap(driver -> driver.tester().warnings().stream()).toList();
  }

  @Override
  public void close() {
    started.forEach(Driver::close);
  }
}
