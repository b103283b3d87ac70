package io.ttfuzz.internal.judge;

import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.finding.Recording;
import io.ttfuzz.internal.finding.Trace;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Entries;
import java.util.Arrays;

/** A judge that also records. Cases are run again for this, so that fuzzing records nothing. */
final class Tracer extends Judge {
  private final Recording recording;
  private final boolean looksInside;

  Tracer(Oracle oracle, Promise promise, Game game, boolean looksInside) {
    super(oracle, promise);
    this.recording = new Recording(game);
    this.looksInside = looksInside;
  }

  Trace trace() {
    return recording.trace();
  }

  @Override
  public boolean tracing() {
    return looksInside;
  }

  @Override
  public void called(int step, int node, int alpha, int beta, int depth, int stop) {
    super.called(step, node, alpha, beta, depth, stop);
    recording.called(step, call());
  }

  @Override
  public void stored(int key, long entry) {
    super.stored(key, entry);
    recording.stored(key, Entries.unpack(entry));
  }

  @Override
  public void hit(int node) {
    super.hit(node);
    recording.probed(node);
  }

  @Override
  public void line(int[] line, int length) {
    super.line(line, length);
    recording.line(Arrays.stream(line, 0, length).boxed().takeWhile(move -> move >= 0).toList());
  }

  @Override
  public void returned(int value, int move, int visits) {
    super.returned(value, move, visits);
    recording.returned(value, move, visits);
  }

  @Override
  public void entered(int node, int alpha, int beta, int depth) {
    recording.entered(node, alpha, beta, depth);
  }

  @Override
  public void left(int value) {
    recording.left(value);
  }

  @Override
  public void unwound() {
    recording.unwound();
  }

  @Override
  public void probed(int node) {
    recording.probed(node);
  }

  @Override
  public void injected(int step, int node, long entry) {
    recording.injected(step, node, Entries.unpack(entry));
  }

  @Override
  public void evicted(int node) {
    recording.evicted(node);
  }

  @Override
  public void cleared() {
    recording.cleared();
  }

  @Override
  public void touched(int node) {
    recording.touched(node);
  }
}
