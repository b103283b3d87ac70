package io.ttfuzz.internal.judge;

import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.evidence.Recorder;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Entries;
import io.ttfuzz.internal.play.Player;
import java.util.Arrays;

/** A judge that also records. Cases are run again for this, so that fuzzing records nothing. */
final class RecordingJudge extends Judge {
  private final Recorder recorder;
  private final boolean looksInside;

  RecordingJudge(Oracle oracle, Promise promise, Game game, boolean looksInside) {
    super(oracle, promise);
    this.recorder = new Recorder(game);
    this.looksInside = looksInside;
  }

  Examiner.Played play(Player player, FlatCase source) {
    Violation violation = judge(player, source);
    return new Examiner.Played(violation, recorder.recording(), takeTally());
  }

  @Override
  public boolean recordsInside() {
    return looksInside;
  }

  @Override
  public void called(int step, Step.Call call) {
    super.called(step, call);
    recorder.called(step, call);
  }

  @Override
  public void stored(int key, long entry) {
    super.stored(key, entry);
    recorder.stored(key, Entries.unpack(entry));
  }

  @Override
  public void hit(int node) {
    super.hit(node);
    recorder.noted(Detail.PROBED, node);
  }

  @Override
  public void line(int[] line, int length) {
    super.line(line, length);
    recorder.line(Arrays.stream(line, 0, length).boxed().takeWhile(move -> move >= 0).toList());
  }

  @Override
  public void returned(int value, int move, int visits) {
    super.returned(value, move, visits);
    recorder.returned(value, move, visits);
  }

  @Override
  public void noted(Detail detail, long... numbers) {
    recorder.noted(detail, numbers);
  }
}
