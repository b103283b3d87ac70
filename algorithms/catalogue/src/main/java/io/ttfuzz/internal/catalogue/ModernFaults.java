package io.ttfuzz.internal.catalogue;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.play.Algorithm;
import io.ttfuzz.internal.play.Machine;
import java.util.List;
import java.util.function.Supplier;

/** Bugs from public reports, each as one change to the {@link ModernSearch}. */
final class ModernFaults {
  static final List<BuiltIn> ALL =
      List.of(
          fault(
              "mate-unadjusted",
              "mate values are stored and read as they are, counted from the root",
              "github.com/Aryan1508/Bit-Genie/pull/133",
              MateUnadjusted::new),
          fault(
              "mate-sign",
              "a mate's ply is subtracted where it should be added, on store and on probe",
              "github.com/kelseyde/hobbes-chess-engine/pull/387",
              MateSign::new),
          fault(
              "mate-clamped",
              "a mate value does not fit the entry's 16 bits",
              "github.com/TheBlackPlague/StockDory/pull/57",
              MateClamped::new),
          fault(
              "quiescence-depth-wraps",
              "quiescence stores its negative depth in an unsigned byte",
              "github.com/liamt19/Lizard/pull/35",
              DepthWraps::new),
          fault(
              "root-hit-no-move",
              "a hit at the root returns its value and no move",
              "github.com/kelseyde/calvin-chess-engine/pull/107 (inferred)",
              RootHitNoMove::new),
          fault(
              "stale-line",
              "after a hit, the line goes on with the tail that an earlier node left",
              "github.com/FitzOReilly/fatalii/pull/81",
              StaleLine::new),
          fault(
              "stopped-move-stored",
              "an interrupted node stores its best value so far with the move that it was searching",
              "github.com/cjbolt/EubosChess/issues/10 (inferred)",
              StoppedMoveStored::new));

  private ModernFaults() {}

  private static BuiltIn fault(
      String name, String summary, String source, Supplier<Algorithm> factory) {
    return new BuiltIn(
        Faults.PREFIX + name, Promise.NONE, summary, source, ModernSearch.TRAITS, factory);
  }

  private static final class MateUnadjusted extends ModernSearch {
    @Override
    int toTable(int value) {
      return value;
    }

    @Override
    int fromTable(int value) {
      return value;
    }
  }

  private static final class MateSign extends ModernSearch {
    @Override
    int toTable(int value) {
      return shifted(value, -ply());
    }

    @Override
    int fromTable(int value) {
      return shifted(value, ply());
    }
  }

  private static final class MateClamped extends ModernSearch {
    @Override
    int toTable(int value) {
      return Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, super.toTable(value)));
    }
  }

  private static final class DepthWraps extends ModernSearch {
    @Override
    int storedDepth(int depth) {
      return depth < 0 ? Byte.toUnsignedInt((byte) depth) : depth;
    }
  }

  private static final class RootHitNoMove extends ModernSearch {
    @Override
    boolean givesMoveOfRootHit() {
      return false;
    }
  }

  private static final class StaleLine extends ModernSearch {
    @Override
    int lineLengthAfterHit(int leftOver) {
      return leftOver;
    }
  }

  private static final class StoppedMoveStored extends ModernSearch {
    @Override
    void interrupted(Machine machine, int node, int best, int depth, int move) {
      if (best > -INFINITY) {
        store(machine, node, best, depth, Flag.LOWER, move);
      }
    }
  }
}
