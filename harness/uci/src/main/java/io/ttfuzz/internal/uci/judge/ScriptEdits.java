package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.chess.GameOver;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.driver.CallShrinker;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cases that one edit reaches, and the ordering that says which are smaller. */
public record ScriptEdits(Endgames endgames, UciExaminer examiner)
    implements CallShrinker.Edits<UciCase> {
  /** The fewest men first, then the shortest mate, and the plainest commands. */
  @Override
  public int[] size(UciCase source) {
    Script script = source.script();
    Position last = script.last().position();
    List<Go> calls = script.calls();
    return new int[] {
      calls.stream().mapToInt(call -> call.position().men()).sum(),
      endgames.covers(last) ? endgames.distance(last).plies() : Integer.MAX_VALUE,
      calls.stream()
              .mapToInt(
                  call ->
                      call.before().size() + call.moves().size() + (call.runsToItsDepth() ? 0 : 1))
              .sum()
          + script.setup().size(),
      calls.stream().mapToInt(Go::depth).sum(),
      calls.stream().mapToInt(call -> call.start().clock()).sum()
    };
  }

  @Override
  public Stream<UciCase> simpler(UciCase source) {
    Script script = source.script();
    List<Script> candidates = new ArrayList<>(List.of(new Script(script.calls())));
    for (char man : "QRBNPqrbnp".toCharArray()) {
      candidates.add(everyCall(script, call -> without(call, man)));
    }
    for (Position nearer : nearerToMate(script.last().position())) {
      Position last = script.last().position();
      candidates.add(
          everyCall(
              script, call -> call.position().repeats(last) ? call.at(nearer, List.of()) : call));
    }
    for (int index = 0; index < source.count(); index++) {
      for (Go simpler : simpler(script.calls().get(index))) {
        List<Go> calls = new ArrayList<>(script.calls());
        calls.set(index, simpler);
        candidates.add(script.with(calls));
      }
    }
    return candidates.stream().map(each -> examiner.caseOf(each, source.family()));
  }

  private static List<Go> simpler(Go call) {
    Position position = call.position();
    List<Go> simpler =
        new ArrayList<>(
            List.of(
                call.after(List.of()),
                call.at(position.withClock(0), List.of()),
                call.at(position, List.of()),
                call.limitedTo(Math.max(1, call.depth()), "")));
    // No position before the last capture or pawn move can come again.
    int closed = Math.max(0, call.moves().size() - position.clock());
    simpler.add(
        call.at(
            call.game().get(closed),
            List.copyOf(call.moves().subList(closed, call.moves().size()))));
    IntStream.of(1, call.depth() / 2, call.depth() - 2, call.depth() - 1)
        .filter(depth -> depth > 0)
        .forEach(depth -> simpler.add(call.limitedTo(depth, call.otherLimits())));
    return simpler;
  }

  /** Returns positions one and two best moves on. */
  private List<Position> nearerToMate(Position position) {
    if (!endgames.covers(position)) {
      return List.of();
    }
    List<Position> next = afterBestMoves(position).toList();
    return Stream.concat(next.stream().flatMap(this::afterBestMoves), next.stream())
        .filter(each -> !GameOver.isDrawnByRule(each) && !each.moves().isEmpty())
        .toList();
  }

  private Stream<Position> afterBestMoves(Position position) {
    return endgames.bestMoves(position).stream().limit(3).map(position::after);
  }

  private static Go without(Go call, char man) {
    Position position = call.position();
    Position fewer = position.without(Long.lowestOneBit(position.squaresOf(man)));
    return fewer.men() < position.men() && fewer.isLegal() && !GameOver.isDrawnByRule(fewer)
        ? call.at(fewer, List.of())
        : call;
  }

  private static Script everyCall(Script script, UnaryOperator<Go> change) {
    return script.with(script.calls().stream().map(change).toList());
  }
}
