package io.ttfuzz.internal.owngame;

import io.ttfuzz.internal.core.Alone;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.Investigator;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.Fuzzer;
import io.ttfuzz.internal.owngame.inquiry.KeyShrinker;
import io.ttfuzz.internal.owngame.inquiry.PlayEvidence;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.inquiry.PlayResult;
import io.ttfuzz.internal.owngame.inquiry.RegionShrinker;
import io.ttfuzz.internal.owngame.report.PlayReport;
import io.ttfuzz.internal.owngame.report.PlaySentences;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayReader;
import io.ttfuzz.internal.owngame.script.PlayToken;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Puts single cases to an adapter. They have two judges: of its search, and of its key and undo.
 */
public record PlayTester(Subject subject, Adapter adapter)
    implements Tester<Play, PlayFailure>, Investigator<PlayFailure> {
  private static final int TRIALS_FOR_ANSWER = 5000;

  /** Most of these are illegal lines, but the others may each explore thousands of positions. */
  private static final int TRIALS_FOR_KEY = 600;

  /** Each needs a new process. It is also two or three hangs, which each take the whole timeout. */
  private static final int TRIALS_WITH_RESTARTS = 200;

  public PlayTester {
    adapter.rules().forgetSurely();
  }

  @Override
  public Play read(Path file, Consumer<String> notes) {
    return PlayReader.read(file);
  }

  @Override
  public Outcome<PlayFailure> run(Play play) {
    return new PlayOutcome(PlayResult.of(adapter, play), adapter.rules().abilities())
        .under(subject.promise());
  }

  @Override
  public List<PlayFailure> fuzz(String token, Tally tally) {
    return new Fuzzer(adapter, subject.promise()).run(PlayToken.parse(token), tally);
  }

  @Override
  public Investigator<PlayFailure> investigator(PlayFailure failure) {
    return this;
  }

  @Override
  public Optional<PlayFailure> rerun(PlayFailure failure) {
    return run(failure.play()).failures().stream().filter(failure::isLike).findFirst();
  }

  @Override
  public void restart() {
    adapter.rules().close();
  }

  @Override
  public boolean forgets() {
    return adapter.rules().abilities().forgets();
  }

  @Override
  public int mostTrials(PlayFailure failure) {
    return failure instanceof PlayFailure.OfKey
        ? TRIALS_FOR_KEY
        : failure.endsProcess() || !forgets() ? TRIALS_WITH_RESTARTS : TRIALS_FOR_ANSWER;
  }

  @Override
  public PlayFailure shrink(PlayFailure failure, Trials<PlayFailure> trials) {
    return failure instanceof PlayFailure.OfKey ofKey
        ? KeyShrinker.shrink(adapter, ofKey, trials)
        : RegionShrinker.shrink(adapter, failure, trials);
  }

  @Override
  public Finding explain(PlayFailure failure, Repeat repeat, Budget budget) {
    PlayEvidence evidence = PlayEvidence.of(adapter, failure, repeat, budget);
    Map<String, Object> fields = new LinkedHashMap<>();
    if (failure instanceof PlayFailure.OfSearch) {
      fields.put("step", failure.play().steps());
      fields.put("failsAlone", evidence.alone() == Alone.FAILS);
    }
    return new Finding(
        failure,
        repeat,
        evidence.cause(),
        new PlaySentences(evidence).wording(),
        evidence.result().size(),
        Finding.BlamedStore.NONE,
        fields,
        new PlayReport(evidence.result()));
  }

  @Override
  public Optional<String> namedCause(PlayFailure failure, Budget budget) {
    return failure instanceof PlayFailure.OfKey ? Optional.of(failure.cause()) : Optional.empty();
  }

  @Override
  public void close() {
    adapter.close();
  }
}
