package io.ttfuzz.internal.remote;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.FlatStep;
import java.nio.ByteBuffer;

/**
 * A case as bytes, for the {@link Host}. Both ends are one release, so this is no stable format.
 */
final class CaseCodec {
  private static final int INTS_PER_STEP = 11;

  private CaseCodec() {}

  static byte[] encode(FlatCase source, int options) {
    FlatGame game = source.game();
    int ints = 4 + 4 * game.size() + 2 * game.edgeCount() + INTS_PER_STEP * source.stepCount();
    ByteBuffer out = ByteBuffer.allocate(Integer.BYTES * (ints + 1));
    out.putInt(Integer.BYTES * ints).putInt(options).putInt(game.size()).putInt(source.stepCount());
    out.putInt(game.scoresMates() ? 1 : 0);
    for (int node = 0; node < game.size(); node++) {
      out.putInt(game.colour(node)).putInt(game.eval(node));
      out.putInt(game.isMated(node) ? 1 : 0).putInt(game.moveCount(node));
      for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
        out.putInt(game.target(edge)).putInt(game.isCapture(edge) ? 1 : 0);
      }
    }
    for (int index = 0; index < source.stepCount(); index++) {
      FlatStep step = source.step(index);
      out.putInt(step.kind.ordinal()).putInt(step.node).putInt(step.alpha).putInt(step.beta);
      out.putInt(step.depth).putInt(step.stop).putInt(step.value).putInt(step.flag.ordinal());
      out.putInt(step.at).putInt(step.capacity).putInt(step.replace.ordinal());
    }
    return out.array();
  }

  /** Fills a case from the bytes after the length, and returns the options that came with it. */
  static int decode(ByteBuffer in, FlatCase target) {
    int options = in.getInt();
    int nodes = in.getInt();
    int steps = in.getInt();
    FlatGame game = target.restart();
    if (in.getInt() == 1) {
      game.scoreMates();
    }
    while (game.size() < nodes) {
      game.addNode(in.getInt(), in.getInt());
      if (in.getInt() == 1) {
        game.markMate(game.size() - 1);
      }
      for (int moves = in.getInt(); moves > 0; moves--) {
        game.addMove(in.getInt(), in.getInt() == 1);
      }
    }
    while (target.stepCount() < steps) {
      FlatStep step = target.add(FlatStep.Kind.values()[in.getInt()]);
      step.node = in.getInt();
      step.alpha = in.getInt();
      step.beta = in.getInt();
      step.depth = in.getInt();
      step.stop = in.getInt();
      step.value = in.getInt();
      step.flag = Flag.values()[in.getInt()];
      step.at = in.getInt();
      step.capacity = in.getInt();
      step.replace = Step.Replacement.values()[in.getInt()];
    }
    return options;
  }
}
