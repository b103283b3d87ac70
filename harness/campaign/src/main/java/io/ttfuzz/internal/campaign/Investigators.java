package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.store.StoredFinding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The investigators of several arenas, started together and closed together. */
public final class Investigators implements AutoCloseable {
  private final List<Arena> arenas;
  private final List<Investigator> started = new ArrayList<>();

  /** Starts every search, so that one that cannot start is refused before any work. */
  public Investigators(List<Arena> arenas) {
    this.arenas = arenas;
    try {
      arenas.forEach(arena -> started.add(arena.investigator()));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** A generated case with its token. */
  record Generated(String token, Specimen specimen) {}

  /** Returns the case that a search gets from a seed, by the search's place among all arenas. */
  Generated generate(int subject, long seed) {
    int arena = 0;
    int place = subject;
    while (place >= arenas.get(arena).subjects().size()) {
      place -= arenas.get(arena++).subjects().size();
    }
    String token = started.get(arena).token(place, seed);
    return new Generated(token, started.get(arena).generate(token).get(place));
  }

  public List<Specimen> generate(String token) {
    return first(arena -> arena.owns(token)).generate(token);
  }

  public List<Specimen> read(Path file, Consumer<String> notes) {
    return readerOf(file).read(file, notes);
  }

  /** Reads a finding's case file, to be judged as the case of its token was. */
  public List<Specimen> reread(Path file, String token) {
    return readerOf(file).reread(file, token);
  }

  /** Returns the search that has a finding's name and plays its kind of case. */
  Optional<Subject> playerOf(StoredFinding finding) {
    return arenas.stream()
        .filter(arena -> arena.extension().equals(finding.extension()))
        .flatMap(arena -> arena.subjects().stream())
        .filter(subject -> subject.name().equals(finding.summary().search()))
        .findFirst();
  }

  public List<String> warnings() {
    return started.stream().flatMap(investigator -> investigator.warnings().stream()).toList();
  }

  private Investigator readerOf(Path file) {
    return first(arena -> file.toString().toLowerCase(Locale.ROOT).endsWith(arena.extension()));
  }

  /** If no arena fits, the first one tries. */
  private Investigator first(Predicate<Arena> fits) {
    return started.get(
        IntStream.range(0, arenas.size())
            .filter(each -> fits.test(arenas.get(each)))
            .findFirst()
            .orElse(0));
  }

  @Override
  public void close() {
    started.forEach(Investigator::close);
  }
}
