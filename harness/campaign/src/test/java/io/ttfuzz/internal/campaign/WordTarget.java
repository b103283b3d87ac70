package io.ttfuzz.internal.campaign;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.Culprit;
import io.ttfuzz.internal.core.DoubtedCase;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.Investigator;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.kind.CaseKind;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/**
 * A kind of case that is no game. A case is some words, and the search fails on each word that
 * starts with one of its bugs. That word alone is the minimal case, and the bug is its cause.
 */
public final class WordTarget
    implements Target, Tester<String, WordTarget.Wrong>, Investigator<WordTarget.Wrong> {
  private static final long serialVersionUID = 1;

  public String name = "words";
  public Promise promise = Promise.WITNESS;
  public List<String> bugs = List.of();
  public LongFunction<String> cases = seed -> "fine";
  public String evidence = "";
  public String causeOfAll = "";
  public String mended = "";
  public String unjudged = "";
  public String gapInMinimal = "";
  public String gapInOriginal = "";
  public boolean builtIn;
  public boolean flaky;
  public DoubtedCase doubt;
  public boolean isOutOfTime;
  public boolean namesBugs;
  public int injections;
  public int roughNodes = 9;
  public int minimalNodes = 1;
  public Signature signature = new Signature(FailureKind.VALUE, Verdict.UNSOUND);
  public Runnable whileRunning = () -> {};
  public Runnable whileShrinking = () -> {};
  public int runs;
  public final List<Outcome.Earlier> askedForGaps = new ArrayList<>();

  /** Lets the store check the files. */
  public static final class Format implements CaseKind {
    @Override
    public String extension() {
      return ".words";
    }

    @Override
    public Map<String, String> bugs() {
      return Map.of("apple", "apple", "apple-core", "apple", "bean", "bean", "cherry", "cherry");
    }

    /** A pass needs ten cases that count. */
    @Override
    public Optional<Coverage> coverage(Map<String, Long> counts, Map<String, String> examples) {
      return Optional.ofNullable(counts.get("telling"))
          .map(
              count ->
                  new Coverage(
                      count >= 10
                          ? Coverage.Level.ENOUGH
                          : count > 0 ? Coverage.Level.THIN : Coverage.Level.NONE,
                      "had " + count,
                      count + " of 10",
                      "these cases tell",
                      Set.of()));
    }

    @Override
    public OptionalLong draws(Map<String, Long> counts) {
      return counts.containsKey("telling") ? OptionalLong.of(2) : OptionalLong.empty();
    }

    @Override
    public String canonical(Path file) {
      return TextFile.read(file).replaceFirst("\n# flaky.*\n", "");
    }
  }

  public record Wrong(String text, Signature signature, CaseSize size) implements Failure {
    @Override
    public boolean mayBeRare() {
      return signature.kind() == FailureKind.HIT;
    }

    /** A word such as apple@7 is a bug in the store at line 7. */
    @Override
    public Culprit culprit() {
      return text.contains("@")
          ? new Culprit("store", text.substring(text.indexOf('@') + 1))
          : Culprit.UNKNOWN;
    }

    @Override
    public String variety() {
      return text.substring(0, Math.max(0, text.indexOf('@')));
    }

    public Wrong(String text, Signature signature) {
      this(text, signature, new CaseSize(9, 9, 0, "long"));
    }
  }

  @Override
  public Subject subject() {
    return new Subject(name, promise, builtIn, ".words", List.of());
  }

  @Override
  public List<Subject> subjects() {
    return List.of(subject());
  }

  @Override
  public boolean hasFloor() {
    return true;
  }

  @Override
  public Runner runner(CaseSeeds seeds) {
    return new Runner() {
      @Override
      public void run(long ordinal, long to, Results results) {
        String token = HexFormat.of().toHexDigits(seeds.seed(ordinal));
        fuzz(token, results.tally(0))
            .forEach(wrong -> results.failed(0, token, wrong, false, false));
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public WordTarget tester(int search) {
    return this;
  }

  @Override
  public String read(Path file, Consumer<String> notes) {
    return new Format().canonical(file);
  }

  @Override
  public Outcome<Wrong> run(String text) {
    runs++;
    List<Wrong> failures =
        failingWord(text).map(word -> new Wrong(text, signature)).stream().toList();
    if (!failures.isEmpty()) {
      whileRunning.run();
    }
    return new Outcome<>(
            failures,
            List.of(new Outcome.Call(unjudged.isEmpty() ? null : unjudged, null)),
            new Tally(),
            List.of(),
            this::gap,
            null)
        .counted(promise);
  }

  @Override
  public List<Wrong> fuzz(String token, Tally tally) {
    if (signature.kind() == FailureKind.HIT) {
      tally.count(Tally.HITS_JUDGED, 10);
    }
    tally.offerDoubt(doubt);
    tally.nameCase(token);
    return run(cases.apply(HexFormat.fromHexDigitsToLong(token))).countIn(tally);
  }

  @Override
  public Investigator<Wrong> investigator(Wrong failure) {
    return this;
  }

  @Override
  public Optional<Wrong> rerun(Wrong failure) {
    return Optional.of(failure).filter(any -> !flaky);
  }

  @Override
  public void restart() {}

  @Override
  public int mostTrials(Wrong failure) {
    return 1;
  }

  @Override
  public Wrong shrink(Wrong failure, Trials<Wrong> trials) {
    if (trials.isRough()) {
      return new Wrong(
          failure.text(), failure.signature(), new CaseSize(roughNodes, 1, injections, "long"));
    }
    Wrong small =
        new Wrong(
            failingWord(failure.text()).orElseThrow(),
            failure.signature(),
            new CaseSize(minimalNodes, 1, injections, "short"));
    trials.watcher().reached(small);
    whileShrinking.run();
    return small;
  }

  @Override
  public Finding explain(Wrong failure, Repeat repeat, Budget budget) {
    return new Finding(
        failure,
        isOutOfTime ? Repeat.UNCONFIRMED : repeat,
        cause(failure),
        Wording.of(failure.text() + " has the bug " + cause(failure) + evidence),
        failure.size(),
        Finding.BlamedStore.NONE,
        Map.of(),
        model -> Map.of(ReportFiles.PAGE, failure.text()));
  }

  @Override
  public Optional<String> namedCause(Wrong failure, Budget budget) {
    return namesBugs ? Optional.of(cause(failure)) : Optional.empty();
  }

  @Override
  public void close() {}

  private Optional<String> gap(Outcome.Earlier finding) {
    askedForGaps.add(finding);
    return Optional.of(finding.isMinimal() ? gapInMinimal : gapInOriginal)
        .filter(gap -> !gap.isEmpty());
  }

  private String cause(Wrong failure) {
    return !causeOfAll.isEmpty()
        ? causeOfAll
        : bugs.stream()
            .filter(failingWord(failure.text()).orElseThrow()::startsWith)
            .findFirst()
            .orElseThrow();
  }

  private Optional<String> failingWord(String text) {
    return Stream.of(text.split(" "))
        .filter(word -> !word.equals(mended) && bugs.stream().anyMatch(word::startsWith))
        .findFirst();
  }
}
