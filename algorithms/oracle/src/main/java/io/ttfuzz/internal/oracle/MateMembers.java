package io.ttfuzz.internal.oracle;

import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The mate values in W. Bit n stands for a mate in n plies, which is a win if n is odd and else a
 * loss, so going up one ply is a shift.
 */
final class MateMembers {
  private final Expansions expansions;
  private final FlatGame game;
  private final Map<Integer, BigInteger> bySlot = new HashMap<>();

  MateMembers(Expansions expansions) {
    this.expansions = expansions;
    this.game = expansions.game();
  }

  IntStream values(int node, int depth) {
    BigInteger distances = distances(node, depth);
    return IntStream.range(0, distances.bitLength())
        .filter(distances::testBit)
        .map(MateMembers::value);
  }

  private static int value(int plies) {
    return plies % 2 == 1 ? Mates.MATE - plies : plies - Mates.MATE;
  }

  private BigInteger distances(int node, int depth) {
    if (expansions.lowest(node, depth) > -Mates.FLOOR
        && expansions.highest(node, depth) < Mates.FLOOR) {
      return BigInteger.ZERO;
    } else if (game.isMated(node)) {
      return BigInteger.ONE;
    }
    int slot = expansions.endsSlot(node, depth);
    BigInteger known = bySlot.get(slot);
    if (known == null) {
      known = overMoves(node, depth);
      bySlot.put(slot, known);
    }
    return known;
  }

  private BigInteger overMoves(int node, int depth) {
    BigInteger byMove = BigInteger.ZERO;
    BigInteger byCapture = BigInteger.ZERO;
    for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
      BigInteger below = distances(game.target(edge), depth - 1).shiftLeft(1);
      byMove = byMove.or(below);
      byCapture = depth <= 0 && game.isCapture(edge) ? byCapture.or(below) : byCapture;
    }
    return from(expansions.floor(node, depth), byMove)
        .or(from(expansions.floorStandingPat(node), byCapture));
  }

  private static BigInteger from(int floor, BigInteger distances) {
    BigInteger kept = distances;
    for (int plies = 0; plies < distances.bitLength(); plies++) {
      kept = distances.testBit(plies) && value(plies) < floor ? kept.clearBit(plies) : kept;
    }
    return kept;
  }
}
