package io.ttfuzz.internal.uci;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.uci.client.UciCommand;
import io.ttfuzz.internal.uci.script.UciFamily;
import io.ttfuzz.internal.uci.script.UciToken;
import io.ttfuzz.internal.uci.traced.TracedUci;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Traced engines that are shell scripts. */
class TracedUciTest {
  /** Enters nodes for ever, and reads no command. */
  private static final String ENDLESS =
      "while :; do node a 2 'leave 5'; node a $depth hit; sleep 0.02; done";

  @TempDir Path temp;

  @AfterEach
  void noProcessIsLeft() {
    assertThat(Tools.processesOf(temp)).isEmpty();
  }

  @Test
  void anEarlierPositionOfTheGameMayBeHeldAsADraw() throws IOException {
    String onGo =
        "case $position in *K7*) echo 'ttf enter 0 2 -1 1 - K7/2k5/5r2/8/8/8/8/8 w - - 3 2'; echo ttf hit 0; echo ttf leave 0;; *) node a 1 'leave 5';; esac; echo bestmove b6b8";
    Outcome<?> outcome =
        check("position fen K7/2k5/5r2/8/8/8/8/8 w - - 0 1 moves a8a7 f6b6 a7a8\ngo depth 5", onGo);
    assertThat(outcome.under(Promise.MATES)).isEqualTo(Status.PASSED);
    assertThat(outcome.counts().leniencies).containsEntry("draw-of-the-game", 1L);
    assertThat(check("position fen K7/2k5/1r6/8/8/8/8/8 b - - 0 1\ngo depth 5", onGo).failures())
        .map(Failure::variety)
        .containsExactly("other-nodes-entry");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "printf 'bestmove e2e4'; echo ttf entry 1 1 1 exact 5 7; echo ' ponder e7e5'",
        "printf 'bestmove e2e4 '; echo ttf move 3; echo info string ttf entry 1 1 1 exact 5 7; echo",
        "printf 'bestmove '; echo ttf entry 1 1 1 exact 5 7; echo e2e4",
        "printf 'info depth 1 score cp 5 pv e2e4'; echo ttf move 3; printf ' e7e5'; echo ttf move 4; echo; echo bestmove e2e4",
        "echo info string ttf move 3; echo 'info string pv ttf move 3'; echo bestmove e2e4"
      })
  void aLineOfTheTraceMayBreakIntoTheEnginesOwn(String answer) throws IOException {
    Outcome<?> outcome =
        check("position startpos\ngo depth 1", "node a 1 'leave 5'; node a 1 hit; " + answer);
    assertThat(outcome.under(Promise.MATES)).isEqualTo(Status.PASSED);
    assertThat(outcome.calls().get(0).description().get().fields().get("move")).isEqualTo("e2e4");
  }

  @Test
  void anEngineThatLosesTheFirstNewGameAfterASearchIsStillEmptied() throws IOException {
    String onGo =
        "if [ -n \"$warm\" ]; then node a 1 hit; else node a 1 'leave 5'; node a 1 hit; fi; warm=1 busy=1; echo bestmove e2e4;; ucinewgame) warm=$busy busy=";
    Tally tally = new Tally();
    try (Tester<?, ?> tester = target(onGo, 30_000).tester(0)) {
      tester.fuzz("u2-c1-0000000000000001", tally);
      tester.fuzz("u2-c1-0000000000000001", tally);
    }
    assertThat(tally.counts).containsEntry("hitsBacked", 2L);
    assertThat(tally.leniencies).isEmpty();
  }

  @Test
  void aCaseOfOneNodePassesOnceTheEngineAnswers() throws IOException {
    assertThat(
            check("position startpos\ngo nodes 1", "node a 1 'leave 0 stopped'; echo bestmove e2e4")
                .under(Promise.MATES))
        .isEqualTo(Status.PASSED);
    assertThat(
            check(
                    "position startpos\ngo nodes 1",
                    "[ \"$rest\" = 'nodes 1' ] && exit 3; node a 1 'leave 0'; echo bestmove e2e4")
                .failures())
        .map(Failure::variety)
        .containsExactly("crash");
  }

  @Test
  @Tag("slow")
  void onlyNewNodesAreProgress() throws IOException {
    String onGo =
        "node a 1 'leave 5'; [ \"$rest\" = 'depth 33' ] && while :; do echo info nodes 1; echo ttf clear; sleep 0.05; done; echo bestmove e2e4";
    assertThat(check("position startpos\ngo depth 33", onGo).failures())
        .map(Failure::variety)
        .containsExactly("timeout");
  }

  @Test
  @Tag("slow")
  void everyCallOfASlowEngineEndsAndIsJudgedAsFarAsItWent() throws IOException {
    assertThat(check("position startpos\ngo depth 14", "depth=2; " + ENDLESS).under(Promise.MATES))
        .isEqualTo(Status.PASSED);
  }

  @Test
  void aCaseThatTheEndOfTheRunCutsShortStillCounts() throws IOException {
    String onGo =
        "[ -e "
            + temp
            + "/slow ] && { depth=2; "
            + ENDLESS
            + "; }; node a 1 'leave 5'; echo bestmove e2e4";
    Tally tally = new Tally();
    try (TracedUci engine = target(onGo, 30_000).starter().start()) {
      Files.createFile(temp.resolve("slow"));
      UciFamily family = new UciFamily(false, false, 0, 3);
      new UciFuzzer(engine, Promise.MATES)
          .run(
              new UciToken(2, family, 0),
              null,
              UciTarget.referee(family),
              tally,
              () -> engine.trace().nodesOfCall() > 4);
    }
    assertThat(tally.counts).containsEntry("calls", 1L);
    assertThat(tally.hitsJudged()).isPositive();
    assertThat(tally.failures + tally.unjudgedCases).isZero();
  }

  private Outcome<?> check(String file, String onGo) throws IOException {
    try (Driver<?, ?> driver =
        Driver.of(target(onGo, onGo.contains("while") ? 300 : 30_000).tester(0))) {
      return driver.run(
          driver.read(Files.writeString(temp.resolve("a.uci"), file), note -> {}), Watcher.PATIENT);
    }
  }

  private UciTarget target(String onGo, int timeoutMillis) throws IOException {
    String script =
        """
        node() { echo ttf enter 0 $2 0 1 - $1; [ "$3" = hit ] && { echo ttf hit 5; echo ttf leave 5; } || echo ttf $3; }
        while read word rest; do case $word in
          uci) echo uciok;;
          isready) echo readyok;;
          position) position=$rest;;
          go) ON_GO;;
          quit) exit;;
        esac; done
        """;
    Path engine = Files.writeString(temp.resolve("engine.sh"), script.replace("ON_GO", onGo));
    return new UciTarget(
        new Subject("engine", Promise.MATES, false, ".uci", List.of()),
        new EngineStarter(
            new UciCommand("sh " + engine, List.of(), Duration.ofMillis(timeoutMillis))),
        new UciFamily(false, false, 0, 0));
  }
}
