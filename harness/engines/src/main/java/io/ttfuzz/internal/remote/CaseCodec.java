package io.ttfuzz.internal.remote;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A case as bytes, for the {@link Host}. Both ends are one release, so this is no stable format.
 */
final class CaseCodec {
  private static final int INTS_PER_STEP = 6;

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
      for (int number : Arrays.copyOf(numbers(source.step(index)), INTS_PER_STEP)) {
        out.putInt(number);
      }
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
    int[] numbers = new int[INTS_PER_STEP];
    while (target.stepCount() < steps) {
      Arrays.setAll(numbers, place -> in.getInt());
      target.add(step(numbers));
    }
    return options;
  }

  /** Returns a letter for a step's kind, and then its fields. */
  private static int[] numbers(Step step) {
    if (step instanceof Step.Call call) {
      return new int[] {'c', call.node(), call.alpha(), call.beta(), call.depth(), call.stop()};
    } else if (step instanceof Step.Store store) {
      Entry entry = store.entry();
      return new int[] {
        's', store.node(), entry.value(), entry.depth(), entry.flag().ordinal(), store.at()
      };
    } else if (step instanceof Step.Resize resize) {
      return new int[] {'r', resize.capacity(), resize.replace().ordinal()};
    }
    return step instanceof Step.Evict evict
        ? new int[] {'e', evict.node(), evict.at()}
        : new int[0];
  }

  private static Step step(int[] of) {
    return switch (of[0]) {
      case 'c' -> new Step.Call(of[1], of[2], of[3], of[4], of[5]);
      case 's' -> new Step.Store(of[1], new Entry(of[2], of[3], Flag.values()[of[4]]), of[5]);
      case 'r' -> new Step.Resize(of[1], Step.Replacement.values()[of[2]]);
      case 'e' -> new Step.Evict(of[1], of[2]);
      default -> new Step.Clear();
    };
  }
}
