package io.ttfuzz.internal.campaign;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.kind.CaseKind;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.text.TextFile;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/**
 * A kind of case that is no game. A case is some words, and the search fails on each word that
 * starts with one of its bugs. That word alone is the minimal case, and the bug is its cause.
 */
public final class WordTarget implements Target, Investigator {
  private static final long serialVersionUID = 1;

  public String name = "words";
  public Promise promise = Promise.WITNESS;
  public List<String> bugs = List.of();
  public LongFunction<String> cases = seed -> "fine";
  public String mended = "";
  public String unjudged = "";
  public String gapInMinimal = "";
  public String gapInOriginal = "";
  public boolean remote = true;
  public boolean flaky;
  public boolean namesBugs;
  public int injections;
  public int roughNodes = 9;
  public int minimalNodes = 1;
  public Signature signature = new Signature(FailureKind.VALUE, Verdict.UNSOUND);
  public Runnable whileRunning = () -> {};
  public Runnable whileShrinking = () -> {};

  /** Lets the store check the files. */
  public static final class Format implements CaseKind {
    @Override
    public String extension() {
      return ".words";
    }

    @Override
    public String canonical(Path file) {
      return TextFile.read(file, note -> {});
    }
  }

  private record Wrong(Signature signature) implements Failure {}

  @Override
  public List<Subject> subjects() {
    return List.of(new Subject(name, promise, remote));
  }

  @Override
  public String extension() {
    return new Format().extension();
  }

  @Override
  public Runner runner(CaseSeeds seeds) {
    return new Runner() {
      private Tally tally = new Tally();

      @Override
      public void run(long ordinal, long to, Listener listener) {
        Specimen.Result result = new Words(cases.apply(seeds.seed(ordinal))).run();
        tally.add(result.tally());
        if (result.outcome() instanceof Outcome.Failed) {
          listener.failed(0, new Wrong(signature), false, false);
        }
      }

      @Override
      public List<Tally> takeTallies() {
        List<Tally> taken = List.of(tally);
        tally = new Tally();
        return taken;
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public Investigator investigator() {
    return this;
  }

  @Override
  public String token(int subject, long seed) {
    return HexFormat.of().toHexDigits(seed);
  }

  @Override
  public List<Specimen> generate(String token) {
    return List.of(new Words(cases.apply(HexFormat.fromHexDigitsToLong(token))));
  }

  @Override
  public List<Specimen> read(Path file, Consumer<String> notes) {
    return List.of(new Words(new Format().canonical(file)));
  }

  @Override
  public void close() {}

  private final class Words implements Specimen {
    private final String text;

    Words(String text) {
      this.text = text;
    }

    @Override
    public Subject subject() {
      return subjects().get(0);
    }

    @Override
    public Result run() {
      Tally tally = new Tally();
      List<Wrong> symptoms = failingWord().map(word -> new Wrong(signature)).stream().toList();
      if (!symptoms.isEmpty()) {
        whileRunning.run();
        tally.countFailure(signature.isExpectedUnder(promise));
      } else if (!unjudged.isEmpty()) {
        tally.countUnjudgedCall(unjudged);
        tally.unjudgedCases++;
      }
      return new Result(
          Outcome.of(symptoms, tally),
          tally,
          (finding, isMinimal) ->
              Optional.of(isMinimal ? gapInMinimal : gapInOriginal).filter(gap -> !gap.isEmpty()));
    }

    @Override
    public Dossier unshrunk(Failure seen, String token) {
      return Dossier.unshrunk(
          seen,
          extension(),
          text,
          text,
          new Dossier.Extent(9, 9, 0, "long"),
          "ttfuzz replay " + token);
    }

    @Override
    public Optional<String> namedCause(Failure seen) {
      return namesBugs ? Optional.of(cause()) : Optional.empty();
    }

    @Override
    public Guess guess(Failure seen, BooleanSupplier cancelled) {
      return new Guess(cause(), new Dossier.Extent(roughNodes, 1, injections, "long"));
    }

    private String cause() {
      return bugs.stream()
          .filter(failingWord().orElseThrow()::startsWith)
          .findFirst()
          .orElseThrow();
    }

    @Override
    public Dossier minimize(Failure seen, String token, Shrinking shrinking) {
      shrinking.reached(new Dossier.Extent(1, 1, 0, "short"), text);
      whileShrinking.run();
      String word = failingWord().orElseThrow();
      return new Dossier(
          signature,
          flaky,
          word,
          word,
          new Dossier.Extent(minimalNodes, 1, injections, "short"),
          cause(),
          FindingRecord.BlamedStore.NONE,
          Wording.of(word),
          "ttfuzz replay " + token,
          () -> Map.of("minimal.words", word, "original.words", text, "report.html", word));
    }

    @Override
    public Checked check(Consumer<String> notes) {
      throw new AssertionError("no campaign checks a file");
    }

    @Override
    public Drawn report(String file) {
      throw new AssertionError("no campaign draws a file");
    }

    private Optional<String> failingWord() {
      return Stream.of(text.split(" "))
          .filter(word -> !word.equals(mended) && bugs.stream().anyMatch(word::startsWith))
          .findFirst();
    }
  }
}
