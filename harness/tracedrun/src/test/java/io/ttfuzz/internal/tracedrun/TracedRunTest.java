package io.ttfuzz.internal.tracedrun;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.core.DoubtedCase;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.CallShrinker;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.Investigator;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.trace.check.Reruns;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TracedRunTest {
  private static final String SEARCH =
      "enter 0 2 0 1 - a; now 2 0 1; enter 1 1 -1 0 - b; leave -5; leave 5;";
  private static final String HIT = "enter 0 2 0 1 - a; hit 5; leave 5;";
  private static final String SHALLOW_HIT = "enter 0 3 0 1 - a; hit 5; leave 5;";

  private final ScriptedEngine engine = new ScriptedEngine();

  @Test
  void aCleanCaseCostsNoProcess() {
    engine.prints = call -> SEARCH + HIT;
    Tally tally = new Tally();
    IntStream.range(0, 3).forEach(each -> engine.judge("a b").countIn(tally));
    assertThat(tally.hitsJudged()).isEqualTo(6);
    assertThat(engine.processes).isOne();
  }

  @Test
  void aFindingEndsWithItsCallAndIsRepeatedInANewProcessOnlyOnce() {
    engine.prints = call -> call.equals("bad") ? SHALLOW_HIT : SEARCH;
    engine.judge("a");
    for (int times = 0; times < 3; times++) {
      assertThat(engine.judge("a bad c").failures())
          .singleElement()
          .returns("a bad", Failure::text)
          .returns("wrong-depth", Failure::variety);
    }
    assertThat(engine.processes).isEqualTo(2);
  }

  @Test
  void aTableThatIsKeptIsNoFindingAndGetsANewProcessForEachCase() {
    engine.keepsTable = true;
    engine.prints = call -> engine.table.contains(call) ? HIT : SEARCH;
    for (int times = 0; times < 4; times++) {
      TraceVerdict verdict = engine.judge("a a");
      assertThat(verdict.whyUnjudged()).isEmpty();
      assertThat(verdict.failures()).isEmpty();
      assertThat(verdict.judgement().leniencies.containsKey(Leniency.KEPT_TABLE))
          .isEqualTo(times > 0);
    }
  }

  @Test
  void aBugThatStartsAtThe64thSearchIsAFindingThatSaysSo() {
    engine.prints = call -> SEARCH + (engine.searches < 64 ? HIT : SHALLOW_HIT);
    TraceFailure<?> failure =
        (TraceFailure<?>)
            Stream.generate(() -> engine.judge("a b c"))
                .limit(30)
                .flatMap(verdict -> verdict.failures().stream())
                .findFirst()
                .orElseThrow();
    assertThat(failure.explained(Repeat.FLAKY, place -> "here").wording().text())
        .contains(
            "result of a shallower one", "The process had to be old: it had made 63 searches");
    assertThat(
            RecordedEngine.of(lines -> failure.exhibit().trace().lines().forEach(lines))
                .judge()
                .failures())
        .map(Failure::variety)
        .containsExactly("wrong-depth");
  }

  @Test
  void entriesThatMayHaveComeBackFromAnOldGameAreADoubtWithItsCase() {
    engine.prints = call -> engine.searches < 5 ? SEARCH : HIT;
    engine.judge("a b c d");
    TraceVerdict verdict = engine.judge("e");
    assertThat(verdict.failures()).isEmpty();
    assertThat(verdict.doubt().words())
        .contains("a new one did not", "In call 1, at ply 0", "The position is 'a'.");
    assertThat(verdict.doubt().text()).isEqualTo("e");
    assertThat(verdict.doubt().evidence().get("minimal.trace")).contains("ttf hit 5");
  }

  @Test
  void anEngineThatCannotStartAgainKeepsItsFinding() {
    engine.prints = call -> SEARCH + (call.equals("bad") ? SHALLOW_HIT : "");
    engine.judge("a");
    engine.cannotRestart = true;
    assertThat(engine.judge("bad").failures()).hasSize(1);
  }

  @Test
  void twoCasesThatShareAKeyMakeOneFinding() {
    engine.comparesKeys = true;
    engine.prints =
        call -> "enter 0 1 0 1 " + call.charAt(0) + "123456789abcdef " + call + "; leave 1";
    engine.judge("a1 b1");
    engine.judge("c1");
    TraceFailure<?> failure = (TraceFailure<?>) engine.judge("d1 b2 e1").failures().get(0);
    assertThat(failure.text()).isEqualTo("a1 b1 d1 b2");
    assertThat(failure.exhibit().boards()).map(failure::call).containsExactly(1, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      enter 0 0 0 1 - q; leave 5 | stopped-node-finished
      enter 0 0 0 1 - q; leave 6 | stored-after-stop
      enter 0 0 0 1 - q; enter 1 0 -1 0 - x; leave -5; leave 5 | stored-after-stop
      enter 0 0 0 1 - other; leave 5 | seem to have finished
      enter 0 0 0 1 - q; leave 5 stopped | seem to have finished
      """)
  void aStopIsRetestedByLettingItsCallGoOn(String unstopped, String outcome) {
    engine.prints =
        call ->
            switch (call) {
              case "stop" -> "enter 0 0 0 1 - q; leave 5 stopped";
              case "stop-unstopped" -> unstopped;
              case "hit" -> "enter 0 0 0 1 - q; hit 5; leave 5";
              default -> SEARCH;
            };
    TraceVerdict verdict = engine.judge("a stop hit");
    Tally tally = new Tally();
    verdict.countIn(tally);
    assertThat(
            tally.leniencies
                + " "
                + verdict.failures().stream().map(Failure::variety).toList()
                + verdict.whyUnjudged())
        .contains(outcome);
  }

  @Test
  void aLineThatIsRefusedIsQuotedWithItsNodeAndEndsTheRun() {
    engine.prints = call -> call.equals("bad") ? "enter 0 2 0 1 - a; leave five" : SEARCH + HIT;
    DoubtedCase doubt = engine.judge("a bad").doubt();
    assertThat(doubt.words())
        .isEqualTo(
            "a line of its trace is wrong. In call 2, VALUE is 'five', which is no number. The line is 'ttf leave five', in the node 'a' at ply 0.");
    assertThat(doubt.endsTheRun()).isTrue();
    assertThat(engine.judge("a").whyUnjudged()).isEmpty();
  }

  @Test
  void aCallThatIsCutShortIsJudgedAsFarAsItWentAndItsOpenNodesAreNoMistake() {
    try (EngineTrace trace = new EngineTrace()) {
      trace.beginCase(false, null);
      trace.beginCall(6);
      // The null move at the end leaves the ply as it is.
      for (String line :
          (SEARCH
                  + SHALLOW_HIT
                  + "enter 0 2 0 1 - r; enter 1 1 0 1 - x; enter 1 0 0 1 - y; rubbish")
              .split(";", -1)) {
        byte[] bytes = ("ttf " + line.strip()).getBytes(UTF_8);
        assertThat(trace.takes(bytes, 0, bytes.length)).isTrue();
      }
      assertThat(trace.isCut()).isTrue();
      assertThat(trace.judge(Reruns.NONE).exhibits)
          .map(Exhibit::cause)
          .containsExactly(TraceCause.WRONG_DEPTH);
    }
  }

  @Test
  void theWorkOnAFailureIsCountedInNodesAndNotByTheClock() {
    String filler = "enter 0 0 0 1 - p; leave 1;".repeat(2000);
    engine.prints =
        call -> call.equals("bad") ? SHALLOW_HIT : call.equals("store") ? SEARCH : filler;
    Failure failure = engine.judge("a b store c d e f g h bad").failures().get(0);
    // A clock as on a very busy machine.
    AtomicLong millis = new AtomicLong();
    Finding finding =
        new Driver<>(tester(), () -> TimeUnit.MILLISECONDS.toNanos(millis.addAndGet(800)))
            .minimize(failure, Watcher.PATIENT);
    assertThat(finding.failure().text()).isEqualTo("store bad");
    assertThat(finding.repeat()).isEqualTo(Repeat.STEADY);
    assertThat(Duration.ofMillis(millis.get())).isGreaterThan(Budget.TIME);
  }

  private Tester<Path, Failure> tester() {
    var edits =
        new CallShrinker.Edits<ScriptedEngine.Words>() {
          @Override
          public int[] size(ScriptedEngine.Words calls) {
            return new int[0];
          }

          @Override
          public Stream<ScriptedEngine.Words> simpler(ScriptedEngine.Words calls) {
            return Stream.of();
          }
        };
    return new OnlyInvestigates(
        new RecordedTester(null).subject(),
        new TraceInvestigator<>(engine.run, edits, (candidate, failed) -> true));
  }

  private record OnlyInvestigates(Subject subject, Investigator<?> only)
      implements Tester<Path, Failure> {
    @Override
    public Investigator<?> investigator(Failure failure) {
      return only;
    }

    @Override
    public Path read(Path file, Consumer<String> notes) {
      throw new AssertionError();
    }

    @Override
    public Outcome<Failure> run(Path source) {
      throw new AssertionError();
    }

    @Override
    public List<Failure> fuzz(String token, Tally tally) {
      throw new AssertionError();
    }

    @Override
    public void restart() {}

    @Override
    public void close() {}
  }
}
